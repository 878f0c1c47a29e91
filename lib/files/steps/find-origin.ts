// The default origin: the first good row, but never the Earth's centre, which means no fix.
import type { Origin } from '../../subjects/frames/index.js';
import { ecefToGeodetic } from '../../subjects/geodetic/index.js';
import { BAD, GOOD } from '../formats/batch.js';
import type { Positions } from './position.js';
import type { StepMaker } from './step.js';

function originAt({ given, side }: Positions, row: number): Origin | undefined {
  if ('lat' in given) {
    const [lat, lon, height] = [given.lat[row], given.lon[row], given.height[row]];
    return Number.isFinite(lat + lon + height) ? { lat, lon, height } : undefined;
  }
  const [x, y, z] = [given.x[row], given.y[row], given.z[row]];
  const isFix = Number.isFinite(x + y + z) && !(x === 0 && y === 0 && z === 0);
  return isFix ? ecefToGeodetic({ x, y, z }, { ellipsoid: side.ellipsoid }) : undefined;
}

export const findOrigin: StepMaker = ({ to, badRows, settings }) => {
  if (!to.isLocal || settings.origin) return undefined;
  let origin: Origin | undefined;
  return {
    run(work) {
      const { count, kinds, lines } = work.batch;
      for (let row = 0; !origin && row < count; row++) {
        if (kinds[row] !== GOOD || (origin = originAt(work.positions, row))) continue;
        kinds[row] = BAD;
        badRows.add(lines[row], 'it comes before the first whole fix, which is the origin');
      }
      if (origin) work.after = { ...work.after, origin };
    },
  };
};
