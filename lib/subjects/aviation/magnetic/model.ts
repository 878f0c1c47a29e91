// The World Magnetic Model, for positions and dates in every shape.
import type { PlainObject } from '../../../generated/record-access.js';
import {
  aliasesOf,
  ANGLE,
  checkRecord,
  defineRows,
  guarded,
  isColumn,
  isObject,
  isRecords,
  isStrided,
  LATITUDE,
  LONGITUDE,
  number,
  NUMBER,
  orElse,
  orMissing,
  peek,
  readColumn,
  refuseLookalikes,
  typeError,
  valueIn,
  warnOnce,
  wrongType,
  type AnglesOption,
  type AsyncOptions,
  type BackendOption,
  type CallOptions,
  type FloatsOut,
  type Given,
  type HasAsync,
  type OneOrMany,
  type Options,
  type Preparer,
  type Settled,
  type Uninferred,
  type Variant,
} from '../../../runtime/index.js';
import { LAT_LON, type Place } from '../../geodetic/index.js';
import { altitude } from '../fields.js';
import { FOOT, MAGNETIC_PARAMETERS } from '../parameters.js';
import { builtInCoefficients, parseCoefficients, type Coefficients } from './coefficients.js';
import { decimalYear, decimalYearOrNaN, yearOfTime } from './dates.js';
import { fieldTwin, modelOf } from './field.js';

interface Elements {
  /** From true north to magnetic north, east-positive. */
  variation: number;
  /** The dip below the horizontal. */
  inclination: number;
  /** The field's strength in nanoteslas, and that of its horizontal part. */
  strengthNt: number;
  horizontalNt: number;
}

type Flag<Value> = Value extends number ? boolean : Value;

export interface MagneticVariation<Value = number> extends Record<keyof Elements, Value> {
  /** The horizontal field is under 6,000 nT, so a compass may be inaccurate. In columns, 1 or 0. */
  caution: Flag<Value>;
  /** It is under 2,000 nT, so neither a compass nor the variation can be relied on. */
  blackout: Flag<Value>;
  /** The date, or any in a column, is outside the model's five years. */
  outOfDate: boolean;
}

/** Heights are above the ellipsoid, and 0 by default. */
export interface MagneticPlace extends Place {
  altitudeFt?: number;
  /** A Date, an ISO 8601 date, or a decimal year. The default is now. */
  date?: Date | string | number;
  /** In place of `date`. A number here is milliseconds since 1970. */
  time?: Date | string | number;
}

type Made<C, R> = OneOrMany<
  R,
  OneOrMany<C, MagneticVariation, MagneticVariation<Float64Array>>,
  MagneticVariation[]
>;
type Shaped<C, R, Out> = OneOrMany<Out, Made<C, R>, Uninferred<Out> & { outOfDate: boolean }>;

export interface MagneticCalls<Options, Async> {
  <C = never, R = never, Out extends { variation: OneOrMany<C | R, number, FloatsOut> } = never>(
    input: Given<MagneticPlace, 'none', C, R, never>,
    options?: CallOptions<Options, Out>,
  ): Settled<Shaped<C, R, Out>, Async>;
}

export interface MagneticFunction
  extends
    MagneticCalls<AnglesOption & BackendOption, false>,
    HasAsync<MagneticCalls<AnglesOption & BackendOption & AsyncOptions, true>> {}

export interface MagneticModel {
  /** As the file gives it, such as 'WMM-2025'. */
  readonly name: string;
  /** The first of its five years. */
  readonly epoch: number;
  /**
   * `magneticVariation` by this model.
   *
   * @throws RangeError for a single row with a latitude beyond ±90° or an invalid date.
   * @usage `({ lat, lon, altitudeFt? | height?, date? | time? }, options?) => MagneticVariation`
   * @example
   * const variationBy = (file) => loadMagneticModel(file).magneticVariation({ lat: 52, lon: 4 });
   */
  readonly magneticVariation: MagneticFunction;
}

