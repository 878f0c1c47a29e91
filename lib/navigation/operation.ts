// Turns a kernel or a formula into a public function: reads its arguments and its options.
import { checkNumber, checkRecord } from '../backend/errors.js';
import type { Kernel } from '../backend/kernel.js';
import { checkAngles, checkOptions, NO_OPTIONS, type Options } from '../backend/options.js';
import { orNull, twinOf, type Answer } from '../backend/row-formula.js';
import { field, mapRows, type Field, type RowFunction } from '../backend/rows.js';
import { checkEllipsoid } from '../geodetic/ellipsoid.js';
import { angleUnit, DEGREES, RADIANS, type AngleUnit } from '../math/angle-unit.js';
import { MEAN_RADIUS } from '../math/mean-radius.js';

/** The radius in metres of the sphere on which one minute of arc is one nautical mile. */
export const NAUTICAL_RADIUS = (1852 * 180 * 60) / Math.PI;

/** What a formula works on. On an ellipsoid, the radius is the equator's. */
export interface Surface {
  readonly radius: number;
  readonly flattening: number;
  readonly unit: AngleUnit;
}

export type Formula = (row: readonly number[], surface: Surface) => Answer;

/** The options that a kind of surface takes, and the kernel parameters that they give. */
export interface Model {
  readonly options: readonly string[];
  readonly parameters: (options: Options) => number[];
}

export function checkRadius(radius: unknown): number {
  if (radius === undefined) return MEAN_RADIUS;
  return checkNumber('options.radius', radius, 1e-100, 1e100, 'a radius from 1e-100 to 1e100');
}

export const SPHERE: Model = {
  options: ['out', 'backend', 'angles', 'radius'],
  parameters: ({ radius, angles }) => [checkRadius(radius), checkAngles(angles).quarterTurn],
};

export const ELLIPSOID: Model = {
  options: ['out', 'backend', 'angles', 'ellipsoid'],
  parameters: ({ ellipsoid, angles }) => {
    const { a, f } = checkEllipsoid(ellipsoid);
    return [a, checkAngles(angles).quarterTurn, f];
  },
};

export function surfaceOf(parameters: readonly number[]): Surface {
  return { radius: parameters[0], unit: angleUnit(parameters[1]), flattening: parameters[2] ?? 0 };
}

/** One argument of a public function: a record, or a bare number or column. */
export interface Argument {
  readonly fields: (unit: AngleUnit) => Field[];
  readonly read: (argument: unknown, values: unknown[]) => void;
}

function fieldNamed(name: string, unit: AngleUnit): Field {
  return /lat$/i.test(name) ? field(name, -unit.quarterTurn, unit.quarterTurn) : field(name);
}

export function bare(name: string): Argument {
  return {
    fields: (unit) => [fieldNamed(name, unit)],
    read: (argument, values) => values.push(argument),
  };
}

/** A record with these keys, which are finite or latitudes unless a Field says otherwise. */
export function record(name: string, ...keys: (string | Field)[]): Argument {
  const names = keys.map((key) => (typeof key === 'string' ? key : key.name));
  return {
    fields: (unit) =>
      keys.map((key) =>
        typeof key === 'string'
          ? fieldNamed(`${name}.${key}`, unit)
          : { ...key, name: `${name}.${key.name}` },
      ),
    read: (argument, values) => {
      const given = checkRecord(name, argument);
      for (const key of names) {
        const value = given[key];
        values.push(key === 'height' && value === undefined ? 0 : value);
      }
    },
  };
}

/** A latitude and a longitude. The commonest record, so it is read without a look-up by name. */
export function point(name: string): Argument {
  return {
    fields: record(name, 'lat', 'lon').fields,
    read: (argument, values) => {
      const { lat, lon } = checkRecord(name, argument);
      values.push(lat, lon);
    },
  };
}

export const FROM_TO = /* @__PURE__ */ ['from', 'to'].map(point);
export const FROM_TRAVEL = /* @__PURE__ */ (() => [
  point('from'),
  record('travel', 'course', 'distance'),
])();
export const FROM_TO_FRACTION = /* @__PURE__ */ (() => [...FROM_TO, bare('fraction')])();
export const LAT_LON = ['lat', 'lon'];

/** The function takes `args` and then options. Without `results` it gives a bare number or column. */
export function operation<Signature>(
  model: Model,
  args: readonly Argument[],
  how: Kernel | Formula,
  results?: readonly string[],
): Signature {
  const [inDegrees, inRadians] = [DEGREES, RADIANS].map((unit): RowFunction => {
    const fields = args.flatMap((argument) => argument.fields(unit));
    const kernel = typeof how === 'function' ? { twin: twinOf(fields, how, surfaceOf) } : how;
    const point: RowFunction['point'] =
      results === LAT_LON ? (row) => ({ lat: row[0][0], lon: row[1][0] }) : undefined;
    return { kernel, fields, results, point };
  });
  const defaults = model.parameters(NO_OPTIONS);
  return ((...given: unknown[]) => {
    const options = checkOptions(given[args.length], model.options);
    const parameters = options === NO_OPTIONS ? defaults : model.parameters(options);
    const values: unknown[] = [];
    for (let i = 0; i < args.length; i++) args[i].read(given[i], values);
    const f = parameters[1] === 90 ? inDegrees : inRadians;
    const result = mapRows(f, values, parameters, options);
    return results ? orNull(result, results, values) : result;
  }) as Signature;
}
