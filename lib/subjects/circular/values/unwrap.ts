import { defineReduction, outputColumn, readColumn } from '../../../runtime/index.js';
import type { OutOption, Values } from '../../../runtime/index.js';
import { rangeAnd, type RangeOption } from './range.js';
import { shortestWalk } from './unchecked.js';

/**
 * Adds whole turns to a series so that each step takes the shorter arc. Gaps stay NaN, and the
 * series carries on across them.
 *
 * @throws TypeError if the values are not an array of numbers.
 * @example
 * [...unwrap([350, 10, NaN, 30, 340])]; // [350, 370, NaN, 390, 340]
 */
export const unwrap: (
  values: Values,
  options?: RangeOption & OutOption<Float64Array>,
) => Float64Array = defineReduction({
  arguments: { values: readColumn },
  options: rangeAnd('out'),
  reduce({ values: series }, { circle: { turn }, options }) {
    const unwrapped = outputColumn(options.out, series.length, series);
    let previous = NaN;
    let reached = NaN;
    for (let i = 0; i < series.length; i++) {
      const x = series[i];
      if (!Number.isFinite(x)) {
        unwrapped[i] = NaN;
        continue;
      }
      if (Number.isNaN(previous)) {
        reached = x;
      } else {
        // Laps are counted, rather than steps added up, so that no error accumulates. A value many
        // laps from the series is reduced first, or adding them would round its digits away.
        const near = Math.abs(x) > 2 * Math.abs(reached) + 4 * turn ? x % turn : x;
        reached =
          near + turn * Math.round((reached - near + shortestWalk(previous, x, turn)) / turn);
      }
      unwrapped[i] = reached;
      previous = x;
    }
    return unwrapped;
  },
});
