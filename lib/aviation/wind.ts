// The wind triangle: the ground vector is the air vector plus the wind.
import { ANGLE, NUMBER } from '../rows/quantity.js';
import { defineVariants } from '../rows/variants.js';
import { directionOf, seenFrom } from './compass.js';
import { SPEED } from './fields.js';

export interface Wind {
  /** Where it blows from, in degrees. NaN in a calm. */
  windFrom: number;
  windKt: number;
}

const WIND = { windFrom: ANGLE, windKt: SPEED };
const AIR_VECTOR = { heading: ANGLE, tasKt: SPEED };
const GROUND_VECTOR = { course: ANGLE, groundSpeedKt: SPEED };

/**
 * The heading that holds a course, and the speed made good. Null if the wind is too strong to make
 * headway along it. Where a wind faster than the aircraft allows two headings, this is the faster.
 *
 * @example
 * headingFor({ course: 0, tasKt: 100, windFrom: 90, windKt: 20 });
 * // { heading: 11.536959, groundSpeedKt: 97.979590 }
 */
export const headingFor = defineVariants({
  inputs: { course: ANGLE, tasKt: SPEED, ...WIND },
  outputs: { heading: ANGLE, groundSpeedKt: SPEED },
  partial: true,
  formula: ([course, tas, windFrom, wind]) => {
    const { sin, cos } = seenFrom(course, windFrom);
    const [head, cross] = [wind * cos, wind * sin];
    const ahead = Math.sqrt((tas - cross) * (tas + cross));
    // Into wind this is ahead − head, in a form that is exactly 0 when the two speeds are equal.
    const ground = head > 0 ? ((tas - wind) * (tas + wind)) / (ahead + head) : ahead - head;
    return ground > 0 ? [directionOf(course, ahead, cross), ground] : null;
  },
});

/**
 * The course and speed over the ground on a heading. The course is NaN if the aircraft stands still.
 *
 * @example
 * courseFor({ heading: 0, tasKt: 100, windFrom: 270, windKt: 100 });
 * // { course: 45, groundSpeedKt: 141.42 }
 */
export const courseFor = defineVariants({
  inputs: { ...AIR_VECTOR, ...WIND },
  outputs: GROUND_VECTOR,
  formula: difference,
});

/**
 * The wind that turns an air vector into a ground vector.
 *
 * @example
 * windFor({ heading: 90, tasKt: 100, course: 90, groundSpeedKt: 120 }); // { windFrom: 270, windKt: 20 }
 */
export const windFor = defineVariants({
  inputs: { ...AIR_VECTOR, ...GROUND_VECTOR },
  outputs: WIND,
  formula: difference,
});

/** The air vector less another. Less the upwind vector it is the ground vector, and vice versa. */
function difference([heading, tas, direction, size]: readonly number[]): number[] {
  const { sin, cos } = seenFrom(heading, direction);
  const [ahead, right] = [tas - size * cos, -size * sin];
  return [directionOf(heading, ahead, right), Math.hypot(ahead, right)];
}

/**
 * The wind along and across a runway or a heading. A tailwind is negative, and so is a wind from
 * the left. Both directions must be true, or both magnetic.
 *
 * @example
 * windComponents({ heading: 30, windFrom: 60, windKt: 20 }); // { headwindKt: 17.32, crosswindKt: 10 }
 */
export const windComponents = defineVariants({
  inputs: { heading: ANGLE, ...WIND },
  outputs: { headwindKt: NUMBER, crosswindKt: NUMBER },
  formula: ([heading, windFrom, wind]) => {
    const { sin, cos } = seenFrom(heading, windFrom);
    return [wind * cos + 0, wind * sin + 0];
  },
});

/**
 * True airspeed and wind from the ground speeds on `heading` (0 if left out) and on the headings
 * 120° and 240° to its right. The aircraft is taken to be faster than the wind. Null if no steady
 * wind gives those three speeds.
 *
 * @example
 * tasFromGroundSpeeds({ firstKt: 80, secondKt: 111.3553, thirdKt: 111.3553, heading: 40 });
 * // { tasKt: 100.00, windFrom: 40, windKt: 20.00 }
 */
export const tasFromGroundSpeeds = defineVariants({
  inputs: { firstKt: SPEED, secondKt: SPEED, thirdKt: SPEED },
  optional: { heading: ANGLE },
  outputs: { tasKt: SPEED, ...WIND },
  partial: true,
  formula: ([first, second, third, heading = 0]) => {
    // Each square is TAS² + wind² − 2 TAS wind cos(heading − windFrom): a mean and one harmonic.
    const [a, b, c] = [first ** 2, second ** 2, third ** 2];
    const mean = (a + b + c) / 3;
    const [ahead, right] = [(b + c - 2 * a) / 3, (c - b) / Math.sqrt(3)];
    const twiceProduct = Math.hypot(ahead, right);
    if (!(twiceProduct <= mean * (1 + 1e-15))) return null;
    const tas = (Math.sqrt(mean + twiceProduct) + Math.sqrt(Math.max(mean - twiceProduct, 0))) / 2;
    return [tas, directionOf(heading, ahead, right), twiceProduct && twiceProduct / (2 * tas)];
  },
});
