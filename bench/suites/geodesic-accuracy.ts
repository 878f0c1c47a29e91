// The largest differences from GeographicLib on any back end, over ten kinds of awkward pair. They
// include its own errors: up to 15 nm on the Earth, and 40 nm by the method it has for flat bodies.
import { backends, ellipsoids } from 'pelorus';
import { geodesic, greatCircle, rhumb } from 'pelorus/navigation';
import { awkwardPairs, PAIR_KINDS } from '../../test/support/awkward-pairs.js';
import { geographicLib } from '../support/geodesic-peer.js';
import type { TextTable } from '../support/report.js';

const BODIES = [
  ['WGS84', ellipsoids.WGS84.f, 1e6],
  ['Sphere', 0, 1e5],
  ['f = 0.01', 0.01, 1e5],
  ['f = 0.1', 0.1, 1e5],
] as const;

function worstOf(f: number, kind: string, count: number): number[] {
  const [from, to] = awkwardPairs(kind, count);
  const pairs = [from.lat, from.lon, to.lat, to.lon];
  const [distance, course, finalCourse, reducedLength] = geographicLib('inverse', pairs, f).columns;
  const [lat, lon] = geographicLib('direct', [from.lat, from.lon, course, distance], f).columns;
  const [rhumbDistance] = geographicLib('rhumb', pairs, f).columns;
  const worst = [0, 0, 0, 0];
  for (const backend of backends()) {
    const options = { backend, ellipsoid: { a: ellipsoids.WGS84.a, f } };
    const line = geodesic.inverse(from, to, options);
    const end = geodesic.destination(from, { course, distance }, options);
    const missed = greatCircle.distance(end, { lat, lon });
    const rhumbs = rhumb.distance(from, to, options);
    for (let i = 0; i < count; i++) {
      const sideways = (x: number, y: number): number =>
        Math.abs(2 * Math.sin((((x > 180 ? x - 360 : x) - y) * Math.PI) / 360) * reducedLength[i]);
      // Between opposite latitudes, two lines can be equally short: one has the other's courses.
      const pair = (first: number, last: number): number =>
        Math.max(sideways(first, course[i]), sideways(last, finalCourse[i]));
      const twisted =
        Math.abs(from.lat[i] + to.lat[i]) < 1e-16
          ? pair(line.finalCourse[i], line.course[i])
          : Infinity;
      const isPolar = Math.max(Math.abs(from.lat[i]), Math.abs(to.lat[i])) > 89.9999;
      [
        Math.abs(line.distance[i] - distance[i]),
        line.distance[i] === 0 ? 0 : Math.min(pair(line.course[i], line.finalCourse[i]), twisted),
        missed[i],
        // GeographicLib's rhumb lines lose digits within metres of a pole.
        isPolar ? 0 : Math.abs(rhumbs[i] - rhumbDistance[i]),
      ].forEach((error, j) => {
        worst[j] = Math.max(worst[j], error);
      });
    }
  }
  return worst;
}

export default async function geodesicAccuracy(): Promise<TextTable[]> {
  const body = BODIES.map(([name, f, count]) => {
    const kinds = PAIR_KINDS.map((kind) => worstOf(f, kind, count / PAIR_KINDS.length));
    const worst = kinds[0].map((_, j) => Math.max(...kinds.map((errors) => errors[j])));
    return [
      name,
      count.toLocaleString('en-US'),
      ...worst.map((metres) => (metres * 1e9).toFixed(0)),
    ];
  });
  const header = [
    '',
    'Pairs',
    'Distance, nm',
    'Courses, nm sideways',
    'Destination, nm',
    'Rhumb distance, nm',
  ];
  return [{ title: 'Largest differences from GeographicLib', header, body }];
}
