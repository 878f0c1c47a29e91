import { conflictIn, OUTPUT_FORMATS, type OutputFormat } from '../../files/steps/convert.js';
import { ALL_COLUMNS, withElevation } from '../../files/steps/kinds/column-names.js';
import type { ColumnName } from '../../files/steps/kinds/column-names.js';
import {
  isDefinition,
  isKindName,
  KIND_NAMES,
  KNOWN_BY_NAME,
} from '../../files/steps/kinds/list.js';
import type { KindName } from '../../files/steps/kinds/list.js';
import type { ColumnChoice } from '../../files/text/settings.js';
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkRecord,
  isObject,
  rangeError,
  wrongType,
} from '../../runtime/index.js';
import type { CrsDefinition, TransformerOptions } from '../../subjects/crs/index.js';
import { shiftDatum, type Datum } from '../../subjects/datum/index.js';
import type { Origin } from '../../subjects/frames/index.js';
import type { Geoid } from '../../subjects/geoid/index.js';
import type { Eop } from '../../subjects/inertial/index.js';
import { checkOrigin, checkTableOptions, type TableOptions } from './options.js';
import { tableStream, type TableStream } from './table-stream.js';

export interface ConvertStreamOptions
  extends Omit<TableOptions, 'columns'>, Omit<TransformerOptions, 'route'> {
  /** A kind of position, or a coordinate reference system as `transformer` takes it. */
  to: KindName | CrsDefinition;
  /** The input's kind or system, where its columns are ambiguous. */
  from?: KindName | CrsDefinition;
  /**
   * The output format. The default is CSV, which keeps a table's own delimiter and decimal mark.
   */
  format?: OutputFormat;
  /**
   * The columns to read, by name or by number from 1. Except in AER, `elevation` is above sea
   * level.
   */
  columns?: Partial<Record<Exclude<ColumnName, 'height'>, ColumnChoice>> & {
    height?: ColumnChoice | false;
  };
  /** The origin of ENU, NED and AER positions. The default is the first valid row. */
  origin?: Origin | 'first';
  /** A datum shift to apply, as in `shiftDatum`. */
  datum?: { from: Datum; to: Datum };
  /** The geoid that relates elevation and height: `egm96`, or one from `loadGeoid`. */
  geoid?: Geoid;
  /** The UTM zone: forced on results, and assumed for a table that has none. */
  zone?: number;
  /** The UTM hemisphere, 1 for north or −1 for south. It is used as `zone` is. */
  hemisphere?: 1 | -1;
  /** UT1 − UTC in seconds, for TEME and GCRF. */
  dut1?: number;
  /** Earth orientation parameters from `loadEop`, instead of `dut1`. */
  eop?: Eop;
}

const OWN =
  'to from format origin datum epoch geoid zone hemisphere dut1 eop grids area assumeSameDatum'.split(
    ' ',
  );

const optional = <T>(value: unknown, check: (given: unknown) => T): T | undefined =>
  value === undefined ? undefined : check(value);

/** A definition is read with the input, since that loads EPSG's table. */
function checkKind(name: string, given: unknown): string {
  const text =
    typeof given === 'number' ? String(given) : isObject(given) ? JSON.stringify(given) : given;
  return typeof text === 'string' && isDefinition(text)
    ? text
    : checkChoice(name, given, KIND_NAMES);
}

/**
 * `pelorus convert` as a stream: positions of any kind, in any format that it reads, to any other.
 *
 * @throws RangeError at once for an invalid option.
 * @throws TableError as the stream's `error` event, for input that cannot be read.
 * @example
 * const [csv] = await convertStream({ to: 'mgrs' }).end('lat,lon\n48.8582,2.2945\n').toArray();
 * String(csv); // 'lat,lon,mgrs\n48.8582,2.2945,31UDQ4825111932\n'
 */
export function convertStream(options: ConvertStreamOptions): TableStream {
  const {
    to,
    from,
    format,
    origin,
    datum,
    epoch,
    geoid,
    zone,
    hemisphere,
    dut1,
    eop,
    grids,
    area,
    assumeSameDatum,
  } = checkRecord('options', options);
  const table = checkTableOptions(options, ALL_COLUMNS, OWN);
  if (geoid !== undefined && typeof (geoid as Geoid | null)?.undulation !== 'function')
    throw wrongType('options.geoid', 'egm96, or what loadGeoid gives', geoid);
  if (hemisphere !== undefined && hemisphere !== 1 && hemisphere !== -1)
    throw wrongType('options.hemisphere', '1 or -1', hemisphere);
  const [source, target] = [
    optional(from, (given) => checkKind('options.from', given)),
    checkKind('options.to', to),
  ];
  if (epoch !== undefined && !datum && isKindName(source ?? 'geodetic') && isKindName(target))
    throw wrongType('options.epoch', 'omitted unless options.datum is given', epoch);
  const pair = optional(
    datum,
    (given) =>
      ({ epoch, ...checkRecord('options.datum', given) }) as {
        from: Datum;
        to: Datum;
        epoch?: number;
      },
  );
  // What the shift lacks is then known before any input is read.
  if (pair) shiftDatum({ lat: 0, lon: 0 }, pair);
  const settings = {
    ...table,
    ...withElevation(table.columns, from),
    to: target,
    from: source,
    ...({ eop, epoch, grids, area, assumeSameDatum } as Pick<
      ConvertStreamOptions,
      'eop' | keyof Omit<TransformerOptions, 'route'>
    >),
    format: optional(format, (given) => checkChoice('options.format', given, OUTPUT_FORMATS)),
    origin:
      origin === 'first'
        ? undefined
        : optional(origin, (given) => checkOrigin(given, table.radians)),
    zone: optional(zone, (given) => checkInteger('options.zone', given, 0, 60)),
    dut1: optional(dut1, (given) => checkNumber('options.dut1', given, -100, 100, 'seconds')),
    ...{
      among: KNOWN_BY_NAME,
      usesSeparation: true,
      datum: pair,
      geoid: geoid as Geoid | undefined,
      hemisphere,
    },
  };
  const conflict = conflictIn(settings);
  if (conflict) throw rangeError(conflict);
  return tableStream(settings);
}
