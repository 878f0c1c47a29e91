// The two main conversions, off the event loop.
import { checkAsyncOptions, runAsync, type AsyncOptions } from '../backend/async.js';
import { isColumn, type Column, type Columns, type ColumnsIn } from '../backend/columns.js';
import { checkOptions } from '../backend/options.js';
import { mapRows, prepareColumns, prepareInterleaved } from '../backend/rows.js';
import { CONVERSION_OPTIONS, readPosition, type Conversion } from './conversion.js';
import { TO_ECEF, TO_GEODETIC } from './geodetic.js';
import { planFor } from './plan.js';
import type { ConversionOptions, Ecef, Geodetic, OptionalHeight } from './positions.js';

export interface AsyncConversionOptions<Result> extends ConversionOptions<Result>, AsyncOptions {}

async function convertAsync(
  { from, select }: Conversion,
  position: unknown,
  given: unknown,
): Promise<unknown> {
  const options = checkOptions(given, [...CONVERSION_OPTIONS, 'signal', 'threads']);
  const control = checkAsyncOptions(options);
  const plan = planFor(options);
  const rows = select(plan);
  const { out, backend } = options;
  const values = isColumn(position) ? undefined : readPosition(from, position);
  if (values?.every((value) => typeof value === 'number'))
    return mapRows(rows, values, plan.parameters, options);
  const call = values ? prepareColumns(rows, values, out) : prepareInterleaved(rows, position, out);
  return runAsync(
    { ...call, kernel: rows.kernel, interleaved: !values, parameters: plan.parameters },
    control,
    backend,
  );
}

/**
 * `ecefToGeodetic`, bit for bit, on Node's thread pool. Leave the arrays alone until it settles.
 * Those on a `SharedArrayBuffer` are not copied.
 *
 * @example
 * const { height } = await ecefToGeodeticAsync({ x: [6378137, 6378237], y: 0, z: 0 });
 * height; // [0, 100]
 */
export function ecefToGeodeticAsync(
  point: Ecef,
  options?: AsyncConversionOptions<Geodetic>,
): Promise<Geodetic>;
export function ecefToGeodeticAsync(
  interleaved: Column,
  options?: AsyncConversionOptions<Float64Array>,
): Promise<Float64Array>;
export function ecefToGeodeticAsync(
  columns: ColumnsIn<Ecef>,
  options?: AsyncConversionOptions<Columns<Geodetic>>,
): Promise<Columns<Geodetic>>;
export function ecefToGeodeticAsync(position: unknown, options?: unknown): Promise<unknown> {
  return convertAsync(TO_GEODETIC, position, options);
}

/**
 * `geodeticToEcef` in the manner of `ecefToGeodeticAsync`.
 *
 * @example
 * await geodeticToEcefAsync([0, 90, 100], { threads: 2 }); // [0, 6378237, 0]
 */
export function geodeticToEcefAsync(
  point: OptionalHeight<Geodetic>,
  options?: AsyncConversionOptions<Ecef>,
): Promise<Ecef>;
export function geodeticToEcefAsync(
  interleaved: Column,
  options?: AsyncConversionOptions<Float64Array>,
): Promise<Float64Array>;
export function geodeticToEcefAsync(
  columns: ColumnsIn<OptionalHeight<Geodetic>>,
  options?: AsyncConversionOptions<Columns<Ecef>>,
): Promise<Columns<Ecef>>;
export function geodeticToEcefAsync(position: unknown, options?: unknown): Promise<unknown> {
  return convertAsync(TO_ECEF, position, options);
}
