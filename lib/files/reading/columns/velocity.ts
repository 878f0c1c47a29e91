// Finds the velocity that goes with Cartesian positions.
import { quote } from '../../text/settings.js';
import type { ColumnSource } from '../cells.js';
import type { Neighbourhood } from '../evidence.js';
import type { Name } from './names.js';
import type { Role } from './roles.js';
import { sourceOf } from './sources.js';
import { wordSet } from './words.js';

const RATES = wordSet('v vel velocity dot');
const FRAMES = wordSet('ecef teme inertial rate');
const NOT_A_SECOND = /\/ ?(?:h|hr|min|y|yr|a|d|day)(?![a-z])/i;

const VELOCITY_KEYS = ['vx', 'vy', 'vz'] as const;

/** As in vx, vel_x, "X velocity (km/s)" and xdot. */
function isVelocity({ words }: Name, axis: string): boolean {
  const own = words.filter((word) => !FRAMES.has(word));
  return own.length === 1
    ? [`v${axis}`, `vel${axis}`, `${axis}v`, `${axis}vel`, `${axis}dot`].includes(own[0])
    : own.length === 2 && own.includes(axis) && own.some((word) => RATES.has(word));
}

/** All three or none. Where no unit is stated, it is that of the position, a second. */
export function findVelocity(around: Neighbourhood, position: ColumnSource): ColumnSource[] {
  const { names = [], units, settings } = around;
  const places = ['x', 'y', 'z'].map((axis) => names.findIndex((name) => isVelocity(name, axis)));
  if (places.includes(-1)) return [];
  const odd = places.find((place) =>
    NOT_A_SECOND.test(`${names[place].text} ${units?.[place]?.text}`),
  );
  if (odd !== undefined) {
    settings.warn(`${quote(names[odd].text)} is not a length a second, and is not converted.`);
    return [];
  }
  return places.map((place, i) => {
    const role: Role = { key: VELOCITY_KEYS[i], quantity: 'length', words: names[place].words };
    const isStated = Boolean(names[place].unit ?? units?.[place]?.unit);
    // The setting is for positions, which are often in another unit than their velocity.
    const own = { ...around, settings: { ...settings, unit: undefined } };
    const source = { ...sourceOf(own, role, place), mayBeBlank: true };
    const { unit, scale } = position;
    return isStated
      ? source
      : { ...source, unit, scale, why: "by its name; the unit is the position's" };
  });
}
