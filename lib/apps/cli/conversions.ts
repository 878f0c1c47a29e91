// pelorus convert, and its short forms geodetic, ecef and enu.
import { Option, type Command } from 'commander';
import { conflictIn, convert, OUTPUT_FORMATS } from '../../files/steps/convert.js';
import type { ConvertSettings, OutputFormat } from '../../files/steps/convert.js';
import { ALL_COLUMNS, ECEF, GEODETIC } from '../../files/steps/kinds/column-names.js';
import type { ColumnName } from '../../files/steps/kinds/column-names.js';
import { DEFAULT_PRECISION, FINEST_PRECISION } from '../../files/steps/kinds/kind.js';
import { isKindName, KNOWN_BY_NAME } from '../../files/steps/kinds/list.js';
import { checkAccuracy } from '../../runtime/index.js';
import type { Datum } from '../../subjects/datum/index.js';
import { FULL_ACCURACY } from '../../subjects/geodetic/index.js';
import type { Geoid } from '../../subjects/geoid/index.js';
import type { Eop } from '../../subjects/inertial/index.js';
import { isFile, isRegularFile, isSameFile } from './files.js';
import {
  examples,
  expecting,
  finite,
  flagFor,
  onFlags,
  positive,
  UsageError,
  wholeNumber,
} from './flags.js';
import { readInput } from './input.js';
import { follow, writeOutput } from './output.js';
import { addGridFlags, addPositionFlags, positionSettings, readOrigin } from './position-flags.js';
import type { PositionFlags } from './position-flags.js';
import {
  addSystemFlags,
  fromFlag,
  readBeside,
  systemSettings,
  textOf,
  toFlag,
} from './system-flags.js';
import type { SystemFlags } from './system-flags.js';
import { tell } from './terminal.js';

interface Flags extends PositionFlags, SystemFlags {
  output?: string;
  precision: number;
  accuracy?: number;
  keepComments?: boolean;
  from?: string;
  to: string;
  format?: OutputFormat;
  datum?: [string, string];
  geoid?: string;
  dut1?: number;
  eop?: string;
}

type Own = Pick<ConvertSettings, 'to' | 'among'> & Partial<ConvertSettings>;

function addConversion(
  command: Command,
  names: readonly ColumnName[],
  own: (flags: Flags) => Own | Promise<Own>,
): void {
  command
    .option('-o, --output <file>', 'write here, replacing the file only on success')
    .option(
      '--precision <decimals>',
      'decimals of a metre; degrees get 6 more',
      wholeNumber(0, FINEST_PRECISION),
      DEFAULT_PRECISION,
    )
    .option('--keep-comments', 'pass titles, comments and blank rows through');
  addPositionFlags(command, names).action(async (file: string | undefined, flags: Flags) => {
    const { output, precision, accuracy, from } = flags;
    const inPlace = isSameFile(file, output);
    if (inPlace && (!isFile(output) || typeof follow(output) === 'number'))
      throw new UsageError('The output is also the input: to replace it, use -o');
    const settings: ConvertSettings = {
      ...positionSettings(flags, names, from),
      ...{ precision, accuracy, from, origin: readOrigin(flags), inPlace },
      // In place, whatever was left out would be lost.
      keepComments: flags.keepComments ?? inPlace,
      keepMark: isFile(output),
      isLive: !isFile(output) && !isRegularFile(file),
      ...(await own(flags)),
    };
    const conflict = conflictIn(settings);
    if (conflict) throw new UsageError(conflict);
    await writeOutput(
      output,
      convert(readInput(file, !isFile(output) && process.stdout.isTTY), settings),
    );
  });
}

function accuracy(text: string): number {
  const metres = positive(text);
  onFlags(() => checkAccuracy(metres, FULL_ACCURACY), { 'options.accuracy': '--accuracy' });
  return metres;
}

function datumPair(text: string): [string, string] {
  const names = text.split(':');
  return names.length === 2
    ? [names[0], names[1]]
    : expecting('FROM:TO, such as ITRF2020:ETRF2000');
}

/** Tries the shift, so that what it lacks is known before any input is read. */
async function datumOf({
  datum,
  epoch,
  from = 'geodetic',
  to,
}: Flags): Promise<ConvertSettings['datum']> {
  if (!datum) {
    if (epoch !== undefined && isKindName(from) && isKindName(to))
      throw new UsageError('--epoch has no meaning without --datum, or a system in --from or --to');
    return undefined;
  }
  const { datumRoute, shiftDatum } = await import('../../subjects/datum/index.js');
  const pair = { from: datum[0] as Datum, to: datum[1] as Datum };
  onFlags(() => shiftDatum({ lat: 0, lon: 0 }, { ...pair, epoch }), {
    'options.from': '--datum',
    'options.to': '--datum',
    'options.epoch': '--epoch',
  });
  const { accuracy: metres } = datumRoute(pair);
  if (metres >= 0.5)
    tell(`The shift from ${pair.from} to ${pair.to} is good to about ${metres} m.`);
  return { ...pair, epoch };
}

