// Units as they are written in headers.

export interface Unit {
  readonly name: string;
  readonly dimension: 'length' | 'angle';
  /** In metres or degrees. */
  readonly size: number;
  /** The size of the plain unit, if this is a multiple of one, such as tens of degrees. */
  readonly base?: number;
  /** For degrees, minutes and seconds run together as one number: its degrees, or NaN. */
  readonly unpack?: (value: number) => number;
}

const unitNamed = (
  dimension: Unit['dimension'],
  size: number,
  names: string,
  more?: Partial<Unit>,
): [string, Unit][] => {
  const unit = { name: names.split(' ')[0], dimension, size, ...more };
  return names.split(' ').map((name) => [name, unit]);
};

/** `parts` follow the degrees. Times `shift`, the number has its point within the last of them. */
function packed(parts: 1 | 2, shift: number): Pick<Unit, 'unpack'> {
  return {
    unpack(value) {
      // 45.3 is a little less in binary, and must not come out as 45° 29′ 99.99″.
      const digits = Number((Math.abs(value) * shift).toPrecision(15));
      const last = digits % 100;
      const above = Math.round((digits - last) / 100);
      const [degrees, minutes] =
        parts === 1 ? [above, last] : [Math.floor(above / 100), (above % 100) + last / 60];
      return last <= 60 && minutes <= 60 && (parts === 1 || above % 100 < 60)
        ? Math.sign(value) * (degrees + minutes / 60)
        : NaN;
    },
  };
}

export const UNITS: ReadonlyMap<string, Unit> = new Map([
  ...unitNamed('length', 1, 'm metre metres meter meters metern mètres metros metri м'),
  ...unitNamed('length', 1000, 'km км kilometre kilometres kilometer kilometers'),
  ...unitNamed('length', 0.3048, 'ft foot feet ift fuß fuss pieds pies piedi pés voet'),
  ...unitNamed('length', 0.01, 'cm centimetres centimeters'),
  ...unitNamed('length', 0.001, 'mm millimetres millimeters'),
  ...unitNamed('length', 0.1, 'dm'),
  ...unitNamed('length', 1200 / 3937, 'usft ftus sft'),
  ...unitNamed('length', 304.8, 'kft'),
  ...unitNamed('length', 0.0254, 'inch inches'),
  ...unitNamed('length', 0.9144, 'yd yard yards'),
  ...unitNamed('length', 1609.344, 'mi mile miles'),
  ...unitNamed('length', 1852, 'nmi NM'),
  ...unitNamed(
    'angle',
    1,
    'deg degs degree degrees dd dms degrés grados graus gradi graden grader',
  ),
  ...unitNamed(
    'angle',
    180 / Math.PI,
    'rad rads radian radians radianes radiant radianti bogenmaß',
  ),
  ...unitNamed('angle', 0.18 / Math.PI, 'mrad'),
  ...unitNamed('angle', 0.9, 'gon gons gradians'),
  ...unitNamed('angle', 1 / 60, 'arcmin'),
  ...unitNamed('angle', 1 / 3600, 'arcsec'),
  ...unitNamed('angle', 1 / 3.6e6, 'mas'),
  ...unitNamed('angle', 180 / 2 ** 31, 'semicircles semicircle'),
  ...unitNamed('angle', 1e-7, 'e7 dege7'),
  ...unitNamed('angle', 1e-6, 'e6 dege6 microdegrees'),
  ...unitNamed('angle', 1, 'ddmm', packed(1, 1)),
  ...unitNamed('angle', 1, 'ddmmss', packed(2, 1)),
  ...unitNamed('angle', 1, 'dd.mmss', packed(2, 1e4)),
]);

export const LENGTH_UNITS = [
  'm',
  'km',
  'ft',
  'cm',
  'mm',
  'dm',
  'usft',
  'kft',
  'inch',
  'yd',
  'mi',
  'nmi',
  'NM',
] as const;
export const ANGLE_UNITS = [
  'deg',
  'rad',
  'mrad',
  'gon',
  'arcmin',
  'arcsec',
  'mas',
  'semicircles',
  'e7',
  'e6',
  'ddmm',
  'ddmmss',
  'dd.mmss',
] as const;

/** Metres an hour, for weights whose cells name their unit. */
export const SPEEDS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    'm/s': 3600,
    'km/h': 1000,
    kph: 1000,
    kmh: 1000,
    mph: 1609.344,
    'ft/s': 1097.28,
    kt: 1852,
    kts: 1852,
    kn: 1852,
    knots: 1852,
  }),
);

/** Units that are not read, or that have several sizes. To take one for a remark would misread it. */
export const OTHER_UNITS = new Set(
  `grad grads grade grades mil mils turn turns rev revs cycles hours hr bam arcminutes arcseconds
  arc minutes seconds min sec urad μrad microrad microradians milliradians mdeg udeg μdeg nanodeg
  millidegrees nanodegrees cubit cubits fathom fathoms fm ftm furlong furlongs chain chains ch link
  links rod rods league leagues hm dam um μm nm au re radii gpm gpdm fl flight hft hpa mbar mb pa
  kpa inhg psi px pixel pixels counts lsb scaled unit units percent floors storeys g kt kts knots
  decimetres decimeters kilofeet`.split(/\s+/),
);
