// The methods of projection, by what each notation calls them. A new one is a file in
// subjects/projection/methods and a line here.
import { wrapDegrees } from '../../../math/index.js';
import { nameKey } from '../../datum/index.js';
import type { Ellipsoid } from '../../geodetic/index.js';
import {
  albers,
  authalicRadius,
  azimuthalEquidistant,
  cassini,
  colombiaUrban,
  cylindricalEqualArea,
  doubleStereographic,
  equidistantCylindrical,
  hotineFromCentre,
  hotineFromEquator,
  krovak,
  lambertAzimuthal,
  lambertConic,
  mercator,
  polyconic,
  stereographic,
  transverseMercatorSteps,
} from '../../projection/index.js';
import type { MapDefinition, MapSteps } from '../../projection/index.js';
import { badDefinition, quoted, type Crs } from './model.js';

export type Role = Exclude<keyof MapDefinition, 'ellipsoid'>;
export type Values = { [R in Role]?: number };

export interface Method {
  /** EPSG's. */
  readonly codes: readonly number[];
  /** EPSG's first, and then those of WKT 1 and of ESRI. */
  readonly names: readonly string[];
  /** What it takes beside a central meridian and a false origin. */
  readonly roles: readonly Role[];
  readonly make: (definition: MapDefinition) => MapSteps;
  /** −1 where it counts west, and where it counts south. */
  readonly signs?: readonly [number, number];
}

const onSphere =
  (radius: (ellipsoid: Ellipsoid) => number, make: Method['make']): Method['make'] =>
  (definition) =>
    make({ ...definition, ellipsoid: { a: radius(definition.ellipsoid), f: 0 } });
const equatorial = ({ a }: Ellipsoid): number => a;

/** For a method that counts the other way from its false origin. */
const mirrored =
  (make: Method['make'], north: number): Method['make'] =>
  (definition) =>
    make({
      ...definition,
      falseEasting: -definition.falseEasting,
      falseNorthing: north * definition.falseNorthing,
    });

/** WKT 1 gives the standard parallel as the origin's latitude. */
const polar: Method['make'] = (definition) => {
  const { lat0, lat1 = lat0 } = definition;
  return stereographic({ ...definition, lat0: lat1 < 0 ? -90 : 90, lat1 });
};

const method = (
  codes: number[],
  names: string,
  roles: Role[],
  make: Method['make'],
  signs?: Method['signs'],
): Method => ({ codes, names: names.split(';'), roles, make, signs });

const AT_ORIGIN: Role[] = ['lat0', 'scale'];
const CONIC: Role[] = ['lat0', 'lat1', 'lat2'];
const SKEW: Role[] = [...AT_ORIGIN, 'azimuth', 'gridAngle'];
const KROVAK: Role[] = [...AT_ORIGIN, 'azimuth', 'lat1'];

