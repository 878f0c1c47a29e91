// Earth orientation parameters, from the fixed columns that the IERS's readme.finals2000A lists.
import { rangeError, sharedTable, wrongLength, wrongType } from '../../runtime/index.js';
import { DAY, EOP_FIELDS } from './parameters.js';

/** Daily Earth orientation parameters, for the option `eop`. */
export interface Eop {
  /** The first and last times that it covers, in milliseconds of UTC since 1970. */
  readonly start: number;
  readonly end: number;
}

const tables = new WeakMap<object, Float32Array>();

const LONGEST = 20_000_000;
const MJD_OF_1970 = 40587;

/** Bulletin A's values: the first and last column of each, its factor to the table's unit, and its limit. */
const FIELDS = [
  ['dut1', 59, 68, 1e7, 1],
  ['poleX', 19, 27, 1e6, 2],
  ['poleY', 38, 46, 1e6, 2],
  ['dX', 98, 106, 1e3, 1000],
  ['dY', 117, 125, 1e3, 1000],
] as const;

/**
 * Reads the IERS's finals2000A file, as `.all`, `.data` or `.daily`: Bulletin A's UT1 − UTC, polar
 * motion and celestial pole offsets, with their predictions. Offsets that are not predicted count as 0.
 *
 * @throws RangeError for text in another format, or with a day missing; it names the line.
 * @usage `(text: string) => Eop`
 * @example
 * const eop = loadEop(
 *   '25 1 1 60676.00 I  0.144000 0.000010  0.305000 0.000010  I 0.0463000 0.0000100\n' +
 *     '25 1 2 60677.00 I  0.143000 0.000010  0.305000 0.000010  I 0.0464000 0.0000100',
 * );
 * new Date(eop.end).toISOString(); // '2025-01-02T00:00:00.000Z'
 */
export function loadEop(text: string): Eop {
  if (typeof text !== 'string') throw wrongType('text', 'the text of a finals2000A file', text);
  if (text.length > LONGEST) throw wrongLength('text', `at most ${LONGEST}`, text.length);
  const values: number[] = [];
  let [start, end] = [NaN, NaN];
  text
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .forEach((line, i) => {
      const refuse = (problem: string): RangeError =>
        rangeError(`Line ${i + 1} of the finals2000A file ${problem}`, 'INVALID_DATA');
      if (line.trim() === '') return;
      if (!/^[ \d]{6} \d{5}\.00/.test(line))
        throw refuse('does not start with a date and a Modified Julian Date');
      // The days beyond the predictions have nothing else.
      if (line.slice(15).trim() === '') return;
      const day = (Number(line.slice(7, 15)) - MJD_OF_1970) * DAY;
      if (values.length === 0) start = day;
      else if (day !== end + DAY) throw refuse('is not the day after the one before it');
      end = day;
      const at = values.length;
      for (const [name, first, last, factor, limit] of FIELDS) {
        const cell = line.slice(first - 1, last);
        const isAbsent = first > 90 && cell.trim() === '';
        const isWhole = /^ *-?\d*\.\d+$/.test(cell) && line.length >= last;
        if (!isAbsent && !(isWhole && Math.abs(Number(cell)) <= limit))
          throw refuse(`has no value from -${limit} to ${limit} in columns ${first} to ${last}`);
        values[at + EOP_FIELDS[name]] = Math.round(factor * Number(cell));
      }
    });
  if (!(end > start))
    throw rangeError('The finals2000A file has values for fewer than two days', 'INVALID_DATA');
  const [eop, table] = [Object.freeze({ start, end }), sharedTable(values.length)];
  table.set(values);
  tables.set(eop, table);
  return eop;
}

export function checkEop(eop: unknown): { table: Float32Array; days: number; firstDay: number } {
  const table = tables.get(eop as object);
  if (!table) throw wrongType('options.eop', 'what loadEop gives', eop);
  return { table, days: table.length / EOP_FIELDS.length, firstDay: (eop as Eop).start };
}
