// Great circles on 4,096 pairs, against the loop that people write and the packages they install.
import { bearing } from '@turf/bearing';
import { destination } from '@turf/destination';
import { distance } from '@turf/distance';
import CheapRuler from 'cheap-ruler';
import { backends, type Backend, type Columns } from 'pelorus';
import { greatCircle, MEAN_RADIUS, type LatLon } from 'pelorus/navigation';
import { courseError, distanceError, trueDistance } from '../../test/support/sphere-oracle.js';
import { measure } from '../support/measure.js';
import type { Runs } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const DEGREE = Math.PI / 180;
const random = seededRandom(5);
const scatter = (): Columns<LatLon> => ({
  lat: uniformColumn(COUNT, -1, 1, random).map((sin) => Math.asin(sin) / DEGREE),
  lon: uniformColumn(COUNT, -180, 180, random),
});
const from = scatter();
const anywhere = scatter();
const nearby = greatCircle.destination(from, {
  course: uniformColumn(COUNT, 0, 360, random),
  distance: uniformColumn(COUNT, 0, 100e3, random),
});
const out = new Float64Array(COUNT);
const end = scatter();

const row = ({ lat, lon }: Columns<LatLon>, i: number): LatLon => ({ lat: lat[i], lon: lon[i] });
const positions = ({ lat, lon }: Columns<LatLon>): [number, number][] =>
  Array.from(lat, (_, i) => [lon[i], lat[i]]);
const starts = positions(from);
const ours = (run: (backend: Backend) => unknown): Runs =>
  Object.fromEntries(backends().map((backend) => [`pelorus ${backend}`, () => run(backend)]));

async function table(
  title: string,
  errorUnit: string,
  peer: string,
  runs: Runs,
  errorOf: (i: number) => number,
): Promise<Table> {
  const times = await measure(
    Object.entries(runs).map(([name, run]) => ({ name, run, items: COUNT })),
  );
  const rows = Object.entries(runs).map(([name, run]) => {
    run();
    return { name, ns: times.get(name) ?? NaN, error: Math.max(...out.map((_, i) => errorOf(i))) };
  });
  return { title: `${title}, 4,096 pairs`, item: 'pair', errorUnit, peers: [peer], rows };
}

function haversine(a: Columns<LatLon>, b: Columns<LatLon>): void {
  for (let i = 0; i < COUNT; i++) {
    const rise = Math.sin((b.lat[i] - a.lat[i]) * (DEGREE / 2));
    const sweep = Math.sin((b.lon[i] - a.lon[i]) * (DEGREE / 2));
    const h =
      rise * rise + Math.cos(a.lat[i] * DEGREE) * Math.cos(b.lat[i] * DEGREE) * sweep * sweep;
    out[i] = 2 * MEAN_RADIUS * Math.asin(Math.sqrt(h));
  }
}

function distances(title: string, to: Columns<LatLon>, more: Runs = {}): Promise<Table> {
  const ends = positions(to);
  const runs = {
    ...ours((backend) => greatCircle.distance(from, to, { backend, out })),
    'haversine loop': () => haversine(from, to),
    Turf: () => {
      for (let i = 0; i < COUNT; i++) out[i] = 1000 * distance(starts[i], ends[i]);
    },
    ...more,
  };
  return table(title, 'm', 'haversine loop', runs, (i) =>
    distanceError(row(from, i), row(to, i), out[i]),
  );
}

export default async function navigation(): Promise<Table[]> {
  const ends = positions(anywhere);
  const neighbours = positions(nearby);
  // cheap-ruler at its best: a ruler made beforehand for each start. It approximates the
  // ellipsoid, so up to 0.6 % of its error here is the sphere's.
  const rulers = Array.from(from.lat, (lat) => new CheapRuler(lat, 'meters'));
  const travel = {
    course: greatCircle.course(from, anywhere),
    distance: greatCircle.distance(from, anywhere),
  };
  return [
    await distances('Great-circle distance', anywhere),
    await distances('Great-circle distance within 100 km', nearby, {
      'cheap-ruler (flat, on the ellipsoid)': () => {
        for (let i = 0; i < COUNT; i++) out[i] = rulers[i].distance(starts[i], neighbours[i]);
      },
    }),
    await table(
      'Initial course',
      'degrees',
      'Turf',
      {
        ...ours((backend) => greatCircle.course(from, anywhere, { backend, out })),
        Turf: () => {
          for (let i = 0; i < COUNT; i++) out[i] = bearing(starts[i], ends[i]);
        },
      },
      (i) => courseError(row(from, i), row(anywhere, i), out[i]),
    ),
    await table(
      'Destination',
      'm',
      'Turf',
      {
        ...ours((backend) => greatCircle.destination(from, travel, { backend, out: end })),
        Turf: () => {
          for (let i = 0; i < COUNT; i++) {
            const { coordinates } = destination(
              starts[i],
              travel.distance[i] / 1000,
              travel.course[i],
            ).geometry;
            end.lon[i] = coordinates[0];
            end.lat[i] = coordinates[1];
          }
        },
      },
      (i) => trueDistance(row(end, i), row(anywhere, i)),
    ),
  ];
}
