// The columns that a job reads, and the words by which each is known.
import type { Unit } from './units.js';

export interface Role {
  /** The setting that names its column. */
  readonly key: string;
  readonly quantity:
    | 'length'
    | 'latitude'
    | 'longitude'
    | 'circular'
    | 'number'
    | 'time'
    | 'zone'
    | 'hemisphere'
    | 'mgrs'
    | 'label';
  /** The most telling first. */
  readonly words: readonly string[];
  /** Its words in other languages. They count only where no column has one of `words` alone. */
  readonly translations?: readonly string[];
  /** Words that would make the column something else, but suit this role. */
  readonly accepts?: readonly string[];
  /** Its words are too common to count in a name that says whose they are, as mag_x does. */
  readonly isBare?: true;
  /** What its values are called, if not `key`. */
  readonly as?: string;
  /** That of a length whose unit is not stated, if not the metre. */
  readonly usualUnit?: Unit;
  /** Reads a cell of its own kind, or throws. */
  readonly parse?: (text: string) => number;
  /** A cell that cannot be read is NaN, and its row stays good. */
  readonly isLenient?: true;
  /** Only the last of a set may be. */
  readonly optional?: true;
}

export const ECEF_ROLES: readonly Role[] = ['x', 'y', 'z'].map((key) => ({
  key,
  quantity: 'length',
  words: [key],
}));

export const HEIGHT_ROLE: Role = {
  key: 'height',
  quantity: 'length',
  words: 'hae ellh height hgt ht h altitude alt elevation elev ele'.split(' '),
  translations:
    `höhe hoehe hoogte hauteur altitud altura altitudine quota cota elevación elevação wysokość
    høyde højde höjd korkeus výška высота`.split(/\s+/),
  optional: true,
};

export const GEODETIC_ROLES: readonly Role[] = [
  {
    key: 'lat',
    quantity: 'latitude',
    words: ['lat', 'latitude'],
    translations: `latitud latitudine breitengrad breite breedtegraad breddegrad breddgrad
      leveysaste szerokość šířka широта`.split(/\s+/),
  },
  {
    key: 'lon',
    quantity: 'longitude',
    words: ['lon', 'longitude', 'lng', 'long'],
    translations: `longitud longitudine längengrad laengengrad länge laenge lengtegraad lengdegrad
      længdegrad längdgrad pituusaste długość délka долгота`.split(/\s+/),
  },
  HEIGHT_ROLE,
];

export const GRID_ROLES: readonly Role[] = [
  { key: 'easting', quantity: 'length', words: ['easting', 'east', 'x'], accepts: ['utm'] },
  { key: 'northing', quantity: 'length', words: ['northing', 'north', 'y'], accepts: ['utm'] },
  { ...HEIGHT_ROLE, words: [...HEIGHT_ROLE.words, 'z'], accepts: ['utm'] },
];

/** As a GIS exports a layer in degrees. Only the values can tell that it is one. */
export const DEGREES_AS_XY_ROLES: readonly Role[] = [
  { key: 'lat', quantity: 'latitude', words: ['y', 'ycoord'], isBare: true },
  { key: 'lon', quantity: 'longitude', words: ['x', 'xcoord'], isBare: true },
  { ...HEIGHT_ROLE, words: ['z', 'zcoord', ...HEIGHT_ROLE.words], isBare: true },
];

export const TIME_ROLE: Role = {
  key: 'time',
  quantity: 'time',
  words: `time timestamp datetime utc epoch gpst jst unixtime gpstime ts tow date zeit uhrzeit
    zeitstempel heure hora ora tijd czas datum fecha data`.split(/\s+/),
  accepts: ['s'],
};

// Not "track", which in a table is more often a course.
export const SEGMENT_ROLE: Role = {
  key: 'segment',
  quantity: 'label',
  words: ['segment', 'satellite'],
  isLenient: true,
};

export const SEPARATION_ROLE: Role = {
  key: 'separation',
  quantity: 'length',
  words: ['separation', 'undulation', 'geoidheight'],
  isLenient: true,
};

export const isCoordinateAngle = ({ quantity }: Role): boolean =>
  quantity === 'latitude' || quantity === 'longitude';

export const isAngle = (role: Role): boolean =>
  isCoordinateAngle(role) || role.quantity === 'circular';

export function suits(role: Role, { dimension }: Unit): boolean {
  return dimension === 'length' ? !isAngle(role) : role.quantity !== 'length';
}
