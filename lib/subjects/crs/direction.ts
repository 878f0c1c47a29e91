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
  orElse,
  peek,
  withAccess,
} from '../../runtime/index.js';
import type { Declaration, Fields } from '../../runtime/index.js';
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
  return defineRows({
    ...form(2),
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
