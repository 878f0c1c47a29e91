// UTM and Web Mercator beside PROJ and proj4, which are given one zone while we find it; MGRS beside mgrs.
import mgrs from 'mgrs';
import { fromMgrs, fromUtm, toMgrs, toUtm, toWebMercator } from 'pelorus/projection';
import proj4 from 'proj4';
import { COUNT, raceProj, toRadians } from '../support/proj.js';
import { onEachBackend, race } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const random = seededRandom(16);
const places = {
  lat: uniformColumn(COUNT, 0, 56, random),
  lon: uniformColumn(COUNT, 6, 12, random),
};
const radians = [places.lon, places.lat].map(toRadians);
const ZONE = '+proj=utm +zone=32 +ellps=WGS84';

const eachPoint =
  (convert: (pair: number[]) => number[], x: Float64Array, y: Float64Array) => (): number => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += convert([x[i], y[i]])[0];
    return sum;
  };

async function references(): Promise<Table[]> {
  const count = 100_000;
  const lat = uniformColumn(count, -80, 84, random);
  const lon = uniformColumn(count, -180, 180, random);
  const texts = toMgrs({ lat, lon });
  return [
    await race('toMgrs, 100,000 points', 'point', count, {
      pelorus: () => toMgrs({ lat, lon }),
      mgrs: () => texts.map((_, i) => mgrs.forward([lon[i], lat[i]])),
    }),
    await race('fromMgrs, 100,000 points', 'point', count, {
      pelorus: () => fromMgrs(texts),
      mgrs: () => texts.map((text) => mgrs.toPoint(text)),
    }),
  ];
}

export default async function projection(): Promise<Table[]> {
  const [utm, web] = [toUtm(places), toWebMercator(places)];
  const back = fromUtm(utm);
  const [zone, mercator] = [proj4(ZONE), proj4('EPSG:3857')];
  return [
    await raceProj(
      'toUtm',
      {
        ...onEachBackend((backend) => ({ pelorus: () => toUtm(places, { backend, out: utm }) })),
        proj4: eachPoint((pair) => zone.forward(pair), places.lon, places.lat),
      },
      { pipeline: ZONE, input: radians, check: [utm.northing, 1, 1e-7] },
    ),
    await raceProj(
      'fromUtm',
      {
        ...onEachBackend((backend) => ({ pelorus: () => fromUtm(utm, { backend, out: back }) })),
        proj4: eachPoint((pair) => zone.inverse(pair), utm.easting, utm.northing),
      },
      {
        pipeline: ZONE,
        isInverse: true,
        input: [utm.easting, utm.northing],
        check: [toRadians(back.lat), 1, 1e-14],
      },
    ),
    await raceProj(
      'toWebMercator',
      {
        ...onEachBackend((backend) => ({
          pelorus: () => toWebMercator(places, { backend, out: web }),
        })),
        proj4: eachPoint((pair) => mercator.forward(pair), places.lon, places.lat),
      },
      { pipeline: '+proj=webmerc +ellps=WGS84', input: radians, check: [web.northing, 1, 1e-7] },
    ),
    ...(await references()),
  ];
}