async function geoidOf(name: string | undefined): Promise<Geoid | undefined> {
  if (name === undefined) return undefined;
  const { egm96, loadGeoid } = await import('../../subjects/geoid/index.js');
  if (name.toLowerCase() === 'egm96') return egm96;
  return loadGeoid(readBeside('the geoid', name));
}

async function eopOf(path: string | undefined): Promise<Eop | undefined> {
  if (path === undefined) return undefined;
  const { loadEop } = await import('../../subjects/inertial/index.js');
  return loadEop(textOf(readBeside('the Earth orientation', path, 2 ** 26)));
}

const ENDINGS: Readonly<Record<string, OutputFormat | undefined>> = {
  geojson: 'geojson',
  json: 'geojson',
  ndjson: 'ndjson',
  jsonl: 'ndjson',
};

function formatOf({ format, output = '' }: Flags): OutputFormat | undefined {
  const ending = /\.(\w+)(?:\.gz)?$/i.exec(output.replace(/\.gz$/i, ''))?.[1].toLowerCase() ?? '';
  if (!format && /^(?:gpx|kml|kmz|nmea|sp3|xlsx?|parquet)$/.test(ending))
    throw new UsageError(
      `The name ${output} implies a format that cannot be written: give ${flagFor('format')}`,
    );
  return format ?? (Object.hasOwn(ENDINGS, ending) ? ENDINGS[ending] : undefined);
}

const accuracyFlag = (): Option =>
  new Option('--accuracy <metres>', 'the error tolerance; a larger one is faster').argParser(
    accuracy,
  );
const originFlag = (): Option =>
  new Option(
    '--origin <position>',
    '"lat,lon,height" in metres, or first for the first row',
  ).default('first');

export function addConversions(program: Command): void {
  addConversion(
    addSystemFlags(
      addGridFlags(
        program
          .command('convert')
          .description('convert positions of any kind to any other')
          .addOption(toFlag())
          .addOption(fromFlag())
          .addOption(
            new Option(
              '--format <name>',
              "the output's format (default: from -o's extension, or csv)",
            ).choices(OUTPUT_FORMATS),
          )
          .option('--datum <from:to>', 'shift the datum, such as WGS84:OSGB36', datumPair)
          .option(
            '--geoid <model>',
            'egm96, or a GTX or PGM file: converts between elevation and ellipsoidal height',
          )
          .option('--dut1 <seconds>', 'UT1 − UTC, for TEME and GCRF', finite)
          .option('--eop <file>', "the IERS's finals2000A, in place of --dut1")
          .addOption(originFlag())
          .addOption(accuracyFlag()),
      ),
    ).addHelpText(
      'after',
      examples(
        'convert drive.nmea --to utm',
        'convert stations.csv --to EPSG:3035',
        'convert orbits.sp3.gz --to aer --origin 47.1,8.2,410',
        'convert hike.gpx --to geodetic --geoid egm96 -o hike.geojson',
        'convert stations.csv --to geodetic --datum ITRF2020:ETRF2000 --epoch 2026.5',
      ),
    ),
    ALL_COLUMNS,
    async (flags) => ({
      ...{
        to: flags.to,
        among: KNOWN_BY_NAME,
        format: formatOf(flags),
        dut1: flags.dut1,
        usesSeparation: true,
      },
      ...(await systemSettings(flags)),
      eop: await eopOf(flags.eop),
      datum: await datumOf(flags),
      geoid: await geoidOf(flags.geoid),
    }),
  );
  addConversion(
    program
      .command('geodetic')
      .description('add lat, lon and height to a table of ECEF x, y and z')
      .addOption(accuracyFlag())
      .addHelpText(
        'after',
        examples(
          'geodetic positions.csv -o converted.csv',
          'geodetic orbit.txt.gz --km --x 2 --y 3 --z 4',
          'geodetic - --bad-rows drop < export.csv',
        ),
      ),
    ECEF,
    () => ({ to: 'geodetic', among: ['ecef'] }),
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
    () => ({ to: 'ecef', among: ['geodetic'] }),
  );
  addConversion(
    program
      .command('enu')
      .description('add east, north and up from an origin to a table of positions')
      .addOption(originFlag())
      .addOption(
        new Option('--from <columns>', 'which to read, if the table has both').choices([
          'ecef',
          'geodetic',
        ]),
      )
      .addHelpText('after', examples('enu drive.pos', 'enu drive.csv --origin 35.16,136.88,41')),
    [...ECEF, ...GEODETIC],
    () => ({ to: 'enu', among: ['ecef', 'geodetic'] }),
  );
}
