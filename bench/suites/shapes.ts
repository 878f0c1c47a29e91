// The shapes that programs hold, timed after other functions and shapes have run in the process.
import projector from 'ecef-projector';
import {
  ecefToEnu,
  ecefToGeodetic,
  geodeticToAer,
  geodeticToEcef,
  mapPositions,
  records,
  strided,
  toAsync,
  type Ecef,
  type Geodetic,
} from 'pelorus';
import { airspeeds } from 'pelorus/aviation';
import { greatCircle } from 'pelorus/navigation';
import { toUtm, toWebMercator } from 'pelorus/projection';
import { runNativePeers } from '../support/geodetic-peers.js';
import { measure } from '../support/measure.js';
import { interleave, randomPositions } from '../support/positions.js';
import { race } from '../support/race.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const { ecef, geodetic } = randomPositions(COUNT);
const points = Array.from(ecef.x, (x, i): Ecef => ({ x, y: ecef.y[i], z: ecef.z[i] }));
const places = Array.from(geodetic.lat, (lat, i): Geodetic => {
  return { lat, lon: geodetic.lon[i], height: geodetic.height[i] };
});

function runOthers(): void {
  const triples = interleave(ecef);
  const line = places.map(({ lat, lon }) => [lon, lat]);
  for (let round = 0; round < 20; round++) {
    ecefToEnu(records(points), places[0]);
    geodeticToEcef(records(places));
    toUtm(records(places));
    ecefToGeodetic(strided(triples, { stride: 3 }), { unit: 'km' });
    greatCircle.distance(geodetic, places[1]);
    mapPositions(line, (p) => toWebMercator(p));
    for (const place of places) {
      geodeticToAer(place, places[0]);
      greatCircle.distance(place, places[0]);
      airspeeds({ casKt: 100, pressureAltitudeFt: place.height / 10 });
    }
  }
}

async function sixteen(): Promise<Table> {
  const { ecef, geodetic: out } = randomPositions(16);
  const ours = { name: 'pelorus', items: 16, run: () => ecefToGeodetic(ecef, { out }) };
  // The peers run in a process of their own, so the rounds are interleaved here.
  const best = new Map<string, number>();
  for (let round = 0; round < 4; round++) {
    const peers = runNativePeers(ecef).map(({ name, ns }) => [name, ns] as const);
    for (const [name, ns] of [...(await measure([ours])), ...peers])
      best.set(name, Math.min(best.get(name) ?? Infinity, ns));
  }
  const rows = [...best].map(([name, ns]) => ({ name, ns }));
  return { title: 'A call on 16 points in columns', item: 'point', peers: ['ERFA'], rows };
}

async function asynchronous(): Promise<Table> {
  const count = 1e7;
  const shared = (values: Float64Array): Float64Array => {
    const column = new Float64Array(new SharedArrayBuffer(8 * count));
    for (let i = 0; i < count; i++) column[i] = values[i % COUNT];
    return column;
  };
  const input = { x: shared(ecef.x), y: shared(ecef.y), z: shared(ecef.z) };
  const out = { lat: shared(ecef.x), lon: shared(ecef.x), height: shared(ecef.x) };
  const convert = toAsync(ecefToGeodetic);
  const runs = Object.entries({
    'one thread': () => convert(input, { out }),
    'two threads': () => convert(input, { out, threads: 2 }),
    'the blocking call': () => Promise.resolve(ecefToGeodetic(input, { out })),
  }).map(([name, run]) => ({ name, run, ns: Infinity }));
  for (let round = 0; round < 12; round++) {
    for (const entry of runs) {
      const start = performance.now();
      await entry.run();
      entry.ns = Math.min(entry.ns, ((performance.now() - start) * 1e6) / count);
    }
  }
  const rows = runs.map(({ name, ns }) => ({ name, ns }));
  const title = 'Ten million shared points, asynchronously';
  return { title, item: 'point', peers: ['the blocking call'], rows };
}

export default async function shapes(): Promise<Table[]> {
  runOthers();
  const results = new Float64Array(COUNT);
  return [
    await race('ecefToGeodetic on 4,096 objects, in and out', 'point', COUNT, {
      pelorus: () => ecefToGeodetic(records(points)),
      'ecef-projector': () => points.map(({ x, y, z }) => projector.unproject(x, y, z)),
    }),
    await sixteen(),
    await race('One ecefToGeodetic', 'point', COUNT, {
      pelorus() {
        for (let i = 0; i < COUNT; i++) results[i] = ecefToGeodetic(points[i]).lat;
      },
      'ecef-projector'() {
        for (let i = 0; i < COUNT; i++)
          results[i] = projector.unproject(points[i].x, points[i].y, points[i].z)[0];
      },
    }),
    await race('One geodeticToEcef', 'point', COUNT, {
      pelorus() {
        for (let i = 0; i < COUNT; i++) results[i] = geodeticToEcef(places[i]).x;
      },
      'ecef-projector'() {
        for (let i = 0; i < COUNT; i++)
          results[i] = projector.project(places[i].lat, places[i].lon, places[i].height)[0];
      },
    }),
    await asynchronous(),
  ];
}
