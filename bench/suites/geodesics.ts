// Geodesics and rhumb lines on 4,096 rows against GeographicLib, and searches against a sort.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import geographiclib from 'geographiclib-geodesic';
import { backends, ellipsoids, type Backend } from 'pelorus';
import { geodesic, greatCircle, rhumb, type Geometry } from 'pelorus/navigation';
import { awkwardPairs } from '../../test/support/awkward-pairs.js';
import { geographicLib, type Problem } from '../support/geodesic-peer.js';
import { measure } from '../support/measure.js';
import type { Runs } from '../support/race.js';
import type { Row, Table } from '../support/report.js';

const COUNT = 4096;
const NATIVE = 'GeographicLib, C++';
const PACKAGE = 'geographiclib-geodesic';
const { Geodesic } = geographiclib;

async function table(
  title: string,
  problem: Problem,
  columns: readonly Float64Array[],
  run: (backend: Backend) => unknown,
  more: Runs = {},
): Promise<Table> {
  const ours = backends().map((backend) => [`pelorus ${backend}`, () => run(backend)] as const);
  const cases = [...ours, ...Object.entries(more)].map(([name, run]) => ({
    name,
    run,
    items: COUNT,
  }));
  const rows = [...(await measure(cases))].map(([name, ns]) => ({ name, ns }));
  rows.push({ name: NATIVE, ns: geographicLib(problem, columns, ellipsoids.WGS84.f, 2).ns });
  return { title, item: problem === 'area' ? 'vertex' : 'row', peers: [NATIVE, PACKAGE], rows };
}

function distances(title: string, kind: string): Promise<Table> {
  const [from, to] = awkwardPairs(kind, COUNT);
  const out = new Float64Array(COUNT);
  const inPackage = (): void => {
    for (let i = 0; i < COUNT; i++)
      out[i] =
        Geodesic.WGS84.Inverse(from.lat[i], from.lon[i], to.lat[i], to.lon[i], Geodesic.DISTANCE)
          .s12 ?? NaN;
  };
  const columns = [from.lat, from.lon, to.lat, to.lon];
  return table(
    title,
    'distance',
    columns,
    (backend) => geodesic.distance(from, to, { backend, out }),
    { [PACKAGE]: inPackage },
  );
}

/** Russia from Natural Earth if `PELORUS_DATA` has it, and otherwise a ragged ring of its size. */
function largeCountry(): [string, Geometry] {
  const folder = process.env.PELORUS_DATA;
  if (!folder) {
    const lat = Array.from({ length: 600 }, (_, i) => 60 + (15 + (i % 3)) * Math.sin(i / 95.5));
    return ['a ring of 600 points', { lat, lon: lat.map((_, i) => 105 + 80 * Math.cos(i / 95.5)) }];
  }
  const text = readFileSync(join(folder, 'ne_110m_admin_0_countries.geojson'), 'utf8');
  const { features } = JSON.parse(text) as { features: Geometry[] };
  return ['Russia', features.reduce((a, b) => (geodesic.area(a) > geodesic.area(b) ? a : b))];
}

function searches(): Table {
  const [points] = awkwardPairs('anywhere', 1e6);
  const [candidates] = awkwardPairs('anywhere', 50000, 2);
  const crowded = {
    lat: candidates.lat.map((x) => 50 + x / 9),
    lon: candidates.lon.map((x) => x / 9),
  };
  const [name, country] = largeCountry();
  const runs: Runs = {
    'nearest, among 50,000 anywhere': () => greatCircle.nearest(points, candidates),
    'nearest, among 50,000 in Europe': () => greatCircle.nearest(points, crowded),
    [`contains, in ${name}`]: () => greatCircle.contains(country, points),
    'Sorting as many doubles': () => points.lon.slice().sort(),
  };
  const rows = Object.entries(runs).map(([name, run]): Row => {
    const times = [0, 1].map(() => {
      const start = performance.now();
      run();
      return performance.now() - start;
    });
    return { name, ns: Math.min(...times) };
  });
  return {
    title: 'Searches for a million points',
    item: 'point',
    peers: ['Sorting as many doubles'],
    rows,
  };
}

export default async function geodesics(): Promise<Table[]> {
  const [from, to] = awkwardPairs('anywhere', COUNT);
  const pairs = [from.lat, from.lon, to.lat, to.lon];
  const line = geodesic.inverse(from, to);
  const travel = { course: line.course.slice(), distance: line.distance.slice() };
  const [out, end] = [new Float64Array(COUNT), geodesic.destination(from, travel)];
  return [
    await distances('Geodesic distance', 'anywhere'),
    await distances('Geodesic distance, within a degree of the antipode', 'antipodal'),
    await table('Geodesic distance and courses', 'inverse', pairs, (backend) =>
      geodesic.inverse(from, to, { backend, out: line }),
    ),
    await table(
      'Geodesic destination',
      'direct',
      [from.lat, from.lon, travel.course, travel.distance],
      (backend) => geodesic.destination(from, travel, { backend, out: end }),
    ),
    await table('Rhumb distance on WGS84', 'rhumb', pairs, (backend) =>
      rhumb.distance(from, to, { backend, out, ellipsoid: ellipsoids.WGS84 }),
    ),
    await table('Geodesic area', 'area', pairs, (backend) => geodesic.area(from, { backend })),
    searches(),
  ];
}
