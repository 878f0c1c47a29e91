import { checkAngles, checkChoice, defineRows } from '../../runtime/index.js';
import type {
  AnglesOption,
  BackendOption,
  Kernel,
  OptionSet,
  OutOption,
  RowFunction,
  UnitOption,
} from '../../runtime/index.js';
import {
  ECEF,
  GEODETIC,
  GEODETIC_BY_TIER,
  geodeticParameters,
  N_VECTOR_BY_TIER,
  N_VECTOR_POSITION,
} from '../geodetic/index.js';
import type { Ecef, Ellipsoid, GeodeticParameters } from '../geodetic/index.js';
import { operationCount, type Design, type Form, type Limits, type MaxError } from './design.js';
import { GEODETIC_KERNEL, N_VECTOR_KERNEL, packParameters } from './polynomial-forms.js';
import { save, type SavedDesign } from './saved.js';
import { LANGUAGES, toSource, type Language } from './source.js';

export interface ConvertOptions<Result>
  extends OutOption<Result>, BackendOption, AnglesOption, UnitOption {}

export interface Converter<Position> {
  readonly form: Form;
  readonly limits: Readonly<Limits>;
  readonly heights: readonly [number, number];
  readonly ellipsoid: Ellipsoid;
  /** Bounds within `heights`, from a dense grid with a margin. */
  readonly maxError: Readonly<MaxError>;
  /**
   * Converts ECEF positions, within `maxError`. Positions outside `heights` take a slower route, as
   * accurate as `ecefToGeodetic`.
   *
   * @throws RangeError for a single row with an infinite value.
   * @usage `({ x, y, z }, options?) => { lat, lon, height } | { nx, ny, nz, height }`
   * @example
   * const converter = designConverter({ heights: [0, 0], horizontal: 200, vertical: 20 });
   * const { lon } = converter.convert({ x: [6378137, 0], y: [0, 6378137], z: 0 });
   * Math.round(lon[1]); // 90
   */
  convert: RowFunction<[position: Ecef], Position, Omit<ConvertOptions<never>, 'out'>, 'any'>;
  /**
   * The converter as a source file, which needs only the language's own math library.
   *
   * @throws RangeError for another language.
   * @example
   * const converter = designConverter({ heights: [0, 0], horizontal: 200, vertical: 20 });
   * const file = converter.source('c');
   */
  source(language: Language): string;
  /**
   * What `JSON.stringify` saves and `loadConverter` reads.
   *
   * @example
   * const converter = designConverter({ heights: [0, 0], horizontal: 200, vertical: 20 });
   * converter.toJSON().heights; // [0, 0]
   */
  toJSON(): SavedDesign;
}

// Past these counts the built-in conversion, at full accuracy, is the quicker way to the answer.
const BUILT_IN_OPERATIONS = { geodetic: 80, nVector: 45 };

function conversionOf(design: Design, isBuiltIn: boolean): unknown {
  const { form, ellipsoid } = design;
  const outputs = form === 'nVector' ? N_VECTOR_POSITION : GEODETIC;
  const own = form === 'nVector' ? N_VECTOR_KERNEL : GEODETIC_KERNEL;
  const options: OptionSet<AnglesOption, GeodeticParameters> = {
    names: ['angles'],
    parameters: ({ angles }) =>
      isBuiltIn
        ? geodeticParameters({ angles, ellipsoid })
        : packParameters(design, checkAngles(angles)),
  };
  const builtIn = form === 'nVector' ? N_VECTOR_BY_TIER : GEODETIC_BY_TIER;
  const kernel = isBuiltIn ? builtIn : (own as Kernel<GeodeticParameters>);
  return defineRows({ inputs: ECEF, outputs, options, flat: 'any', kernel });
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
    convert: conversionOf(design, design.defers && dearer) as Converter<Position>['convert'],
    source: (language) => toSource(design, checkChoice('language', language, LANGUAGES)),
    toJSON: () => save(design),
  };
}
