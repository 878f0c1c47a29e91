// The columns that a job reads, and the words by which each is known.
import type { Unit } from './units.js';

export interface Role {
  /** The setting that names its column. */
  readonly key: string;
  readonly quantity: 'length' | 'latitude' | 'longitude' | 'circular' | 'number';
  /** The most telling first. */
  readonly words: readonly string[];
  readonly optional?: true;
}

export const ECEF_ROLES: readonly Role[] = ['x', 'y', 'z'].map((key) => ({
  key,
  quantity: 'length',
  words: [key],
}));

export const GEODETIC_ROLES: readonly Role[] = [
  { key: 'lat', quantity: 'latitude', words: ['lat', 'latitude'] },
  { key: 'lon', quantity: 'longitude', words: ['lon', 'longitude', 'lng', 'long'] },
  {
    key: 'height',
    quantity: 'length',
    words: 'hae ellh height hgt ht h altitude alt elevation elev ele'.split(' '),
    optional: true,
  },
];

export const isCoordinateAngle = ({ quantity }: Role): boolean =>
  quantity === 'latitude' || quantity === 'longitude';

export function suits(role: Role, { dimension }: Unit): boolean {
  return role.quantity === 'number' || (role.quantity === 'length') === (dimension === 'length');
}
