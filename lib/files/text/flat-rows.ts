// Where many lines of NDJSON have the same keys and no nesting, a pattern made from those keys
// takes it apart. That is quicker than parsing, mainly since its numbers need not be printed again.
import { isJsonObject, Numeral } from './exact-json.js';

// Less any zeros at its end, a number that matches is as `parseExactly` and `String` would leave it.
const NUMBER = String.raw`(?!-?0\.0{6}|-0[.0]*[ ,}])(-?(?:0|[1-9]\d*)(?:\.\d{0,24}[1-9])?)(?:\.0+|(?<=\.\d+)0+)?`;
const VALUE = String.raw`(?:"([^"\\\0-\x1f]*)"|${NUMBER}|(true|false|null))`;
const ROWS_TO_LEARN_FROM = 64;
const MOST_PATTERNS = 4;
const MOST_KEYS = 64;
const LONGEST_LINE = 1 << 16;

function valuesOf(match: readonly (string | undefined)[]): unknown[] {
  const values = new Array<unknown>((match.length - 1) / 3);
  for (let i = 0, group = 1; i < values.length; i++, group += 3) {
    const [number, word] = [match[group + 1], match[group + 2]];
    values[i] =
      match[group] ?? (number ? new Numeral(number) : word === 'null' ? null : word === 'true');
  }
  return values;
}

export class FlatRows {
  /** Those of the row last read. */
  keys: readonly string[] = [];
  private readonly known: { keys: readonly string[]; pattern: RegExp }[] = [];
  private readonly counts = new WeakMap<readonly string[], number>();

  /** From a row that had to be parsed. Those with the same keys must share the array. */
  learn(keys: readonly string[], values: readonly unknown[]): void {
    if (this.known.length === MOST_PATTERNS || keys.length > MOST_KEYS) return;
    if (values.some((value) => Array.isArray(value) || isJsonObject(value))) return;
    const count = (this.counts.get(keys) ?? 0) + 1;
    this.counts.set(keys, count);
    if (count !== ROWS_TO_LEARN_FROM) return;
    const members = keys.map((key) => `${JSON.stringify(key).replace(/\W/g, '\\$&')}: ?${VALUE}`);
    this.known.push({ keys, pattern: new RegExp(`^\\{${members.join(', ?')}\\}$`) });
  }

  /** The values of a line, if it is such a row. */
  read(line: string): unknown[] | undefined {
    if (line.length > LONGEST_LINE) return undefined;
    for (const { keys, pattern } of this.known) {
      const match = pattern.exec(line);
      if (!match) continue;
      this.keys = keys;
      return valuesOf(match);
    }
    return undefined;
  }
}
