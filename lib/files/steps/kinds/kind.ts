// A kind of position: the columns that an input has it in, and its way from and to the others.
import type { Backend, Columns } from '../../../runtime/index.js';
import type { EcefVelocity, Origin } from '../../../subjects/frames/index.js';
import type { Ecef, Ellipsoid, LatLon } from '../../../subjects/geodetic/index.js';
import type { Eop } from '../../../subjects/inertial/index.js';
import type { NamedColumns, Result, ResultColumn } from '../../formats/batch.js';
import type { Role } from '../../reading/columns/roles.js';
import type { Unit } from '../../reading/columns/units.js';
import type { KindColumns } from '../../reading/evidence.js';
import type { ReadSettings } from '../../text/settings.js';
import type { Positions, Side } from '../position.js';

export const DEFAULT_PRECISION = 4;
export const FINEST_PRECISION = 12;

export interface KindSettings extends Pick<
  ReadSettings,
  'radians' | 'zone' | 'hemisphere' | 'nameOfSetting'
> {
  readonly to: string;
  /** Decimals of a metre. Angles get as many more as keep up with that out to 100,000 km. */
  readonly precision: number;
  readonly accuracy?: number;
  readonly ellipsoid?: Ellipsoid;
  readonly backend?: Backend;
  /** UT1 − UTC in seconds, or all of the Earth's orientation, for inertial frames. */
  readonly dut1?: number;
  readonly eop?: Eop;
}

/** What a kind has if it is a coordinate reference system. */
export interface System {
  readonly definition: string;
  readonly kind: 'geographic' | 'geocentric' | 'projected';
  /** Its heights change with the datum. */
  readonly hasHeight: boolean;
  readonly unit: Unit;
  /** The input's, in the system's own unit. */
  readonly coordinates: (context: Context) => NamedColumns;
}

export interface Context extends Side {
  readonly settings: KindSettings;
  /** In degrees. Known by the time that a local kind is converted. */
  readonly origin: Origin;
  readonly values: NamedColumns;
}

export interface Kind extends Omit<KindColumns, 'locate' | 'isExpected'> {
  /** Its columns may go by names that others have too, once the caller has said what they are. */
  readonly statedRoles?: readonly Role[];
  readonly isLocal?: boolean;
  readonly system?: System;
  /** It needs each row's time, and a velocity is not the same in it as on the Earth. */
  readonly isInertial?: boolean;
  /** The settings that mean nothing unless a kind uses them. */
  readonly uses?: readonly (typeof SETTINGS_OF_KINDS)[number][];
  /** As in `KindColumns`, for weighing it against other columns of the same input. */
  readonly locate?: (
    row: Readonly<Record<string, number>>,
    ellipsoid: Ellipsoid | undefined,
    settings: KindSettings,
  ) => LatLon[] | undefined;
  readonly results: (settings: KindSettings) => Result[];
  /** A flat kind's height is filled in afterwards. */
  readonly read: (context: Context) => Columns<Ecef> | Columns<LatLon>;
  /** In the order of `results`. */
  readonly write: (positions: Positions, context: Context) => ResultColumn[];
  /** From its own velocities to those in ECEF, and back. */
  readonly velocity?: {
    readonly read: (context: Context) => Columns<EcefVelocity>;
    readonly write: (
      state: Columns<Ecef & EcefVelocity>,
      context: Context,
    ) => Columns<EcefVelocity>;
  };
}

export const SETTINGS_OF_KINDS = [
  'origin',
  'zone',
  'hemisphere',
  'dut1',
  'eop',
  'grids',
  'area',
  'assumeSameDatum',
] as const;

export const inMetres = (names: readonly string[], { precision }: KindSettings): Result[] =>
  names.map((name) => ({ name, unit: 'm', decimals: precision }));

export const asAngles = (
  names: readonly string[],
  { precision, radians }: KindSettings,
): Result[] =>
  names.map((name) => ({
    name,
    unit: radians ? 'rad' : 'deg',
    decimals: precision + (radians ? 8 : 6),
  }));

export const lengthRoles = (names: readonly string[], ...accepts: string[]): Role[] =>
  names.map((key) => ({ key, quantity: 'length', words: [key], accepts }));

export const pick = <Name extends string>(
  values: NamedColumns,
  ...names: Name[]
): Record<Name, Float64Array> =>
  Object.fromEntries(names.map((name) => [name, values[name]])) as Record<Name, Float64Array>;