const LIFE = 5;
// Holds the year of any Date, but no count of seconds since 1970.
const YEAR = number(-3e5, 3e5);
const FURTHER = {
  inclination: ANGLE,
  strengthNt: NUMBER,
  horizontalNt: NUMBER,
  caution: NUMBER,
  blackout: NUMBER,
};

/** Whether the height is `altitudeFt`. Otherwise it is in metres, under any of its names. */
function isInFeet(input: PlainObject): boolean {
  const rows = isRecords(input) ? input.list : [input];
  const valueAt = (i: number, field: string): unknown =>
    isRecords(input) ? valueIn(input, i, field) : input[field];
  const hasMetres = (item: unknown, i: number): boolean =>
    isObject(item) &&
    (valueAt(i, 'height') ?? item[aliasesOf(item).height ?? ''] ?? undefined) !== undefined;
  if (peek(input, 'altitudeFt') === undefined) {
    const first = rows.find(isObject);
    if (first && !rows.some(hasMetres) && !aliasesOf(first).height)
      refuseLookalikes(input, 'altitudeFt', /^alt(?:itude)?(?:ft|k?m)?$/i);
    return input.height === null;
  }
  if (rows.some((item, i) => valueAt(i, 'altitudeFt') === undefined && hasMetres(item, i)))
    throw typeError(
      'Expected the items of list to have altitudeFt or else height, but some have each',
    );
  return true;
}

/** From `time`, as other entries call it. Undefined if there is none, or it is no moment. */
function yearsOfTimes(input: PlainObject): number | Float64Array | undefined {
  if (peek(input, 'time') === undefined) return undefined;
  const given = isRecords(input) ? input.list.map((_, i) => valueIn(input, i, 'time')) : input.time;
  const times = isStrided(given) ? readColumn('time', given) : given;
  const years = isColumn(times) ? Float64Array.from(times, yearOfTime) : yearOfTime(times);
  if (typeof years === 'number' ? years >= 0 : years.some((year) => year >= 0)) return years;
  warnOnce(
    'PELORUS_DATE',
    "pelorus took today's magnetic field, because time is not a Date, an ISO 8601 date or milliseconds since 1970. Give date",
  );
  return undefined;
}

function yearsOf(given: unknown): number | Float64Array {
  const input = checkRecord('the input', given);
  const isStated = peek(input, 'date') !== undefined;
  if (!isStated) refuseLookalikes(input, 'date', /^year$/);
  const timed = isStated ? undefined : yearsOfTimes(input);
  if (timed !== undefined) return timed;
  if (isRecords(input)) {
    const now = input.sources.date ? undefined : decimalYear('date', new Date());
    return Float64Array.from(input.list, (item, i) => {
      const date = isObject(item) || !isStated ? valueIn(input, i, 'date') : null;
      const read = (): number =>
        date === undefined && now ? now : decimalYearOrNaN(`list[${i}].date`, date);
      return input.invalid === 'missing' ? orMissing(read) : read();
    });
  }
  const { date = new Date() } = input;
  if (Array.isArray(date))
    return Float64Array.from(date, (one, i) => decimalYearOrNaN(`date[${i}]`, one));
  return isColumn(date) || isStrided(date) ? readColumn('date', date) : decimalYear('date', date);
}

function flag(result: PlainObject, outOfDate: boolean): PlainObject {
  const isOneRow = typeof result.caution === 'number';
  const zones = isOneRow && { caution: result.caution === 1, blackout: result.blackout === 1 };
  if (!Object.isExtensible(result) && !('outOfDate' in result))
    throw wrongType('options.out', 'able to take outOfDate', result);
  return Object.assign(result, zones, { outOfDate });
}

