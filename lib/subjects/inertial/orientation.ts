// The measured part of the Earth's orientation. The twin of native/kernels/inertial/orientation.h.
import { checkNumber, checkRecord, refuseUnknown, typeError } from '../../runtime/index.js';
import type { Options, ParametersOf } from '../../runtime/index.js';
import { checkEop, type Eop } from './eop.js';
import { DAY, EOP_FIELDS, MICROARCSECOND, TAI_TO_TT } from './parameters.js';
import type { EARTH_ORIENTATION } from './parameters.js';
import { checkDut1, type Dut1Option } from './sidereal-angle.js';
import { checkTimeScale, leapAt, nearUtc, type TimeScale } from './time-scales.js';

export interface OrientationOptions extends Dut1Option {
  /** The pole's position in arcseconds. The default is (0, 0). */
  polarMotion?: { x: number; y: number };
  /**
   * Earth orientation parameters, from `loadEop`. They give each time its own UT1 − UTC, polar
   * motion and pole offsets, instead of `dut1` and `polarMotion`.
   */
  eop?: Eop;
  /** The time scale of `time`. The default is 'utc'. */
  timeScale?: TimeScale;
}

export interface Orientation extends ParametersOf<typeof EARTH_ORIENTATION> {
  readonly table: Float32Array | undefined;
}

function checkPole(given: unknown = { x: 0, y: 0 }): number[] {
  const pole = checkRecord('options.polarMotion', given);
  refuseUnknown('each name in options.polarMotion', pole, ['x', 'y']);
  return ['x', 'y'].map(
    (key) =>
      1e6 *
      MICROARCSECOND *
      checkNumber(`options.polarMotion.${key}`, pole[key], -2, 2, 'arcseconds from -2 to 2'),
  );
}

export function checkOrientation(
  { dut1, polarMotion, eop, timeScale }: Options,
  source: number,
  target: number,
): Orientation {
  if (eop !== undefined && (dut1 !== undefined || polarMotion !== undefined))
    throw typeError('options.eop has its own dut1 and polarMotion. Give it or them, not both');
  const [poleX, poleY] = checkPole(polarMotion);
  return {
    source,
    target,
    ...checkTimeScale('options.timeScale', timeScale),
    dut1: checkDut1(dut1),
    poleX,
    poleY,
    ...(eop === undefined ? { table: undefined, days: 0, firstDay: 0 } : checkEop(eop)),
  };
}

/** The Earth at one time: milliseconds from that time to UT1 and to TT, and angles in radians. NaN if not known. */
export class EarthAt {
  toUt1 = NaN;
  toTt = NaN;
  poleX = NaN;
  poleY = NaN;
  dX = NaN;
  dY = NaN;

  moveTo(
    time: number,
    { isUtc, toTai, dut1, poleX, poleY, table, days, firstDay }: Orientation,
  ): void {
    const utc = isUtc ? time : nearUtc(time + toTai);
    const leap = leapAt(utc);
    const toUtc = isUtc ? 0 : toTai - leap;
    this.toTt = toUtc + leap + TAI_TO_TT;
    this.toUt1 = toUtc + dut1;
    this.poleX = poleX;
    this.poleY = poleY;
    this.dX = this.dY = 0;
    if (!table) return;
    const elapsed = (utc - firstDay) / DAY;
    if (!(elapsed >= 0 && elapsed <= days - 1)) return void (this.toUt1 = NaN);
    const day = Math.min(Math.floor(elapsed), days - 2);
    const at = day * EOP_FIELDS.length;
    const share = elapsed - day;
    // A leap second puts a step of a whole second between two days, which is no motion of the Earth.
    const step = table[at + EOP_FIELDS.length + EOP_FIELDS.dut1] - table[at + EOP_FIELDS.dut1];
    const leaping = share < 1 ? 1e7 * Math.round(step / 1e7) : 0;
    this.toUt1 = toUtc + 1e-4 * (table[at + EOP_FIELDS.dut1] + share * (step - leaping));
    this.poleX = angleAt(table, at + EOP_FIELDS.poleX, share);
    this.poleY = angleAt(table, at + EOP_FIELDS.poleY, share);
    this.dX = angleAt(table, at + EOP_FIELDS.dX, share);
    this.dY = angleAt(table, at + EOP_FIELDS.dY, share);
  }
}

const angleAt = (table: Float32Array, at: number, share: number): number =>
  MICROARCSECOND * (table[at] + share * (table[at + EOP_FIELDS.length] - table[at]));
