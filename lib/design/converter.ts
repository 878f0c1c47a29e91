import { isColumn, type Column, type Columns, type ColumnsIn } from '../backend/columns.js';
import { checkChoice } from '../backend/errors.js';
import {
  checkAngles,
  checkOptions,
  type AnglesOption,
  type BackendOption,
  type OutOption,
} from '../backend/options.js';
import { field, mapInterleaved, mapRows, type RowFunction } from '../backend/rows.js';
import { ECEF, GEODETIC, N_VECTOR_POSITION, readPosition } from '../geodetic/conversion.js';
import type { Ellipsoid } from '../geodetic/ellipsoid.js';
import { ecefToGeodetic } from '../geodetic/geodetic.js';
import { ecefToNVector } from '../geodetic/n-vector.js';
import type { Ecef } from '../geodetic/positions.js';
import { DEGREES, RADIANS } from '../math/angle-unit.js';
import { operationCount, type Design, type Form, type Limits, type MaxError } from './design.js';
import { GEODETIC_KERNEL, N_VECTOR_KERNEL, packParameters } from './polynomial-forms.js';
import { save, type SavedDesign } from './saved.js';
import { LANGUAGES, toSource, type Language } from './source.js';

export interface ConvertOptions<Result> extends OutOption<Result>, BackendOption, AnglesOption {}

export interface Converter<Position> {
  readonly form: Form;
  readonly limits: Readonly<Limits>;
  readonly heights: readonly [number, number];
  readonly ellipsoid: Ellipsoid;
  /** Bounds within `heights`, from a dense grid with a margin. */
  readonly maxError: Readonly<MaxError>;
  /** Positions outside `heights` take a slower route, as accurate as `ecefToGeodetic`. */
  convert(point: Ecef, options?: ConvertOptions<Position>): Position;
  convert(interleaved: Column, options?: ConvertOptions<Float64Array>): Float64Array;
  convert(columns: ColumnsIn<Ecef>, options?: ConvertOptions<Columns<Position>>): Columns<Position>;
  /** A file that needs nothing but the language's own mathematics. */
  source(language: Language): string;
  /** What `JSON.stringify` saves and `loadConverter` reads. */
  toJSON(): SavedDesign;
}

// Past these counts the built-in conversion, at full accuracy, is the quicker way to the answer.
const BUILT_IN_OPERATIONS = { geodetic: 80, nVector: 45 };

const OPTIONS = ['out', 'backend', 'angles'];

type Convert = (points: unknown, options?: unknown) => unknown;

function ownPolynomials(design: Design): Convert {
  const [kernel, { names, point }] =
    design.form === 'nVector' ? [N_VECTOR_KERNEL, N_VECTOR_POSITION] : [GEODETIC_KERNEL, GEODETIC];
  const rows: RowFunction = {
    kernel,
    fields: ECEF.names.map((name) => field(name)),
    results: names,
    point,
  };
  const [inDegrees, inRadians] = [DEGREES, RADIANS].map((unit) => packParameters(design, unit));
  return (points, given) => {
    const options = checkOptions(given, OPTIONS);
    const parameters = checkAngles(options.angles) === DEGREES ? inDegrees : inRadians;
    return isColumn(points)
      ? mapInterleaved(rows, points, parameters, options)
      : mapRows(rows, readPosition(ECEF, points), parameters, options);
  };
}

function builtIn({ form, ellipsoid }: Design): Convert {
  const convert = (form === 'nVector' ? ecefToNVector : ecefToGeodetic) as Convert;
  return (points, given) => {
    const { out, backend, angles } = checkOptions(given, OPTIONS);
    return convert(points, { out, backend, angles, ellipsoid });
  };
}

export function converterFor<Position>(design: Design): Converter<Position> {
  const { form, limits, heights, ellipsoid, maxError } = structuredClone(design);
  const dearer =
    operationCount(form, limits) > BUILT_IN_OPERATIONS[form === 'nVector' ? form : 'geodetic'];
  return {
    form,
    limits,
    heights,
    ellipsoid,
    maxError,
    convert: (design.defers && dearer ? builtIn : ownPolynomials)(
      design,
    ) as Converter<Position>['convert'],
    source: (language) => toSource(design, checkChoice('language', language, LANGUAGES)),
    toJSON: () => save(design),
  };
}
