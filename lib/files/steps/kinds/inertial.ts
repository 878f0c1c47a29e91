// The kinds of position that do not turn with the Earth.
import {
  ecefToGcrf,
  ecefToTeme,
  gcrfToEcef,
  temeToEcef,
} from '../../../subjects/inertial/index.js';
import type { TemeConversion } from '../../../subjects/inertial/index.js';
import { TableError } from '../../text/settings.js';
import { inMetres, lengthRoles, pick, type Context, type Kind } from './kind.js';

const XYZ = ['x', 'y', 'z'] as const;
const STATE = [...XYZ, 'vx', 'vy', 'vz'] as const;

/** `accepts` are the words that a column's name may have for it. */
function inertial(
  name: string,
  accepts: string[],
  toEcef: TemeConversion,
  fromEcef: TemeConversion,
): Kind {
  function timeIn({ values, settings }: Context): Float64Array {
    if (values.time) return values.time;
    throw new TableError(
      `${name.toUpperCase()} needs a time for each position: name its column with ${settings.nameOfSetting('time')}`,
    );
  }
  const optionsOf = <Key extends string>(
    { pool, backend, settings: { dut1, eop } }: Context,
    keys: readonly Key[],
  ) => ({ backend, dut1, eop, out: pool.record(...keys) }) as const;
  return {
    name,
    roles: lengthRoles(XYZ, ...accepts),
    isInertial: true,
    uses: ['dut1', 'eop'],
    results: (settings) => inMetres(XYZ, settings),
    read: (context) =>
      toEcef({ ...pick(context.values, ...XYZ), time: timeIn(context) }, optionsOf(context, XYZ)),
    write({ ecef }, context) {
      const { x, y, z } = fromEcef({ ...ecef, time: timeIn(context) }, optionsOf(context, XYZ));
      return [x, y, z];
    },
    velocity: {
      read: (context) =>
        toEcef(
          { ...pick(context.values, ...STATE), time: timeIn(context) },
          optionsOf(context, STATE),
        ),
      write: (state, context) =>
        fromEcef({ ...state, time: timeIn(context) }, optionsOf(context, STATE)),
    },
  };
}

export const INERTIAL_KINDS = {
  teme: inertial('teme', ['teme'], temeToEcef, ecefToTeme),
  gcrf: inertial('gcrf', ['inertial'], gcrfToEcef, ecefToGcrf),
};
