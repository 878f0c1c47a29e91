// Rows of another format as CSV (RFC 4180).
import { Numeral, toJsonText } from '../text/exact-json.js';
import { OutputBytes } from '../text/output-bytes.js';
import { quote, TableError, type ReadSettings } from '../text/settings.js';
import { freeNames, GOOD, type Result, type Writer } from './batch.js';
import { byKeys } from './shared-keys.js';

/** An apostrophe keeps a spreadsheet from running text as a formula. */
function textCell(text: string): string {
  const guarded = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^[\s#%]|^\/\/|\s$/.test(guarded)
    ? `"${guarded.replaceAll('"', '""')}"`
    : guarded;
}

const MOST_LEFT_OUT = 1000;
const [COMMA, LF] = [44, 10];
// Text of these alone, which starts with a letter or a digit and ends in no space, needs no care.
const HARMLESS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w :./+()-]/.test(String.fromCharCode(code))),
);

function writeCell(output: OutputBytes, value: unknown): void {
  if (typeof value === 'number') output.number(value);
  else if (typeof value === 'string') {
    const isPlain = value >= '0' && !value.endsWith(' ') && output.ascii(value, HARMLESS);
    if (!isPlain) output.text(textCell(value));
  } else if (value instanceof Numeral) output.ascii(value.text, HARMLESS);
  else if (value !== undefined && value !== null) output.text(textCell(toJsonText(value)));
}

/** `names` are those of the first rows. If those were all that a live input had sent, `isHasty`. */
export function csvWriter(
  { names, isHasty }: { readonly names: readonly string[]; readonly isHasty?: boolean },
  results: readonly Result[],
  { badRows, warn, nameOfSetting }: ReadSettings,
): Writer {
  const columnOf = new Map(names.map((name, column) => [name, column]));
  const output = new OutputBytes();
  const leftOut = new Set<string>();
  /** Where a row has each column's value, and those of its values that have no column. */
  const arrange = byKeys((own) => {
    const places = names.map(() => own.length);
    const late: number[] = [];
    own.forEach((name, place) => {
      const column = columnOf.get(name);
      if (column === undefined) late.push(place);
      else places[column] = place;
    });
    return { places, late };
  });

  /** To end a live stream for it would lose more. */
  function reportLate(name: string): void {
    const lateness = `The property ${quote(name)} comes too late to have a column`;
    const advice = `give ${nameOfSetting('format')} as ndjson`;
    if (!isHasty || leftOut.size > MOST_LEFT_OUT) throw new TableError(`${lateness}: ${advice}`);
    if (!leftOut.has(name)) warn(`${lateness}, and is left out. To keep it, ${advice}.`);
    leftOut.add(name);
  }

  return {
    top: () => `${[...names.map(textCell), ...freeNames(results, names)].join(',')}\n`,
    rows(batch, columns) {
      for (let row = 0; row < batch.count; row++) {
        const isGood = batch.kinds[row] === GOOD;
        if (!isGood && badRows === 'drop') continue;
        const { names: own, values } = batch.properties(row);
        const { places, late } = arrange(own);
        for (const place of late) if (values[place] !== null) reportLate(own[place]);
        for (let i = 0; i < places.length; i++) {
          if (places[i] < values.length) writeCell(output, values[places[i]]);
          output.byte(COMMA);
        }
        for (let i = 0; i < columns.length; i++) {
          const column = columns[i];
          if (isGood && !(column instanceof Float64Array)) writeCell(output, column[row]);
          else if (isGood && !Number.isNaN(column[row]))
            output.fixed(column as Float64Array, row, results[i].decimals);
          output.byte(i < columns.length - 1 ? COMMA : LF);
        }
      }
      return output.take();
    },
    bottom: () => '',
  };
}
