// The flags of every command that reads a table.
import { Option, type Command } from 'commander';
import {
  BAD_ROW_POLICIES,
  DELIMITERS,
  INPUT_FORMATS,
  isEncoding,
  type ColumnChoice,
  type DecimalMark,
  type Delimiter,
  type ReadSettings,
} from '../../files/text/settings.js';
import { expecting, flagFor } from './flags.js';
import { tell } from './terminal.js';

export type TableFlags = Pick<
  ReadSettings,
  | 'inputFormat'
  | 'delimiter'
  | 'decimal'
  | 'encoding'
  | 'header'
  | 'comments'
  | 'badRows'
  | 'radians'
>;

const MARKS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['comma', ','],
  ['semicolon', ';'],
  ['point', '.'],
]);

const delimiter = (text: string): Delimiter =>
  DELIMITERS.find((mark) => mark === (MARKS.get(text) ?? text)) ??
  expecting('comma, semicolon, tab, space or |');

const decimal = (text: string): DecimalMark =>
  (['.', ','] as const).find((mark) => mark === (MARKS.get(text) ?? text)) ??
  expecting('point or comma');

const encoding = (text: string): string =>
  isEncoding(text) ? text : expecting('an encoding, such as windows-1250 or shift_jis');

export function column(text: string): ColumnChoice {
  if (!/^\d*$/.test(text)) return text;
  return Number(text) > 0 ? Number(text) : expecting('a name, or a number counting from 1');
}

export function addTableFlags(command: Command, what = 'a table'): Command {
  return command
    .argument('[file]', `${what}, gzipped or not, or - for standard input`)
    .optionsGroup('Reading the table (each is detected unless given):')
    .addOption(new Option('--input-format <name>', "the input's format").choices(INPUT_FORMATS))
    .option('--delimiter <mark>', 'comma, semicolon, tab, space or |', delimiter)
    .option('--decimal <mark>', 'point or comma', decimal)
    .option('--encoding <name>', 'such as windows-1250', encoding)
    .option('--no-header', 'the table has no header')
    .option('--no-comments', 'read a row even if it starts with #, % or //')
    .optionsGroup('Options:')
    .addOption(
      new Option('--bad-rows <policy>', 'what to do with a row that cannot be read')
        .choices(BAD_ROW_POLICIES)
        .default('keep'),
    );
}

export function readSettings(flags: TableFlags, columns: ReadSettings['columns']): ReadSettings {
  const { delimiter, decimal, encoding, header, comments, badRows, radians } = flags;
  // The short forms lack some flags.
  const nameOfSetting = (setting: string): string =>
    setting === 'geoid'
      ? 'pelorus convert --geoid'
      : flagFor(setting === 'grids' ? 'grid' : setting);
  return {
    columns,
    inputFormat: flags.inputFormat,
    delimiter,
    decimal,
    encoding,
    header,
    comments,
    badRows,
    radians,
    nameOfSetting,
    warn: tell,
  };
}