function variantOf(coefficients: Coefficients, inFeet: boolean, isWhole: boolean): Variant {
  const model = modelOf(coefficients, inFeet ? FOOT : 1);
  const height = inFeet
    ? { altitudeFt: orElse(altitude(-1e3, 850e3), 0) }
    : { height: { ...orElse(NUMBER, 0), metres: 1 } };
  return {
    inputs: { lat: LATITUDE, lon: LONGITUDE, ...height },
    outputs: { variation: ANGLE, ...(isWhole && FURTHER) },
    parameters: () => model,
    kernel: guarded(
      isWhole ? 'magneticField' : 'magneticVariation',
      MAGNETIC_PARAMETERS,
      fieldTwin,
    ),
  };
}

/** The kernel takes the dates as an argument of their own, and knows nothing of `outOfDate`. */
function withDates(rows: Preparer, { epoch }: Coefficients): Preparer {
  const isOutside = (year: number): boolean => year < epoch || year >= epoch + LIFE;
  function amending(years: number | Float64Array): (result: unknown) => unknown {
    // Before the call, which may write over a column of dates.
    const anyOutside = typeof years === 'number' ? isOutside(years) : years.some(isOutside);
    return (result) =>
      Array.isArray(result)
        ? result.map((item: PlainObject, i) => flag(item, isOutside((years as Float64Array)[i])))
        : flag(result as PlainObject, anyOutside);
  }
  return {
    arity: 1,
    declaration: rows.declaration,
    call(input, options) {
      const years = yearsOf(input);
      return amending(years)(rows.call(input, years, options));
    },
    prepare([input, options], isAsync) {
      const years = yearsOf(input);
      return { amend: amending(years), ...rows.prepare([input, years, options], isAsync) };
    },
  };
}

function magneticFunction(read: () => Coefficients): MagneticFunction {
  let coefficients: Coefficients;
  const variants: Variant[] = [];
  return defineRows({
    inputs: LAT_LON,
    arguments: [{ date: YEAR }],
    outputs: { variation: ANGLE },
    adapt: (rows) => withDates(rows, (coefficients = read())),
    variant(input, _, options) {
      const inFeet = isInFeet(input as PlainObject);
      const out = (options as Options | undefined)?.out;
      const isWhole =
        out === undefined || (isObject(out) && Object.keys(FURTHER).some((key) => key in out));
      return (variants[2 * +inFeet + +isWhole] ??= variantOf(coefficients, inFeet, isWhole));
    },
  }) as unknown as MagneticFunction;
}

/**
 * The Earth's magnetic field by WMM2025, which covers 2025 to 2029. It matches NOAA's test values
 * to their 0.01° and within 0.001 nT. Any other date gets an extrapolation, marked `outOfDate`.
 *
 * @throws RangeError for a single row with a latitude beyond ±90° or an invalid date.
 * @usage `({ lat, lon, altitudeFt? | height?, date? | time? }, options?) => MagneticVariation`
 * @example
 * const field = magneticVariation({ lat: 33.95, lon: -118.4, date: '2026-07-01' });
 * [field.variation, field.inclination, field.blackout]; // [11.4, 58.6, false]
 */
export const magneticVariation = magneticFunction(builtInCoefficients);

/**
 * Another edition of the model, from the text or bytes of its `WMM.COF` file.
 *
 * @throws RangeError for a file that is truncated or malformed, naming the line.
 * @example
 * const lines = ['2030.0 DIPOLE']; // a field that points along the axis
 * for (let n = 1; n <= 12; n++)
 *   for (let m = 0; m <= n; m++) lines.push(`${n} ${m} ${n + m === 1 ? -30000 : 0} 0 0 0`);
 * const model = loadMagneticModel([...lines, '9999'].join('\n'));
 * model.magneticVariation({ lat: 45, lon: 10, date: 2031 }).variation; // 0
 */
export function loadMagneticModel(file: string | Uint8Array | ArrayBuffer): MagneticModel {
  const coefficients = parseCoefficients(file);
  const { name, epoch } = coefficients;
  return Object.freeze({ name, epoch, magneticVariation: magneticFunction(() => coefficients) });
}
