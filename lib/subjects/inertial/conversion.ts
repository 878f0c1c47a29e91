// What the conversions between ECEF, TEME and GCRF share.
import { stateAccess, timedEcefAccess, timedStateAccess } from '../../generated/record-access.js';
import { checkRecord, defineRows, peek, rangeError, withAccess } from '../../runtime/index.js';
import type {
  BackendOption,
  Declaration,
  OptionSet,
  TwoForms,
  UnitOption,
} from '../../runtime/index.js';
import { ECEF_VELOCITY, type EcefVelocity } from '../frames/index.js';
import { ECEF, type Ecef } from '../geodetic/index.js';
import { changeFrameTwin, type Pole } from './change-frame.js';
import { checkOrientation, type Orientation, type OrientationOptions } from './orientation.js';
import { DAY, EARTH_ORIENTATION, FRAME_KINDS } from './parameters.js';
import { doubtTime, TIME } from './sidereal-angle.js';
import { beforeUtc } from './time-scales.js';

/** A position, and a velocity in the same unit of length a second. */
export interface State extends Ecef, EcefVelocity {}

export interface Timed {
  /** A Date, or milliseconds since 1970. It is UTC unless `timeScale` names another. */
  time: Date | number;
}

export interface TemeOptions extends OrientationOptions, UnitOption, BackendOption {}

export type TemeConversion = TwoForms<
  [[State & Timed, State], [Ecef & Timed, Ecef], 'vx'],
  TemeOptions,
  'none'
>;

const STATE = withAccess(stateAccess, { ...ECEF, ...ECEF_VELOCITY });
const TIMED_ECEF = withAccess(timedEcefAccess, { ...ECEF, time: TIME });
const TIMED_STATE = withAccess(timedStateAccess, { ...STATE, time: TIME });
const VELOCITY_KEYS = Object.keys(ECEF_VELOCITY);

function refuseTime(time: number, { table, days, firstDay }: Orientation): never {
  if (!table) throw beforeUtc();
  const [given, first, last] = [time, firstDay, firstDay + (days - 1) * DAY].map((ms) =>
    new Date(ms).toISOString(),
  );
  throw rangeError(
    `Expected a time that options.eop covers, from ${first} to ${last}, but received ${given}`,
  );
}

type FrameName = keyof typeof FRAME_KINDS;

export function conversion(from: FrameName, to: FrameName, pole?: Pole): TemeConversion {
  const rowsOf = (
    name: string,
    fields: number,
  ): Pick<Declaration<never, never, never, never, Orientation>, 'kernel' | 'refuse'> => ({
    kernel: {
      name: `changeFrame/${name}`,
      struct: EARTH_ORIENTATION,
      twin: changeFrameTwin(fields, pole),
    },
    refuse: (row, orientation) => refuseTime(row[fields], orientation),
  });
  const ofState = { inputs: TIMED_STATE, outputs: STATE, ...rowsOf('state', 6) };
  // It takes no flat array, since rows of three, four, six or seven numbers could not be told apart.
  return defineRows({
    inputs: TIMED_ECEF,
    outputs: ECEF,
    options: {
      names: ['dut1', 'polarMotion', 'eop', 'timeScale'],
      parameters: (options) => checkOrientation(options, FRAME_KINDS[from], FRAME_KINDS[to]),
    } satisfies OptionSet<OrientationOptions, Orientation>,
    ...rowsOf('position', 3),
    variant(given) {
      const input = checkRecord('the position', given);
      doubtTime(input);
      return VELOCITY_KEYS.some((key) => peek(input, key) !== undefined) ? ofState : undefined;
    },
  }) as unknown as TemeConversion;
}
