// A traffic server's tick: for 10,000 moving aircraft, the country that each is over, its nearest
// runway, and the pairs within five nautical miles. The same is then timed with the usual libraries.
//   npx tsx --tsconfig tsconfig.build.json examples/traffic.ts RUNWAYS.csv COUNTRIES.geojson
// The runways are OurAirports's, and the countries Natural Earth's.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { greatCircle } from 'pelorus/navigation';
import { indexPoints, indexPolygons } from 'pelorus/spatial';
import { seededRandom, uniformColumn } from '../bench/support/random.js';
import * as peers from '../bench/support/spatial-peers.js';

const AIRCRAFT = 10_000;
const TICKS = 10;
const SEPARATION = 5 * 1852;

const [runwayFile, countryFile] = process.argv.slice(2);
if (!countryFile) throw new Error('Give a CSV file of runways and a GeoJSON file of countries');
const rows = parse<Record<string, string>>(readFileSync(runwayFile), { columns: true });
const column = (name: string): Float64Array =>
  Float64Array.from(rows, (row) => parseFloat(row[name]));
const thresholds = { lat: column('le_latitude_deg'), lon: column('le_longitude_deg') };
const world = JSON.parse(readFileSync(countryFile, 'utf8')) as {
  type: string;
  features: { geometry: peers.Area }[];
};

const runways = indexPoints(thresholds);
const countries = indexPolygons(world);
const ours = (aircraft: peers.Points): number[] => [
  countries.find(aircraft).reduce((count, index) => count + +(index >= 0), 0),
  runways.nearest(aircraft).index[0],
  indexPoints(aircraft).pairs(SEPARATION).first.length,
];

const tree = peers.kdbushOf(thresholds);
const countOverLand = peers.flatbushWithTurf(world.features.map(({ geometry }) => geometry));
const theirs = (aircraft: peers.Points): number[] => [
  countOverLand(aircraft),
  peers.nearestByGeokdbush(tree, aircraft)[0],
  peers.pairsByGeokdbush(aircraft, SEPARATION),
];

// Each starts within 500 km of a runway, and flies 250 m a tick.
const random = seededRandom(1);
const homes = uniformColumn(AIRCRAFT, 0, rows.length, random).map(Math.floor);
const course = uniformColumn(AIRCRAFT, 0, 360, random);
const aircraft = greatCircle.destination(
  { lat: homes.map((i) => thresholds.lat[i]), lon: homes.map((i) => thresholds.lon[i]) },
  { course, distance: uniformColumn(AIRCRAFT, 0, 5e5, random) },
);

const contenders = Object.entries({
  pelorus: ours,
  'kdbush, geokdbush, flatbush and Turf': theirs,
});
const reports = contenders.map(() => ({ milliseconds: Infinity, answers: [0] }));
for (let tick = 0; tick < TICKS; tick++) {
  greatCircle.destination(aircraft, { course, distance: 250 }, { out: aircraft });
  contenders.forEach(([, answer], i) => {
    const start = performance.now();
    reports[i].answers = answer(aircraft);
    reports[i].milliseconds = Math.min(reports[i].milliseconds, performance.now() - start);
  });
}
reports.forEach(({ milliseconds, answers: [overLand, runway, pairs] }, i) =>
  console.log(
    `${contenders[i][0]}, in ${milliseconds.toFixed(1)} ms: ${overLand} over land, ${pairs} pairs, ` +
      `and the first is nearest to ${rows[runway].airport_ident}`,
  ),
);
