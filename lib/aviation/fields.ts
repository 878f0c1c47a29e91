// The domains of inputs that several calculations share.
import { field, type Field } from '../backend/rows.js';
import { FOOT, TROPOPAUSE } from './constants.js';
import { HIGHEST, LOWEST } from './layers.js';

export const positive = (name: string): Field =>
  field(name, Number.MIN_VALUE, Number.MAX_VALUE, 'finite and above 0');

/** The limit keeps every square and power finite. */
export const speed = (name: string): Field => field(name, 0, 1e6);

/** Between two heights in metres, rounded outward to whole feet. */
export const altitude = (name: string, lowest = LOWEST, highest = HIGHEST): Field =>
  field(name, Math.floor(lowest / FOOT), Math.ceil(highest / FOOT));

export const troposphericAltitude = (name: string): Field => altitude(name, LOWEST, TROPOPAUSE);

/** Wider than any air that has been flown in, and narrow enough to catch kelvins. */
export const OAT = /* @__PURE__ */ field('oatC', -150, 100);

/** Wider than any setting on record, and narrow enough to catch the other unit. */
export const ALTIMETER_IN_HG = /* @__PURE__ */ field('altimeterInHg', 24, 33);
export const ALTIMETER_HPA = /* @__PURE__ */ field('altimeterHpa', 800, 1120);
