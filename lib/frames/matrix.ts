import { toOutput, type ColumnsIn } from '../backend/columns.js';
import { checkRecord } from '../backend/errors.js';
import type { AnglesOption, OutOption } from '../backend/options.js';
import { checkAngles, checkOptions } from '../backend/options.js';
import { field, prepareColumns } from '../backend/rows.js';
import { latitudeField } from '../geodetic/conversion.js';
import type { LatLon } from '../geodetic/positions.js';
import { sinCosOf } from '../math/bearing.js';

export interface MatrixOptions extends OutOption<Float64Array>, AnglesOption {}

function matrices(origin: unknown, given: unknown, ned: boolean): Float64Array {
  const { angles, out } = checkOptions(given, ['out', 'angles']);
  const unit = checkAngles(angles);
  const place = checkRecord('origin', origin);
  const fields = [latitudeField('origin.lat', unit), field('origin.lon')];
  const { inputs, count } = prepareColumns(
    { kernel: { twin: () => undefined }, fields },
    [place.lat, place.lon],
    undefined,
  );
  // Copies, since `out` is longer than they are and may lie over them.
  const [lats, lons] = out === undefined ? inputs : inputs.map((column) => column.slice());
  const result = toOutput('options.out', out, 9 * count);
  for (let i = 0; i < count; i++) {
    const latitude = lats[i % lats.length];
    const lat = sinCosOf(latitude, unit);
    const lon = sinCosOf(lons[i % lons.length], unit);
    const east = [-lon.sin, lon.cos, 0];
    const north = [-lat.sin * lon.cos, -lat.sin * lon.sin, lat.cos];
    const up = [lat.cos * lon.cos, lat.cos * lon.sin, lat.sin];
    // NaN for a bad row, and otherwise 0, which turns −0 into 0.
    const zero = Math.abs(latitude) <= unit.quarterTurn ? lon.sin - lon.sin : NaN;
    for (let axis = 0, at = 9 * i; axis < 3; axis++, at++) {
      result[at] = (ned ? north : east)[axis] + zero;
      result[at + 3] = (ned ? east : north)[axis] + zero;
      result[at + 6] = (ned ? -up[axis] : up[axis]) + zero;
    }
  }
  return result;
}

/**
 * The rotation from ECEF axes to east, north and up: nine numbers for each origin, row by row,
 * each within 5e-16. Its transpose goes back.
 *
 * @example
 * [...ecefToEnuMatrix({ lat: 0, lon: 0 })]; // [0, 1, 0, 0, 0, 1, 1, 0, 0]
 */
export function ecefToEnuMatrix(origin: ColumnsIn<LatLon>, options?: MatrixOptions): Float64Array {
  return matrices(origin, options, false);
}

/**
 * As `ecefToEnuMatrix`, to north, east and down.
 *
 * @example
 * [...ecefToNedMatrix({ lat: 0, lon: 0 })]; // [0, 0, 1, 0, 1, 0, -1, 0, 0]
 */
export function ecefToNedMatrix(origin: ColumnsIn<LatLon>, options?: MatrixOptions): Float64Array {
  return matrices(origin, options, true);
}
