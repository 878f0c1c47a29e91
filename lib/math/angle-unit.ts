import { DIAMOND_DEGREES, DIAMOND_RADIANS } from '../generated/trigonometry.js';

export interface AngleUnit {
  readonly quarterTurn: number;
  readonly perRadian: number;
  readonly inRadians: number;
  /** The table of atan2.ts. */
  readonly diamond: Float64Array;
}

export const DEGREES: AngleUnit = {
  quarterTurn: 90,
  perRadian: 180 / Math.PI,
  inRadians: Math.PI / 180,
  diamond: /* @__PURE__ */ Float64Array.from(DIAMOND_DEGREES),
};

export const RADIANS: AngleUnit = {
  quarterTurn: Math.PI / 2,
  perRadian: 1,
  inRadians: 1,
  diamond: /* @__PURE__ */ Float64Array.from(DIAMOND_RADIANS),
};

/** Kernels are told the unit by a parameter: its quarter turn. */
export function angleUnit(quarterTurn: number): AngleUnit {
  return quarterTurn === 90 ? DEGREES : RADIANS;
}
