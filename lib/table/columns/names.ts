// Takes a header's cell apart: "ECEF X (km)" is the words "ecef" and "x", in kilometres.
import { UNITS, type Unit } from './units.js';

export interface Name {
  readonly text: string;
  readonly words: readonly string[];
  readonly unit?: Unit;
}

const LONGEST_NAME = 200;
const FILLERS = new Set(['in', 'north', 'east', 'true', 'decimal']);

function wordsOf(text: string): string[] {
  const spaced = text
    .slice(0, LONGEST_NAME)
    .replace(/[°º]|deg[TNEM]\b/g, ' deg ')
    .replace(/d'"/, 'dms')
    .replace(/\bus[ _-]?(?:survey )?f(?:ee|oo)?t|ft[ _-]?us\b/i, 'usft')
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/(?<![a-z])(ecef|pos)(?=[xyz](?![a-z]))/, '$1 ')
    .replace(/(?<![a-z])([xyz]|lat|lon|alt)(?=(?:ecef|pos|km|ft|deg|rad)(?![a-z]))/, '$1 ');
  const words = spaced.match(/(?:deg)?e7|\p{L}+|\d+/gu) ?? [];
  return words.filter((word) => !FILLERS.has(word));
}

export function parseName(text: string): Name {
  const words = wordsOf(text);
  const last = words.findLastIndex((word, i) => i > 0 && UNITS.has(word));
  if (last < 0) return { text, words };
  return { text, words: words.toSpliced(last, 1), unit: UNITS.get(words[last]) };
}

/** The unit, if the cell holds one and nothing else. */
export function parseUnit(text: string): Unit | undefined {
  const words = wordsOf(text);
  return words.length === 1 ? UNITS.get(words[0]) : undefined;
}
