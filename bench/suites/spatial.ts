// The indexes beside their peers, at ten times the size, and on the shapes that trouble a tree.
import { simplify } from '@turf/simplify';
import { around } from 'geokdbush';
import { greatCircle } from 'pelorus/navigation';
import { indexPath, indexPoints, indexPolygons } from 'pelorus/spatial';
import { measure } from '../support/measure.js';
import type { Runs } from '../support/race.js';
import { seededRandom } from '../support/random.js';
import { figure, type TextTable } from '../support/report.js';
import {
  flatbushWithTurf,
  kdbushOf,
  nearestByGeokdbush,
  pairsByGeokdbush,
} from '../support/spatial-peers.js';
import type { Area, Points } from '../support/spatial-peers.js';

const QUERIES = 10_000;
const FIVE_MILES = 5 * 1852;
const random = seededRandom(27);
const any = (): number => 2 * random() - 1;

type Place = (i: number) => number[];

function pointsFrom(count: number, place: Place): Points {
  const rows = Array.from({ length: count }, (_, i) => place(i));
  const [lat, lon] = [0, 1].map((f) => Float64Array.from(rows, (row) => row[f]));
  return { lat, lon };
}

const scattered: Place = () => [(Math.asin(0.94 * any()) * 180) / Math.PI, 175 * any()];
const CITIES = Array.from({ length: 200 }, (_, i) => scattered(i));

/** Round cities, the first of which are the busiest, and ever thinner out to 5° from them. */
const clustered: Place = () => {
  const [lat, lon] = CITIES[Math.floor(CITIES.length * random() ** 2)];
  const reach = 5 * random() ** 2;
  return [lat + reach * any(), lon + reach * any()];
};

