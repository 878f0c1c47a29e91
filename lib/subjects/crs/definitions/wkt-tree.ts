// The syntax that every version of well-known text shares: KEYWORD[value, value, …].
import { badDefinition, quoted } from './model.js';

export interface Node {
  /** In upper case. */
  readonly keyword: string;
  /** Its strings, numbers and bare words, in order. */
  readonly values: readonly (string | number)[];
  readonly children: readonly Node[];
}

export const DEEPEST = 16;

export function parseWkt(text: string): Node {
  const token = /\s*(?:"((?:[^"]|"")*)"|([^\s"[\](),]+)|(\S))/y;
  const unexpected = (expected: string, at: number): RangeError =>
    badDefinition(
      `Expected ${expected} at character ${at + 1} of the WKT, but found ${at < text.length ? quoted(text.slice(at, at + 20)) : 'its end'}`,
    );
  let at = 0;
  function next(): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(text);
    if (match) at = token.lastIndex;
    return match;
  }
  function takes(marks: string): boolean {
    const before = at;
    if (marks.includes(next()?.[3] ?? 'none')) return true;
    at = before;
    return false;
  }
  function item(depth: number): Node | string | number {
    const start = at;
    const [, string, word] = next() ?? [];
    if (string !== undefined) return string.replaceAll('""', '"');
    if (word === undefined) throw unexpected('a value', start);
    if (!takes('[('))
      return /^[-+.\d]/.test(word) && !Number.isNaN(Number(word)) ? Number(word) : word;
    if (depth === DEEPEST) throw badDefinition(`The WKT is nested more than ${DEEPEST} deep`);
    const values: (string | number)[] = [];
    const children: Node[] = [];
    do {
      const part = item(depth + 1);
      if (typeof part === 'object') children.push(part);
      else values.push(part);
    } while (takes(','));
    if (!takes('])')) throw unexpected('a comma or a closing bracket', at);
    return { keyword: word.toUpperCase(), values, children };
  }
  const root = item(0);
  if (typeof root !== 'object') throw unexpected('a keyword and a bracket', 0);
  // ESRI writes a compound system as two, one after the other.
  const vertical = takes(',') ? item(0) : undefined;
  if (text.slice(at).trim()) throw unexpected('nothing more', at);
  return typeof vertical === 'object'
    ? { keyword: 'COMPD_CS', values: root.values, children: [root, vertical] }
    : root;
}
