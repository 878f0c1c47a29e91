// The flags of every command that reads positions.
import { Option, type Command } from 'commander';
import { ANGLE_UNITS, LENGTH_UNITS } from '../../files/reading/columns/units.js';
import { ALL_COLUMNS, withElevation } from '../../files/steps/kinds/column-names.js';
import type { ColumnName } from '../../files/steps/kinds/column-names.js';
import { KNOWN_BY_NAME } from '../../files/steps/kinds/list.js';
import type { ConversionSettings } from '../../files/steps/step.js';
import { AXIS_ORDERS, DATE_ORDERS } from '../../files/text/settings.js';
import type { ColumnChoice, ReadSettings } from '../../files/text/settings.js';
import type { Origin } from '../../subjects/frames/index.js';
import type { Ellipsoid } from '../../subjects/geodetic/index.js';
import { parsePosition } from '../../subjects/navigation/index.js';
import {
  ellipsoidFlag,
  expecting,
  jsonFlag,
  onFlags,
  toNumber,
  UsageError,
  wholeNumber,
} from './flags.js';
import { addSystemFlags, fromFlag, systemSettings, type SystemFlags } from './system-flags.js';
import { addTableFlags, column, readSettings, type TableFlags } from './table-flags.js';

export interface PositionFlags
  extends
    TableFlags,
    Pick<ReadSettings, 'rows' | 'dateOrder' | 'axisOrder'>,
    Partial<Record<ColumnName, ColumnChoice | false>> {
  ellipsoid?: Ellipsoid;
  km?: boolean;
  unit?: string;
  e7?: boolean;
  angleUnit?: string;
  zone?: number;
  hemisphere?: number;
  origin?: string;
}

export function addPositionFlags(command: Command, names: readonly ColumnName[]): Command {
  command.addOption(ellipsoidFlag()).option('--radians', 'angles are in radians');
  addTableFlags(command, 'a table, NMEA, GPX, SP3, GeoJSON, JSON or NDJSON')
    .optionsGroup('Reading the table (each is detected unless given):')
    .option('--rows <key>', 'the array that holds the rows of a JSON document')
    .addOption(new Option('--unit <unit>', "the input's unit of length").choices(LENGTH_UNITS))
    .addOption(new Option('--km', 'the same as --unit km').conflicts('unit'));
  if (names.includes('lat')) {
    command
      .addOption(
        new Option('--angle-unit <unit>', "the input's unit of angle").choices(ANGLE_UNITS),
      )
      .addOption(
        new Option('--e7', 'the same as --angle-unit e7: degrees × 10⁷').conflicts('angleUnit'),
      )
      .addOption(
        new Option('--axis-order <order>', 'in a cell that holds both coordinates').choices(
          AXIS_ORDERS,
        ),
      );
  }
  if (names.includes('time'))
    command.addOption(
      new Option('--date-order <order>', 'for dates such as 03/05/2026').choices(DATE_ORDERS),
    );
  for (const name of names)
    command.option(`--${name} <column>`, `the name or number of the ${name} column`, column);
  if (names.includes('height')) command.option('--no-height', 'take every height as 0');
  return command;
}

const hemisphere = (text: string): number =>
  /^n(?:orth)?$/i.test(text) ? 1 : /^s(?:outh)?$/i.test(text) ? -1 : expecting('N or S');

export const addGridFlags = (command: Command): Command =>
  command
    .option(
      '--zone <number>',
      'the UTM zone: forced on results, and assumed for a table that has none',
      wholeNumber(0, 60),
    )
    .option('--hemisphere <letter>', 'the UTM hemisphere, N or S, used as --zone is', hemisphere);

export function positionSettings(
  flags: PositionFlags,
  names: readonly ColumnName[],
  from?: string,
): ReadSettings & Pick<PositionFlags, 'ellipsoid'> {
  const columns = Object.fromEntries(names.map((name) => [name, flags[name]]));
  const { zone, hemisphere, ellipsoid, rows, dateOrder, axisOrder } = flags;
  return {
    ...readSettings(flags, columns),
    ...onFlags(() => withElevation(columns, from)),
    zone,
    hemisphere,
    ellipsoid,
    rows,
    dateOrder,
    axisOrder,
    unit: flags.km ? 'km' : flags.unit,
    angleUnit: flags.e7 ? 'e7' : flags.angleUnit,
  };
}

export interface TrackFlags extends PositionFlags, SystemFlags {
  from?: string;
  segment?: ColumnChoice;
  json?: boolean;
}

/** Those of the commands that read positions with their times, and write none. */
export function addTrackFlags(command: Command): Command {
  command
    .addOption(jsonFlag())
    .addOption(fromFlag())
    .option('--origin <position>', '"lat,lon,height" in metres, for local positions');
  return addPositionFlags(addSystemFlags(addGridFlags(command)), ALL_COLUMNS).option(
    '--segment <column>',
    'rows are joined only where this column is the same',
    column,
  );
}

export async function trackSettings(flags: TrackFlags): Promise<ConversionSettings> {
  const { from, segment } = flags;
  const settings = positionSettings(flags, ALL_COLUMNS, from);
  const columns = { ...settings.columns, segment };
  const origin = readOrigin(flags);
  return {
    ...settings,
    ...(await systemSettings(flags)),
    columns,
    from,
    origin,
    to: 'geodetic',
    among: KNOWN_BY_NAME,
    precision: 0,
  };
}

const NAMES = { coordinates: 'value of --origin' };

/** In degrees, or undefined for the first row. */
export function readOrigin({ origin = 'first', radians }: PositionFlags): Origin | undefined {
  if (origin === 'first') return undefined;
  const parts = origin.split(origin.includes(';') ? ';' : ',');
  const height = parts.length === 3 ? toNumber(parts[2].replace(',', '.')) : 0;
  const angles = parts.slice(0, 2).map((part) => toNumber(part) * (radians ? 180 / Math.PI : 1));
  if (/^(?:geo:|@)/i.test(origin)) return onFlags(() => parsePosition(origin), NAMES);
  if (parts.length > 3 || !Number.isFinite(height))
    throw new UsageError('Expected --origin to be "lat,lon", "lat,lon,height" or first');
  const text = (radians ? angles : parts.slice(0, 2)).join(';');
  const place = onFlags(() => parsePosition(text), NAMES);
  return { height, ...place };
}
