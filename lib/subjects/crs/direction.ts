// One direction of a transformer, as a function of rows.
import {
  ecefAccess,
  geodeticAccess,
  gridAccess,
  gridWithHeightAccess,
} from '../../generated/record-access.js';
import type { PlainObject } from '../../generated/record-access.js';
import {
  aliasesOf,
  defineRows,
  isColumn,
  isObject,
  isRecords,
  isStrided,
  LATITUDE,
  LONGITUDE,
  NUMBER,
  operandList,
  orElse,
  peek,
  stepOf,
  withAccess,
  withScratch,
} from '../../runtime/index.js';
import type { Declaration, Fields, Step } from '../../runtime/index.js';
import { LAT_LON } from '../geodetic/index.js';
import { chainKernel, type Chain } from './chain.js';
import type { Crs } from './definitions/model.js';

/** Lengths are in the system's own unit, so the option `unit` does not apply. */
function fieldsOfSystem({ kind, unit }: Crs, withHeight: boolean): Fields {
  const length = { ...NUMBER, metres: unit.metres };
  const height = orElse({ ...NUMBER, metres: 1 }, 0);
  if (kind === 'geocentric') return withAccess(ecefAccess, { x: length, y: length, z: length });
  if (kind === 'geographic')
    return withHeight
      ? withAccess(geodeticAccess, { lat: LATITUDE, lon: LONGITUDE, height })
      : LAT_LON;
  return withHeight
    ? withAccess(gridWithHeightAccess, { easting: length, northing: length, height })
    : withAccess(gridAccess, { easting: length, northing: length });
}

function givesHeight(position: PlainObject): boolean {
  if (peek(position, 'height') !== undefined) return true;
  const item = isRecords(position) ? position.list.find(isObject) : position;
  const alias = item && aliasesOf(item).height;
  return alias !== undefined && (item?.[alias] ?? undefined) !== undefined;
}

class OneRow {
  readonly inputs = operandList(2, () => new Float64Array(1));
  readonly outputs = operandList(2, () => new Float64Array(1));
}

const solveOneRow = withScratch(
  { row: OneRow },
  ({ row: { inputs, outputs } }, { twin, parameters }: Step, first: number, second: number) => {
    inputs[0][0] = first;
    inputs[1][0] = second;
    twin(inputs, outputs, 1, parameters);
    return outputs;
  },
);

/** One point with no height and no options, a quarter quicker. Anything unusual, in or out, is left to `solve`. */
const plainPoint =
  (from: Crs, to: Crs, step: Step): Declaration['shortcut'] =>
  (solve) => {
    const [takesAngles, givesAngles] = [from, to].map(({ kind }) => kind === 'geographic');
    return (position: PlainObject, options: unknown) => {
      if (options !== undefined || !isObject(position) || position.height !== undefined)
        return solve(position, options);
      const first = takesAngles ? position.lat : position.easting;
      const second = takesAngles ? position.lon : position.northing;
      if (typeof first !== 'number' || typeof second !== 'number') return solve(position);
      const results = solveOneRow(step, first, second);
      const one = results[0][0];
      if (Number.isNaN(one)) return solve(position);
      return givesAngles
        ? { lat: one, lon: results[1][0] }
        : { easting: one, northing: results[1][0] };
    };
  };

export function direction(from: Crs, to: Crs, chain: Chain): unknown {
  const form = (fields: number): Declaration =>
    ({
      inputs: fieldsOfSystem(from, fields === 3),
      outputs: fieldsOfSystem(to, fields === 3),
      ...chainKernel(chain, fields),
    }) as Declaration;
  const solid = form(3);
  if (from.kind === 'geocentric' || to.kind === 'geocentric')
    return defineRows({ ...solid, flat: 'typed', partial: true } as never);
  const { kernel, parameters } = chainKernel(chain, 2);
  return defineRows({
    ...form(2),
    shortcut: plainPoint(from, to, stepOf(kernel, parameters(), [])),
    flat: 'typed',
    partial: true,
    variant(position: unknown) {
      if (!isObject(position)) return undefined;
      return (isColumn(position) || isStrided(position) ? from.hasHeight : givesHeight(position))
        ? solid
        : undefined;
    },
  } as never);
}
