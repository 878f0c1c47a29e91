import { Sum } from '../../../math/index.js';
import { defineReduction, readColumn, type Values } from '../../../runtime/index.js';
import { prepareData, statisticOptions, type UnweightedOptions } from './read-data.js';
import { resultantOf, toVectorMean } from './resultant.js';
import { noiseOn, UnitVector } from './unit-vectors.js';

/**
 * Jammalamadaka and Sarma's circular correlation coefficient, from −1 to 1: the correlation of the
 * sines of the values' offsets from their vector means. NaN if either set has no such mean, or no
 * spread about it.
 *
 * @throws RangeError if `a` and `b` differ in length.
 * @example
 * correlation([350, 0, 20], [100, 90, 70]); // -1
 */
export const correlation: (a: Values, b: Values, options?: UnweightedOptions) => number =
  defineReduction({
    arguments: { a: readColumn, b: readColumn },
    areAligned: true,
    options: statisticOptions('backend'),
    reduce({ a, b }, settings) {
      const { circle } = settings;
      let columns = [a, b];
      if (settings.skipNaN)
        columns = columns.map((column) =>
          new Float64Array(column).filter((_, i) => Number.isFinite(a[i]) && Number.isFinite(b[i])),
        );
      const count = columns[0].length;
      if (count < 2) return NaN;

      const [u, v] = columns.map((column) => {
        const data = prepareData(column, undefined, '', settings);
        return new UnitVector(
          toVectorMean(data && resultantOf(data), circle).direction,
          circle.turn,
        );
      });
      const [uu, uv, vv] = [new Sum(), new Sum(), new Sum()];
      for (let i = 0; i < count; i++) {
        u.find(columns[0], i);
        v.find(columns[1], i);
        uu.add(u.sin * u.sin);
        uv.add(u.sin * v.sin);
        vv.add(v.sin * v.sin);
      }
      if (!(Math.min(uu.value, vv.value) > count * noiseOn(circle) ** 2)) return NaN;
      return Math.max(-1, Math.min(1, uv.value / Math.sqrt(uu.value * vv.value)));
    },
  });