/** Its radius varies by a fraction `rough` from each vertex to the next. */
function ringRound([lat, lon]: number[], radius: number, count: number, rough: number): Area {
  const ring = Array.from({ length: count }, (_, i) => {
    const [out, angle] = [radius * (1 - rough * random()), (2 * Math.PI * i) / count];
    return [lon + out * Math.cos(angle), lat + out * Math.sin(angle)];
  });
  return { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
}

/** The more there are, the smaller, so that their areas add up to the same. */
const zonesOf = (count: number, place: Place, size: number): Area[] =>
  Array.from({ length: count }, (_, i) =>
    ringRound(place(i), (size * (0.5 + random())) / Math.sqrt(count / 5000), 100, 0.2),
  );

function wandering(): Place {
  let [lat, lon, course] = [0, 0, 0];
  return () => {
    course += 0.3 * any();
    return [(lat += 1e-3 * Math.cos(course)), (lon += 1e-3 * Math.sin(course))];
  };
}

async function timesOf(items: number, runs: Runs, rounds?: number): Promise<number[]> {
  const cases = Object.entries(runs).map(([name, run]) => ({ name, run, items }));
  return [...(await measure(cases, rounds)).values()];
}

async function peers(): Promise<TextTable> {
  const body: string[][] = [];
  async function add(
    work: string,
    items: number,
    peer: string,
    theirs: () => unknown,
    ours: (backend?: 'wasm') => unknown,
  ): Promise<void> {
    // What takes no back end runs in TypeScript.
    const hasKernel = ours.length > 0;
    const [native, wasm, other] = await timesOf(items, {
      native: () => ours(),
      wasm: () => ours('wasm'),
      theirs,
    });
    body.push([
      work,
      figure(native),
      peer,
      figure(other / native),
      hasKernel ? figure(other / wasm) : '',
    ]);
  }
  const [airports, aircraft] = [70_000, QUERIES].map((count) => pointsFrom(count, clustered));
  const [index, tree] = [indexPoints(airports), kdbushOf(airports)];
  await add(
    '`nearest` of 70,000, for 10,000',
    QUERIES,
    'geokdbush',
    () => nearestByGeokdbush(tree, aircraft),
    (backend) => index.nearest(aircraft, { backend }),
  );
  const list = Array.from(aircraft.lat, (lat, i) => ({ lat, lon: aircraft.lon[i] }));
  await add(
    'The same, one at a time',
    QUERIES,
    'geokdbush',
    () => list.map(({ lat, lon }) => around(tree, lon, lat, 1)),
    () => list.map((point) => index.nearest(point)),
  );

  for (const [kind, place, size] of [
    ['scattered', scattered, 2],
    ['clustered', clustered, 0.2],
  ] as const) {
    const [zones, points] = [zonesOf(5000, place, size), pointsFrom(QUERIES, place)];
    const [ours, theirs] = [indexPolygons(zones), flatbushWithTurf(zones)];
    if (ours.findAll(points).index.length !== theirs(points)) throw new Error('Turf disagrees');
    await add(
      `\`findAll\` of 10,000 in 5,000 ${kind} polygons of 100 vertices`,
      QUERIES,
      'flatbush, Turf',
      () => theirs(points),
      (backend) => ours.findAll(points, { backend }),
    );
  }
  if (
    indexPoints(aircraft).pairs(FIVE_MILES).first.length !== pairsByGeokdbush(aircraft, FIVE_MILES)
  )
    throw new Error('geokdbush disagrees');
  await add(
    'Build, then `pairs` within 5 nmi among 10,000',
    QUERIES,
    'kdbush, geokdbush',
    () => pairsByGeokdbush(aircraft, FIVE_MILES),
    (backend) => indexPoints(aircraft, { backend }).pairs(FIVE_MILES),
  );
  await add(
    '`indexPoints` of 70,000',
    70_000,
    'kdbush',
    () => kdbushOf(airports),
    () => indexPoints(airports),
  );

  const { lat, lon } = pointsFrom(QUERIES, wandering());
  const line = { type: 'LineString' as const, coordinates: Array.from(lat, (y, i) => [lon[i], y]) };
  await add(
    '`simplify` of a GeoJSON line of 10,000',
    QUERIES,
    'Turf',
    () => simplify(line, { tolerance: 1e-3 }),
    () => greatCircle.simplify(line, 111.195),
  );
  const header = ['', 'ns a point', 'Peer', '× peer', 'On WebAssembly'];
  return { title: 'Indexes beside their peers', header, body };
}

async function growth(): Promise<TextTable> {
  const body = [];
  for (const [kind, place, size] of [
    ['scattered', scattered, 2],
    ['clustered', clustered, 0.2],
  ] as const) {
    const queries = pointsFrom(QUERIES, place);
    const points = [70_000, 700_000].map((count) => indexPoints(pointsFrom(count, place)));
    const zones = [5000, 50_000].map((count) => indexPolygons(zonesOf(count, place, size)));
    const [a, b, c, d] = await timesOf(QUERIES, {
      a: () => points[0].nearest(queries),
      b: () => points[1].nearest(queries),
      c: () => zones[0].findAll(queries),
      d: () => zones[1].findAll(queries),
    });
    const [few, many] = zones.map((index) => index.findAll(queries).index.length);
    body.push(
      [`\`nearest\` of 70,000, ${kind}`, ...[a, b / a, 1, points[1].byteLength / 7e5].map(figure)],
      [
        `\`findAll\` in 5,000, ${kind}`,
        ...[c, d / c, many / few, zones[1].byteLength / 5e6].map(figure),
      ],
    );
  }
  const header = [
    '',
    'ns a query',
    '× that, at ten times the size',
    '× the matches',
    'Bytes a point or vertex',
  ];
  return { title: 'Indexes at ten times the size', header, body };
}

async function hardShapes(): Promise<TextTable> {
  const size = 100_000;
  const queries = pointsFrom(QUERIES, () => [3 * any(), 3 * any()]);
  const paths = Object.entries<Place>({
    'A path that wanders': wandering(),
    'Back and forth': (i) => [i % 2, i % 2],
    'Back and forth, with 10 m of noise': (i) => [(i % 2) + 1e-4 * any(), (i % 2) + 1e-4 * any()],
    'Standing still': () => [1, 1],
    'Standing still, with 10 m of noise': () => [1 + 1e-4 * any(), 1 + 1e-4 * any()],
    Diagonal: (i) => [i / size, i / size],
  }).map(([name, place]) => {
    const path = pointsFrom(size, place);
    return [
      name,
      () => greatCircle.nearestOnPath(queries, path),
      indexPath(path).byteLength,
    ] as const;
  });
  const rings = Object.entries({ 'A smooth ring': 0, 'A jagged ring': 0.9 }).map(
    ([name, rough]) => {
      const ring = ringRound([0, 0], 3, size, rough);
      return [
        name,
        () => greatCircle.contains(ring, queries),
        indexPolygons(ring).byteLength,
      ] as const;
    },
  );
  const body = [];
  for (const shapes of [paths, rings]) {
    const times = await timesOf(
      1e6,
      Object.fromEntries(shapes.map(([name, run]) => [name, run])),
      2,
    );
    body.push(
      ...shapes.map(([name, , bytes], i) => [
        name,
        ...[times[i], times[i] / times[0], bytes / size].map(figure),
      ]),
    );
  }
  const header = ['', 'ms', '× the ordinary shape', 'Bytes a vertex'];
  return { title: 'Indexing 100,000 vertices, and 10,000 queries', header, body };
}

export default async (): Promise<TextTable[]> => [
  await peers(),
  await growth(),
  await hardShapes(),
];
