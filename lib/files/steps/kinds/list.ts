// Every kind of position. Grids and orbits are loaded only for a conversion that may need them.
import { ECEF_KIND, GEODETIC_KIND } from './basic.js';
import type { Kind } from './kind.js';
import { LOCAL_KINDS } from './local.js';
import { systemKind } from './system.js';

const KINDS = {
  geodetic: () => GEODETIC_KIND,
  ecef: () => ECEF_KIND,
  enu: () => LOCAL_KINDS.enu,
  ned: () => LOCAL_KINDS.ned,
  aer: () => LOCAL_KINDS.aer,
  utm: async () => (await import('./grids.js')).GRIDS.utm,
  mgrs: async () => (await import('./grids.js')).GRIDS.mgrs,
  'web-mercator': async () => (await import('./grids.js')).GRIDS['web-mercator'],
  teme: async () => (await import('./inertial.js')).INERTIAL_KINDS.teme,
  gcrf: async () => (await import('./inertial.js')).INERTIAL_KINDS.gcrf,
} satisfies Record<string, () => Kind | Promise<Kind>>;

export type KindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

/** Web Mercator, TEME and GCRF look like UTM and ECEF, so they must be asked for. */
export const KNOWN_BY_NAME: readonly KindName[] = [
  'ecef',
  'geodetic',
  'mgrs',
  'enu',
  'ned',
  'aer',
  'utm',
];

export const isKindName = (name: string): name is KindName => Object.hasOwn(KINDS, name);

/** Anything else is the definition of a coordinate reference system. */
export const kindNamed = async (name: string): Promise<Kind> =>
  isKindName(name) ? KINDS[name]() : systemKind(name);

/** Whether it is meant as a definition, and is not a misspelled kind. */
export const isDefinition = (text: string): boolean =>
  /^\s*(?:\d+\s*$|(?:EPSG|ESRI|urn|OGC|CRS|https?):|[+{]|proj=|\w+\s*[[(])/i.test(text);
