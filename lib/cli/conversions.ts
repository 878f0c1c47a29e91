// pelorus geodetic, ecef and enu.
import { Option, type Command } from 'commander';
import { checkAccuracy } from '../backend/options.js';
import type { Origin } from '../frames/coordinates.js';
import type { Ellipsoid } from '../geodetic/ellipsoid.js';
import { FULL_ACCURACY } from '../geodetic/tiers.js';
import { parseCoordinates } from '../navigation/text/parse-coordinates.js';
import { LENGTH_UNITS } from '../table/columns/units.js';
import {
  DEFAULT_PRECISION,
  FINEST_PRECISION,
  toEcef,
  toEnu,
  toGeodetic,
} from '../table/conversions.js';
import type { Job, JobSettings } from '../table/conversions.js';
import { convertTable } from '../table/convert.js';
import type { ColumnChoice } from '../table/settings.js';
import { isFile, isSameFile, readInput, writeOutput } from './files.js';
import { ellipsoidFlag, examples, onFlags, positive, toNumber } from './flags.js';
import { UsageError, wholeNumber } from './flags.js';
import { addTableFlags, column, readSettings, type TableFlags } from './table-flags.js';

const ECEF = ['x', 'y', 'z'] as const;
const GEODETIC = ['lat', 'lon', 'height'] as const;

type ColumnName = (typeof ECEF | typeof GEODETIC)[number];

interface Flags extends TableFlags, Partial<Record<ColumnName, ColumnChoice | false>> {
  output?: string;
  precision: number;
  accuracy?: number;
  ellipsoid?: Ellipsoid;
  km?: boolean;
  unit?: string;
  keepComments?: boolean;
  origin: string;
  from?: 'ecef' | 'geodetic';
}

function addConversion(
  command: Command,
  names: readonly ColumnName[],
  jobFor: (settings: JobSettings, flags: Flags) => Job,
): void {
  command
    .option('-o, --output <file>', 'write here, replacing the file only on success')
    .option(
      '--precision <decimals>',
      'decimals of a metre; degrees get 6 more',
      wholeNumber(0, FINEST_PRECISION),
      DEFAULT_PRECISION,
    )
    .addOption(ellipsoidFlag())
    .option('--radians', 'angles are in radians')
    .option('--keep-comments', 'pass titles, comments and blank rows through');
  addTableFlags(command)
    .optionsGroup('Reading the table (each is detected unless given):')
    .addOption(new Option('--unit <unit>', "the input's unit of length").choices(LENGTH_UNITS))
    .addOption(new Option('--km', 'the same as --unit km').conflicts('unit'));
  for (const name of names)
    command.option(`--${name} <column>`, `the name or number of the ${name} column`, column);
  if (names.includes('height')) command.option('--no-height', 'take every height as 0');

  command.action(async (file: string | undefined, flags: Flags) => {
    const { output, precision, accuracy, ellipsoid } = flags;
    const settings = {
      ...readSettings(flags, Object.fromEntries(names.map((name) => [name, flags[name]]))),
      ...{ precision, accuracy, ellipsoid, unit: flags.km ? 'km' : flags.unit },
      // In place, whatever was left out would be lost.
      keepComments: flags.keepComments ?? isSameFile(file, output),
      keepMark: isFile(output),
    };
    const job = jobFor(settings, flags);
    const input = readInput(file, !isFile(output) && process.stdout.isTTY);
    await writeOutput(output, convertTable(input, job, settings));
  });
}

function accuracy(text: string): number {
  const metres = positive(text);
  onFlags(() => checkAccuracy(metres, FULL_ACCURACY), { 'options.accuracy': '--accuracy' });
  return metres;
}

function readOrigin({ origin, radians }: Flags): Origin | 'first' {
  if (origin === 'first') return origin;
  const parts = origin.split(origin.includes(';') ? ';' : ',');
  const height = parts.length === 3 ? toNumber(parts[2].replace(',', '.')) : 0;
  const angles = parts.slice(0, 2).map((part) => toNumber(part) * (radians ? 180 / Math.PI : 1));
  if (parts.length > 3 || !Number.isFinite(height))
    throw new UsageError('Expected --origin to be "lat,lon", "lat,lon,height" or first');
  const text = (radians ? angles : parts.slice(0, 2)).join(';');
  return { ...onFlags(() => parseCoordinates(text), { coordinates: 'value of --origin' }), height };
}

export function addConversions(program: Command): void {
  addConversion(
    program
      .command('geodetic')
      .description('add lat, lon and height to a table of ECEF x, y and z')
      .option('--accuracy <metres>', 'the error to allow, for speed', accuracy)
      .addHelpText(
        'after',
        examples(
          'geodetic positions.csv -o converted.csv',
          'geodetic orbit.txt.gz --km --x 2 --y 3 --z 4',
          'geodetic - --bad-rows drop < export.csv',
        ),
      ),
    ECEF,
    toGeodetic,
  );
  addConversion(
    program
      .command('ecef')
      .description('add ECEF x, y and z to a table of latitudes, longitudes and heights')
      .addHelpText(
        'after',
        examples(
          'ecef stations.csv --ellipsoid GRS80',
          'ecef runways.csv --lat le_latitude_deg --lon le_longitude_deg',
        ),
      ),
    GEODETIC,
    toEcef,
  );
  addConversion(
    program
      .command('enu')
      .description('add east, north and up from an origin to a table of positions')
      .option('--origin <place>', '"lat,lon,height" in metres, or first for the first row', 'first')
      .addOption(
        new Option('--from <columns>', 'which to read, if the table has both').choices([
          'ecef',
          'geodetic',
        ]),
      )
      .addHelpText('after', examples('enu drive.pos', 'enu drive.csv --origin 35.16,136.88,41')),
    [...ECEF, ...GEODETIC],
    (settings, flags) => toEnu(readOrigin(flags), flags.from, settings),
  );
}
