// The other conversions, layouts and ellipsoids, on 4,096 points.
import projector from 'ecef-projector';
import {
  backends,
  ecefToGeodetic,
  ecefToHeight,
  ecefToLatLon,
  ecefToNVector,
  ellipsoids,
  geodeticToEcef,
  type Backend,
} from 'pelorus';
import { worstGeodetic, worstNVector } from '../../test/support/ellipsoid-oracle.js';
import { runNativePeers } from '../support/geodetic-peers.js';
import { measure } from '../support/measure.js';
import { interleave, randomPositions } from '../support/positions.js';
import type { Row, Table } from '../support/report.js';

const COUNT = 4096;
const { ecef, geodetic } = randomPositions(COUNT);
const BODIES = {
  WGS84: ellipsoids.WGS84,
  'Clarke 1866': ellipsoids.CLARKE1866,
  Mars: { a: 3396190, f: 1 / 169.894447 },
};

interface Entry {
  readonly name: string;
  readonly run: () => unknown;
  readonly error?: number;
}

async function rowsOf(entries: readonly Entry[]): Promise<Row[]> {
  const times = await measure(entries.map((entry) => ({ ...entry, items: COUNT })));
  return entries.map(({ name, error }) => ({ name, error, ns: times.get(name) ?? NaN }));
}

function fromEcef(backend: Backend): Entry[] {
  const triples = interleave(ecef);
  const flat = ecefToGeodetic(triples);
  const n = ecefToNVector(ecef, { backend });
  const latLon = ecefToLatLon(ecef);
  const height = ecefToHeight(ecef);
  return [
    ...Object.entries(BODIES).map(([body, ellipsoid]) => {
      const points = randomPositions(COUNT, ellipsoid).ecef;
      const out = ecefToGeodetic(points, { backend, ellipsoid });
      return {
        name: `ecefToGeodetic, ${body}`,
        run: () => ecefToGeodetic(points, { backend, ellipsoid, out }),
        error: worstGeodetic(points, out, { ellipsoid }).error,
      };
    }),
    { name: 'ecefToGeodetic, triples', run: () => ecefToGeodetic(triples, { backend, out: flat }) },
    {
      name: 'ecefToNVector',
      run: () => ecefToNVector(ecef, { backend, out: n }),
      error: worstNVector(ecef, n).error,
    },
    { name: 'ecefToLatLon', run: () => ecefToLatLon(ecef, { backend, out: latLon }) },
    { name: 'ecefToHeight', run: () => ecefToHeight(ecef, { backend, out: height }) },
  ].map((entry) => ({ ...entry, name: `${entry.name}, ${backend}` }));
}

function toEcef(): Entry[] {
  const out = geodeticToEcef(geodetic);
  const project = (): void => {
    for (let i = 0; i < COUNT; i++) {
      const point = projector.project(geodetic.lat[i], geodetic.lon[i], geodetic.height[i]);
      out.x[i] = point[0];
      out.y[i] = point[1];
      out.z[i] = point[2];
    }
  };
  return [
    ...backends().map((backend) => ({
      name: `pelorus ${backend}`,
      run: () => geodeticToEcef(geodetic, { backend, out }),
    })),
    { name: 'ecef-projector', run: project },
  ].map((entry) => {
    entry.run();
    return { ...entry, error: worstGeodetic(out, geodetic).error };
  });
}

export default async function conversions(): Promise<Table[]> {
  const common = { item: 'point', errorUnit: 'm' };
  const ours = await rowsOf(
    backends()
      .filter((backend) => backend !== 'scalar')
      .flatMap(fromEcef),
  );
  const erfa = runNativePeers(ecef)
    .filter(({ name }) => name === 'ERFA')
    .map(({ name, ns }) => ({ name, ns }));
  return [
    {
      ...common,
      title: 'From ECEF at full accuracy, 4,096 points',
      peers: ['ERFA'],
      rows: [...ours, ...erfa],
    },
    {
      ...common,
      title: 'geodeticToEcef, 4,096 points',
      peers: ['ecef-projector'],
      rows: await rowsOf(toEcef()),
    },
  ];
}
