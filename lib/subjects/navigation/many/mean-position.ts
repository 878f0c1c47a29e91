import { atan2, Sum } from '../../../math/index.js';
import { checkAngles, defineReduction, scaledWeights } from '../../../runtime/index.js';
import type { AnglesOption, OptionSet, Values } from '../../../runtime/index.js';
import type { LatLon } from '../../geodetic/index.js';
import { geometry, type AngleSettings, type Geometry } from '../paths/read-geometry.js';
import { Vector } from '../search/vectors.js';

export interface MeanPositionOptions extends AnglesOption {
  /** A weight for each point, none negative. */
  weights?: Values;
}

const MEAN_OPTIONS: OptionSet<MeanPositionOptions, AngleSettings> = {
  names: ['angles', 'weights'],
  parameters: ({ angles }) => ({ unit: checkAngles(angles) }),
};

/**
 * The direction of the sum of the points' normals (Gade's mean of n-vectors). Null if there are no
 * points or they balance, as antipodes do, and NaN if one is missing.
 *
 * @throws RangeError for a latitude beyond ±90°, an infinite longitude or a negative weight.
 * @example
 * meanPosition({ lat: [0, 0], lon: [170, -150] }); // { lat: 0, lon: -170 }
 */
export const meanPosition: (points: Geometry, options?: MeanPositionOptions) => LatLon | null =
  defineReduction({
    arguments: { points: geometry('Point') },
    options: MEAN_OPTIONS,
    reduce({ points: { lat, lon } }, { unit }, given) {
      const weights = scaledWeights(given);
      const [vector, sums] = [new Vector(), [new Sum(), new Sum(), new Sum()]];
      let total = 0;
      for (let i = 0; i < lat.length; i++) {
        const weight = weights ? weights[i] : 1;
        vector.moveTo(lat, lon, i, unit);
        total += weight;
        sums[0].add(weight * vector.x);
        sums[1].add(weight * vector.y);
        sums[2].add(weight * vector.z);
      }
      const [x, y, z] = sums.map(({ value }) => value);
      const [outward, noise] = [Math.hypot(x, y), 4 * Number.EPSILON * total];
      if (Math.hypot(outward, z) <= noise) return null;
      if (outward <= noise) return { lat: Math.sign(z) * unit.quarterTurn, lon: 0 };
      return { lat: atan2(z, outward, unit) + 0, lon: atan2(y, x, unit) + 0 };
    },
  });
