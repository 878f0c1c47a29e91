// Geodetic WGS84 to OSGB36 over Great Britain, beside PROJ and proj4.
import { shiftDatum } from 'pelorus/datum';
import proj4 from 'proj4';
import { COUNT, raceProj, toRadians } from '../support/proj.js';
import { onEachBackend } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const random = seededRandom(16);
const lat = uniformColumn(COUNT, 50, 59, random);
const lon = uniformColumn(COUNT, -7, 2, random);
const height = uniformColumn(COUNT, 0, 1300, random);

const PIPELINE = [
  '+proj=pipeline +step +proj=cart +ellps=WGS84',
  '+step +inv +proj=helmert +x=446.448 +y=-125.157 +z=542.06',
  '+rx=0.15 +ry=0.247 +rz=0.842 +s=-20.489 +convention=position_vector',
  '+step +inv +proj=cart +ellps=airy',
].join(' ');

export default async function datum(): Promise<Table[]> {
  const [from, to] = ['WGS84', 'OSGB36'] as const;
  const out = shiftDatum({ lat, lon, height }, { from, to });
  const peer = proj4('+proj=longlat +datum=OSGB36');
  const runs = {
    ...onEachBackend((backend) => ({
      pelorus: () => shiftDatum({ lat, lon, height }, { from, to, backend, out }),
    })),
    proj4(): number {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += peer.forward([lon[i], lat[i], height[i]])[0];
      return sum;
    },
  };
  const input = [toRadians(lon), toRadians(lat), height];
  const check = [out.height, 2, 1e-3] as const;
  return [
    await raceProj('shiftDatum, WGS84 to OSGB36', runs, { pipeline: PIPELINE, input, check }),
  ];
}
