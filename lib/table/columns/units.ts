// Units as they are written in headers.

export interface Unit {
  readonly dimension: 'length' | 'angle';
  /** In metres or degrees. */
  readonly size: number;
}

const spelt = (dimension: Unit['dimension'], size: number, names: string): [string, Unit][] => {
  const unit = { dimension, size };
  return names.split(' ').map((name) => [name, unit]);
};

export const UNITS: ReadonlyMap<string, Unit> = new Map([
  ...spelt('length', 1, 'm metre metres meter meters'),
  ...spelt('length', 1000, 'km kilometre kilometres kilometer kilometers'),
  ...spelt('length', 0.01, 'cm'),
  ...spelt('length', 0.001, 'mm'),
  ...spelt('length', 0.3048, 'ft foot feet'),
  ...spelt('length', 1200 / 3937, 'usft ftus'),
  ...spelt('length', 0.9144, 'yd yards'),
  ...spelt('length', 1609.344, 'mi miles'),
  ...spelt('length', 1852, 'nmi'),
  ...spelt('angle', 1, 'deg degree degrees dd dms'),
  ...spelt('angle', 180 / Math.PI, 'rad radian radians'),
  ...spelt('angle', 0.9, 'gon'),
  ...spelt('angle', 180 / 2 ** 31, 'semicircles'),
  ...spelt('angle', 1e-7, 'e7 dege7'),
]);

export const LENGTH_UNITS = ['m', 'km', 'ft', 'cm', 'mm'] as const;
