// ecefToGeodetic beside its peers, at each batch size.
import { backends, ecefToGeodetic, type Columns, type Ecef, type Geodetic } from 'pelorus';
import { worstGeodetic } from '../../test/support/ellipsoid-oracle.js';
import { NPM_PEERS, runNativePeers, type Converter } from '../support/geodetic-peers.js';
import { measure } from '../support/measure.js';
import { randomPositions } from '../support/positions.js';
import type { Row, Table } from '../support/report.js';

const ACCURACIES = { full: undefined, '1 mm': 1e-3, '1 m': 1 };
const MOST_JUDGED = 20_000;

// TypeScript has one tier, for every accuracy.
const OURS = backends().flatMap((backend) =>
  Object.entries(backend === 'typescript' ? { full: undefined } : ACCURACIES).map(
    ([label, accuracy]): [string, Converter] => [
      `pelorus ${backend}, ${label}`,
      (ecef, out) => ecefToGeodetic(ecef, { out, backend, accuracy }),
    ],
  ),
);

const onePointAtATime: Converter = ({ x, y, z }, out) => {
  for (let i = 0; i < x.length; i++) {
    const point = ecefToGeodetic({ x: x[i], y: y[i], z: z[i] });
    out.lat[i] = point.lat;
    out.lon[i] = point.lon;
    out.height[i] = point.height;
  }
};

const copy: Converter = ({ x, y, z }, out) => {
  out.lat.set(x);
  out.lon.set(y);
  out.height.set(z);
};

async function table(count: number, extra: Record<string, Converter> = {}): Promise<Table> {
  const { ecef, geodetic: out } = randomPositions(count);
  const judged: Columns<Ecef> = { ...ecef, x: ecef.x.subarray(0, MOST_JUDGED) };
  const errorOf = (result: Columns<Geodetic>, angles = 'degrees'): number =>
    worstGeodetic(judged, result, { angles }).error;

  const converters = [...OURS, ...Object.entries({ ...extra, ...NPM_PEERS })];
  const errors = new Map<string, number>();
  const cases = converters.map(([name, convert]) => ({
    name,
    items: count,
    run: () => convert(ecef, out),
  }));
  const times = await measure(cases, count > 1e6 ? 1 : undefined);
  for (const [name, convert] of converters) {
    convert(ecef, out);
    if (convert !== copy) errors.set(name, errorOf(out));
  }
  const rows: Row[] = [
    ...[...times].map(([name, ns]) => ({ name, ns, error: errors.get(name) })),
    ...runNativePeers(ecef).map(({ name, ns, result, angles }) => ({
      name,
      ns,
      error: errorOf(result, angles),
    })),
  ];
  const title = `ecefToGeodetic, ${count.toLocaleString('en-US')} point${count > 1 ? 's' : ''} a call`;
  return { title, item: 'point', errorUnit: 'm', peers: ['ERFA', 'ecef-projector'], rows };
}

export default async function geodetic(): Promise<Table[]> {
  return [
    await table(4096, { 'pelorus, one point a call': onePointAtATime }),
    await table(1, { 'pelorus, as numbers': onePointAtATime }),
    await table(16),
    await table(10_000_000, { 'Copying the columns': copy }),
  ];
}
