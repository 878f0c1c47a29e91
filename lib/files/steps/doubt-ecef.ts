// The reading has judged the first ECEF position. This looks for later ones that lie too deep.
import { GOOD } from '../formats/batch.js';
import { doubtRadius, SURFACE } from '../reading/doubts.js';
import type { StepMaker } from './step.js';

export const watchEcef: StepMaker = ({ reading, settings }) => {
  if (reading.kind !== 'ecef' || reading.format === 'sp3') return undefined;
  const place = reading.format === 'json' ? 'Feature' : 'Line';
  const least = SURFACE[0] ** 2;
  let [isFirst, toldOfZero, toldOfSize] = [true, false, false];
  return {
    run({ batch: { count, kinds, lines, values } }) {
      const { x, y, z } = values;
      for (let row = 0; row < count; row++) {
        const squared = x[row] * x[row] + y[row] * y[row] + z[row] * z[row];
        if ((squared >= least && !isFirst) || kinds[row] !== GOOD) continue;
        if (squared === 0) {
          if (!toldOfZero)
            settings.warn(
              `${place} ${lines[row]} is 0, 0, 0: the Earth's centre, which receivers write for no fix.`,
            );
          toldOfZero = true;
        } else if (!toldOfSize) {
          const doubt = doubtRadius(
            Math.sqrt(squared),
            `${place.toLowerCase()} ${lines[row]}`,
            settings,
          );
          if (doubt && !reading.warnings.includes(doubt)) settings.warn(doubt);
          [isFirst, toldOfSize] = [false, doubt !== undefined];
        }
      }
    },
  };
};
