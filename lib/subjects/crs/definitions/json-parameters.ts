// The parameters of projections and of datum shifts, by what EPSG, WKT 1 and ESRI call them.
import { inUnits, nameKey, USUAL_UNITS, type Operation } from '../../datum/index.js';
import {
  DEGREE,
  epsgCodeOf,
  listAt,
  measureOf,
  objectAt,
  textAt,
  type JsonObject,
} from './json-values.js';
import { findMethod, ROLES, type Method, type Role, type Values } from './methods.js';
import { badDefinition, quoted } from './model.js';

// prettier-ignore
const NAMES: Record<Role, readonly (string | number)[]> = {
  lat0: [8801, 8811, 8821, 'latitude of natural origin', 'latitude of projection centre', 'latitude of false origin',
    'latitude_of_origin', 'latitude_of_center'],
  lon0: [8802, 8812, 8822, 8833, 'longitude of natural origin', 'longitude of projection centre',
    'longitude of false origin', 'longitude of origin', 'central_meridian', 'longitude_of_center'],
  scale: [8805, 8815, 8819, 1038, 'scale factor at natural origin', 'scale factor at projection centre',
    'scale factor on initial line', 'scale factor on pseudo standard parallel', 'ellipsoid scaling factor', 'scale_factor'],
  falseEasting: [8806, 8816, 8826, 'false easting', 'easting at projection centre', 'easting at false origin'],
  falseNorthing: [8807, 8817, 8827, 'false northing', 'northing at projection centre', 'northing at false origin'],
  lat1: [8823, 8832, 8818, 'latitude of 1st standard parallel', 'latitude of standard parallel',
    'latitude of pseudo standard parallel', 'standard_parallel_1', 'pseudo_standard_parallel_1'],
  lat2: [8824, 'latitude of 2nd standard parallel', 'standard_parallel_2'],
  azimuth: [8813, 1036, 'azimuth at projection centre', 'azimuth of initial line', 'co-latitude of cone axis', 'azimuth'],
  gridAngle: [8814, 'angle from rectified to skew grid', 'rectified_grid_angle', 'xy_plane_rotation'],
  height: [1039, 'projection plane origin height', 'height'],
};

export const roleOf = (code: number | undefined, name: string): Role | undefined =>
  ROLES.find((role) =>
    NAMES[role].some((own) =>
      typeof own === 'number' ? own === code : code === undefined && nameKey(own) === nameKey(name),
    ),
  );

/** ESRI's, at the values that change nothing. */
const NEUTRAL: Readonly<Record<string, number>> = { auxiliaryspheretype: 0, xscale: 1, yscale: 1 };

const unknown = (name: string): RangeError =>
  badDefinition(
    `The parameter ${quoted(name)} is not understood here. Remove it, if it changes nothing`,
    'UNSUPPORTED',
  );

export interface Conversion {
  readonly method: Method;
  readonly values: Values;
  readonly names: { [R in Role]?: string };
}

/** Parameters with no unit are in the system's: `radians` for angles, and `metres` for lengths. */
export function readConversion(
  conversion: JsonObject,
  radians: number,
  metres: number,
): Conversion {
  const stated = objectAt(conversion, 'method');
  let method = findMethod(epsgCodeOf(stated), textAt(stated, 'name'));
  const values: Values = {};
  const names: Conversion['names'] = {};
  const parameters = listAt(conversion, 'parameters');
  const valueOf = (key: string): unknown =>
    parameters.find((parameter) => nameKey(textAt(parameter, 'name')) === key)?.value;
  // ESRI turns Krovak's axes east and north by a mirror and a right angle.
  const isTurned =
    method.codes.includes(9819) && valueOf('xscale') === -1 && valueOf('xyplanerotation') === 90;
  if (isTurned) method = findMethod(1041, '');
  for (const parameter of parameters) {
    const name = textAt(parameter, 'name');
    const key = nameKey(name);
    if (
      NEUTRAL[key] === parameter.value ||
      (isTurned && (key === 'xscale' || key === 'xyplanerotation'))
    )
      continue;
    // Lambert's variant B has both origins, and touches at the natural one.
    const role =
      key === 'latitudeofnaturalorigin' && valueOf('latitudeoffalseorigin') !== undefined
        ? 'lat1'
        : roleOf(epsgCodeOf(parameter), name);
    if (!role) throw unknown(name);
    const value =
      role === 'scale'
        ? measureOf(name, parameter, 1)
        : role === 'height' || role.startsWith('false')
          ? measureOf(name, parameter, 1, metres)
          : measureOf(name, parameter, DEGREE, radians);
    if ((values[role] ?? value) !== value)
      throw badDefinition(`The parameters ${quoted(names[role])} and ${quoted(name)} disagree`);
    [values[role], names[role]] = [value, name];
  }
  // ESRI's way to say that it counts west and south.
  if (method.codes.includes(9807) && (values.scale ?? 1) < 0)
    [method, values.scale] = [findMethod(9808, ''), -(values.scale ?? 1)];
  if (textAt(stated, 'name') === 'Behrmann') values.lat1 ??= 30;
  return { method, values, names };
}

const SHIFT_NAMES = [
  ...['translation', 'rotation'].flatMap((what) => [...'xyz'].map((axis) => `${axis}axis${what}`)),
  'scaledifference',
  ...[1, 2, 3].map((i) => `ordinate${i}ofevaluationpoint`),
];

/** That of a bound system. */
export function readShift(transformation: JsonObject): Pick<Operation, 'similarity' | 'files'> {
  const method = textAt(objectAt(transformation, 'method'), 'name');
  const parameters = listAt(transformation, 'parameters');
  if (/^(NTv2|HORIZONTAL_SHIFT_GTIFF)$/.test(method) && parameters.length === 1)
    return {
      files: textAt(parameters[0], 'value')
        .split(',')
        .map((file) => [file]),
    };
  const [, vector, frame] =
    /^(?:(Geocentric translations|Position Vector transformation|Molodensky-Badekas \(PV)|(Coordinate Frame rotation(?! full)|Molodensky-Badekas \(CF))/i.exec(
      method,
    ) ?? [];
  if (!vector && !frame)
    throw badDefinition(
      `The datum shift ${quoted(method)} is not one that pelorus has`,
      'UNSUPPORTED',
    );
  const numbers = SHIFT_NAMES.map(() => 0);
  for (const parameter of parameters) {
    const name = textAt(parameter, 'name');
    const at = SHIFT_NAMES.indexOf(nameKey(name));
    if (at < 0) throw unknown(name);
    numbers[at] = measureOf(name, parameter, at < 7 ? USUAL_UNITS[Math.floor(at / 3)] : 1);
  }
  return {
    similarity: {
      values: inUnits(numbers.slice(0, 7), USUAL_UNITS, vector ? 1 : -1),
      pivot: numbers.slice(7),
    },
  };
}
