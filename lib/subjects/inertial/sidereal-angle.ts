// The twin of native/kernels/inertial/sidereal-angle.h.
import {
  ANGLE,
  checkNumber,
  defineRows,
  isColumn,
  isObject,
  isTooEarly,
  number,
  peek,
  timeOfDate,
  warnOnce,
} from '../../runtime/index.js';
import type { OptionSet, Twin } from '../../runtime/index.js';
import { DAY, GMST, J2000, SIDEREAL_PARAMETERS } from './parameters.js';

const EARLIEST = Date.UTC(1000, 0);
const LATEST = Date.UTC(3000, 0);
const A_TIME = 'a Date or milliseconds since 1970, from the year 1000 to 3000';

export const TIME = {
  ...number(EARLIEST, LATEST, A_TIME),
  strict: true,
  coerce: (name: string, date: Date) => timeOfDate(name, date, A_TIME),
};

/** Looks at the first time of a call. It chooses no variant, but may stand for one that does. */
export function doubtTime(given: unknown): undefined {
  const times = isObject(given) && !isColumn(given) ? peek(given, 'time') : given;
  const first = isColumn(times) ? times[0] : times;
  if (!isTooEarly(first)) return;
  warnOnce(
    'PELORUS_TIME',
    `pelorus took the time ${String(first)} as milliseconds since 1970, which puts it early in that year. Give a Date, or multiply seconds by 1000`,
  );
}

/** In degrees from 0 to 360. NaN outside the years of `TIME`. */
export function meanSiderealAngle(time: number, dut1: number): number {
  if (!(time >= EARLIEST && time <= LATEST)) return NaN;
  const elapsed = time - J2000;
  const sinceNoon = elapsed - DAY * Math.round(elapsed / DAY) + dut1;
  const t = (elapsed + dut1) / (36525 * DAY);
  const seconds = GMST[0] + t * (GMST[1] + t * (GMST[2] + t * GMST[3]));
  const degrees = (seconds - 86400 * Math.round(seconds / 86400) + sinceNoon / 1000) / 240;
  const angle = degrees - 360 * Math.floor(degrees / 360);
  return angle < 360 ? angle : 0;
}

export interface Dut1Option {
  /** UT1 − UTC in seconds. The default is 0. */
  dut1?: number;
}

/** In milliseconds. */
export const checkDut1 = (dut1: unknown = 0): number =>
  1000 * checkNumber('options.dut1', dut1, -1, 1, 'seconds from -1 to 1');

const DUT1_OPTION: OptionSet<Dut1Option, { dut1: number }> = {
  names: ['dut1'],
  parameters: ({ dut1 }) => ({ dut1: checkDut1(dut1) }),
};

const siderealAngleTwin: Twin<{ dut1: number }> = (times, angles, count, { dut1 }) => {
  for (let i = 0; i < count; i++) angles[0][i] = meanSiderealAngle(times[0][i], dut1);
};

/**
 * Greenwich mean sidereal time as an angle in [0, 360), by the IAU's formula of 1982, which is the
 * one that SGP4 uses. Within 1e-12 rad of that formula from 1900 to 2100.
 *
 * @example
 * siderealAngle({ time: Date.UTC(2000, 0, 1, 12) }); // 280.46061838
 */
export const siderealAngle = defineRows({
  inputs: { time: TIME },
  flat: 'typed',
  outputs: ANGLE,
  options: DUT1_OPTION,
  kernel: { name: 'siderealAngle', struct: SIDEREAL_PARAMETERS, twin: siderealAngleTwin },
  variant: doubtTime,
});
