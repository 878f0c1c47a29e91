import { checkChoice, defineRows, rangeError } from '../../runtime/index.js';
import type { OptionSet, Twin } from '../../runtime/index.js';
import { LEAP_SECONDS, TAI_TO_TT } from './parameters.js';
import { TIME } from './sidereal-angle.js';

/** How many milliseconds TAI is ahead of each. For UTC that changes. */
const TO_TAI = { utc: 0, tai: 0, tt: -TAI_TO_TT, gps: 19_000 };

export type TimeScale = keyof typeof TO_TAI;

export interface Clock {
  readonly isUtc: number;
  readonly toTai: number;
}

export function checkTimeScale(name: string, given: unknown = 'utc'): Clock {
  const scale = checkChoice(name, given, Object.keys(TO_TAI) as TimeScale[]);
  return { isUtc: Number(scale === 'utc'), toTai: TO_TAI[scale] };
}

/** TAI − UTC in milliseconds. NaN before 1972, when UTC's seconds were of another length. */
export function leapAt(utc: number): number {
  for (let i = LEAP_SECONDS.length - 1; i >= 0; i--)
    if (utc >= LEAP_SECONDS[i]) return 1000 * (10 + i);
  return NaN;
}

/** A time within a second of UTC, and on its side of any leap second: one belongs to the day that it ends. */
export const nearUtc = (tai: number): number => tai - leapAt(tai);

export const beforeUtc = (): RangeError =>
  rangeError(
    'Expected a time from 1972 on, since UTC had no whole-second offset from TAI before then',
  );

export interface TimeConversionOptions {
  /** The scale of the time given, 'utc' by default. */
  from?: TimeScale;
  /** The scale of the result, 'utc' by default. */
  to?: TimeScale;
}

const SCALES: OptionSet<TimeConversionOptions, { from: Clock; to: Clock }> = {
  names: ['from', 'to'],
  parameters: ({ from, to }) => ({
    from: checkTimeScale('options.from', from),
    to: checkTimeScale('options.to', to),
  }),
};

const convertTimeTwin: Twin<{ from: Clock; to: Clock }> = (
  inputs,
  outputs,
  count,
  { from, to },
) => {
  for (let i = 0; i < count; i++) {
    const time = inputs[0][i];
    const toTai = from.isUtc ? leapAt(time) : from.toTai;
    const shift = toTai - (to.isUtc ? leapAt(nearUtc(time + toTai)) : to.toTai);
    outputs[0][i] = time >= TIME.min && time <= TIME.max ? time + shift : NaN;
  }
};

/**
 * Converts a time between time scales. Each is what that scale's calendar shows, as a Date or as
 * milliseconds since its 1970; the result is milliseconds. They cannot show UTC's 23:59:60, which
 * becomes the next day's first second.
 *
 * @throws RangeError for a single UTC time before 1972.
 * @example
 * convertTime(Date.UTC(2025, 0, 1), { from: 'utc', to: 'gps' }) - Date.UTC(2025, 0, 1); // 18000
 */
export const convertTime = defineRows({
  arguments: [{ time: TIME }],
  options: SCALES,
  kernel: { twin: convertTimeTwin },
  refuse() {
    throw beforeUtc();
  },
});
