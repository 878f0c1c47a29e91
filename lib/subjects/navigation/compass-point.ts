import { wrapLongitude } from '../../math/index.js';
import {
  checkAngles,
  defineReduction,
  numberOrColumn,
  outOfRange,
  wrongType,
} from '../../runtime/index.js';
import type { AnglesOption, OptionSet, Values } from '../../runtime/index.js';

export interface CompassOptions extends AnglesOption {
  /** The number of compass points, 16 by default. */
  points?: 4 | 8 | 16 | 32;
}

// "b" is "by", as in north by east.
const NAMES = (
  'N NbE NNE NEbN NE NEbE ENE EbN E EbS ESE SEbE SE SEbS SSE SbE ' +
  'S SbW SSW SWbS SW SWbW WSW WbS W WbN WNW NWbW NW NWbN NNW NbW'
).split(' ');

const COMPASS_OPTIONS: OptionSet<CompassOptions, (course: number) => string> = {
  names: ['angles', 'points'],
  parameters({ angles, points = 16 }) {
    const unit = checkAngles(angles);
    if (points !== 4 && points !== 8 && points !== 16 && points !== 32)
      throw (typeof points === 'number' ? outOfRange : wrongType)(
        'options.points',
        '4, 8, 16 or 32',
        points,
      );
    return (course) => {
      const nearest = Math.round((wrapLongitude(course, unit) / (4 * unit.quarterTurn)) * points);
      return Number.isFinite(course) ? NAMES[(nearest * (32 / points)) & 31] : '';
    };
  },
};

/**
 * The nearest point of the compass. Half-way between two it is the clockwise one, and for NaN it is
 * an empty string.
 *
 * @throws RangeError for a single infinite course.
 * @example
 * compassPoint(200); // 'SSW'
 * compassPoint([350, 45], { points: 4 }); // ['N', 'E']
 */
export const compassPoint = defineReduction({
  arguments: { course: numberOrColumn },
  options: COMPASS_OPTIONS,
  reduce({ course }, nameOf) {
    if (typeof course !== 'number') return Array.from(course, nameOf);
    if (Math.abs(course) === Infinity) throw outOfRange('course', 'finite', course);
    return nameOf(course);
  },
}) as <Course extends number | Values>(
  course: Course,
  options?: CompassOptions,
) => [Course] extends [number] ? string : string[];
