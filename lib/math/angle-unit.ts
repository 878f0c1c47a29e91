import { ATAN_DEGREES, ATAN_RADIANS } from '../generated/trigonometry.js';

export interface AngleUnit {
  readonly quarterTurn: number;
  readonly perRadian: number;
  readonly inRadians: number;
  /** atan(i / 16). */
  readonly arctangents: readonly number[];
}

export const DEGREES: AngleUnit = {
  quarterTurn: 90,
  perRadian: 180 / Math.PI,
  inRadians: Math.PI / 180,
  arctangents: ATAN_DEGREES,
};

export const RADIANS: AngleUnit = {
  quarterTurn: Math.PI / 2,
  perRadian: 1,
  inRadians: 1,
  arctangents: ATAN_RADIANS,
};

/** Kernels are told the unit by a parameter: its quarter turn. */
export function angleUnit(quarterTurn: number): AngleUnit {
  return quarterTurn === 90 ? DEGREES : RADIANS;
}