// prettier-ignore
const METHODS: readonly Method[] = [
  method([9807, 1111], 'Transverse Mercator;Transverse Mercator 3D;Gauss_Kruger;Transverse_Mercator_Complex',
    AT_ORIGIN, transverseMercatorSteps),
  method([9808], 'Transverse Mercator (South Orientated)',
    AT_ORIGIN, mirrored(transverseMercatorSteps, -1), [-1, -1]),
  method([9801, 9802, 1051, 1102], 'Lambert Conic Conformal;Lambert Conic Conformal (1SP);Lambert Conic Conformal (2SP);' +
    'Lambert Conic Conformal (2SP Michigan);Lambert Conic Conformal (1SP variant B);Lambert_Conformal_Conic;' +
    'Lambert_Conformal_Conic_1SP;Lambert_Conformal_Conic_2SP', [...CONIC, 'scale'], lambertConic),
  method([9826], 'Lambert Conic Conformal (West Orientated)', AT_ORIGIN, mirrored(lambertConic, 1), [-1, 1]),
  method([9822], 'Albers Equal Area;Albers;Albers_Conic_Equal_Area', CONIC, albers),
  method([9820], 'Lambert Azimuthal Equal Area', ['lat0'], lambertAzimuthal),
  method([1027], 'Lambert Azimuthal Equal Area (Spherical)', ['lat0'], onSphere(authalicRadius, lambertAzimuthal)),
  method([9810, 9829], 'Polar Stereographic;Polar Stereographic (variant A);Polar Stereographic (variant B);' +
    'Stereographic_North_Pole;Stereographic_South_Pole', [...AT_ORIGIN, 'lat1'], polar),
  method([9809], 'Oblique Stereographic;Double_Stereographic', AT_ORIGIN, doubleStereographic),
  method([], 'Stereographic', AT_ORIGIN, stereographic),
  method([9812], 'Hotine Oblique Mercator (variant A);Hotine_Oblique_Mercator;' +
    'Hotine_Oblique_Mercator_Azimuth_Natural_Origin;Rectified_Skew_Orthomorphic_Natural_Origin', SKEW, hotineFromEquator),
  method([9815], 'Hotine Oblique Mercator (variant B);Hotine_Oblique_Mercator_Azimuth_Center;' +
    'Rectified_Skew_Orthomorphic_Center;Oblique_Mercator;Swiss_Oblique_Cylindrical', SKEW, hotineFromCentre),
  method([9804, 9805], 'Mercator;Mercator (variant A);Mercator (variant B);Mercator_1SP;Mercator_2SP',
    ['scale', 'lat1'], mercator),
  method([1024, 9841], 'Popular Visualisation Pseudo Mercator;Mercator_Auxiliary_Sphere;Mercator (1SP) (Spherical)',
    ['lat1'], onSphere(equatorial, mercator)),
  method([9806], 'Cassini-Soldner;Cassini', ['lat0'], cassini),
  method([1052], 'Colombia Urban;IGAC_Plano_Cartesiano', ['lat0', 'height'], colombiaUrban),
  method([9819], 'Krovak', KROVAK, krovak, [-1, -1]),
  method([1041], 'Krovak (North Orientated)', KROVAK, krovak),
  method([9818], 'American Polyconic;Polyconic', ['lat0'], polyconic),
  method([1028, 9842], 'Equidistant Cylindrical;Equirectangular;Equidistant_Cylindrical_Ellipsoidal',
    ['lat0', 'lat1'], equidistantCylindrical),
  method([1029, 9823], 'Equidistant Cylindrical (Spherical);Equidistant_Cylindrical;Plate_Carree',
    ['lat0', 'lat1'], onSphere(equatorial, equidistantCylindrical)),
  method([9835], 'Lambert Cylindrical Equal Area;Cylindrical_Equal_Area;Behrmann', ['lat1', 'scale'], cylindricalEqualArea),
  method([9834], 'Lambert Cylindrical Equal Area (Spherical)', ['lat1'], onSphere(authalicRadius, cylindricalEqualArea)),
  method([1125], 'Azimuthal Equidistant', ['lat0'], azimuthalEquidistant),
];

/** An exact name comes first, since ESRI's Equidistant_Cylindrical is not EPSG's. */
export function findMethod(code: number | undefined, name: string): Method {
  const key = nameKey(name);
  const found =
    code === undefined
      ? (METHODS.find(({ names }) => names.includes(name)) ??
        METHODS.find(({ names }) => names.some((own) => nameKey(own) === key)))
      : METHODS.find(({ codes }) => codes.includes(code));
  if (found) return found;
  throw badDefinition(
    `The projection method ${quoted(name)} is not supported. docs/crs.md lists the supported ones; PROJ has more`,
    'UNSUPPORTED',
  );
}

const inDegrees = (most: number): [number, number] => [-most, most];

const LIMITS: Record<Role, readonly [min: number, max: number]> = {
  lat0: inDegrees(90),
  lon0: inDegrees(360),
  scale: [0.1, 10],
  falseEasting: [-1e9, 1e9],
  falseNorthing: [-1e9, 1e9],
  lat1: inDegrees(90),
  lat2: inDegrees(90),
  azimuth: inDegrees(360),
  gridAngle: inDegrees(360),
  height: [-1e5, 1e5],
};

export const ROLES = Object.keys(LIMITS) as Role[];

/** `names` are what the definition calls its parameters. One that a method does not take must be neutral. */
export function projected(
  base: Crs,
  { roles, make, signs = [1, 1], names: [name] }: Method,
  values: Values,
  names: { [R in Role]?: string } = {},
  ellipsoid = base.datum.ellipsoid,
): Crs {
  const taken: Values = {};
  for (const role of ROLES) {
    const [value, [min, max], called] = [values[role], LIMITS[role], quoted(names[role] ?? role)];
    if (value === undefined) continue;
    if (!(value >= min && value <= max))
      throw badDefinition(`The parameter ${called} must be from ${min} to ${max}, but is ${value}`);
    if (roles.includes(role) || role === 'lon0' || role.startsWith('false')) taken[role] = value;
    else if (value !== (role === 'scale' ? 1 : 0))
      throw badDefinition(
        `${name} does not take the parameter ${called}. Remove it, if it is not meant`,
        'UNSUPPORTED',
      );
  }
  const lon0 = wrapDegrees((taken.lon0 ?? 0) + base.primeMeridian);
  const steps = make({
    ellipsoid,
    lat0: 0,
    scale: 1,
    falseEasting: 0,
    falseNorthing: 0,
    ...taken,
    lon0,
  });
  return { ...base, code: undefined, kind: 'projected', signs, projection: { ...steps, name } };
}
