// EPSG's systems, found by code or by name.
import { describeCrs } from 'pelorus/crs';
import { listSystems } from '../../lib/subjects/crs/index.js';

const MOST_LISTED = 5;
/** Alone, or at the start of a label. */
const CODE = /^\s*(?=\d+\s*$|EPSG)(?:EPSG\s*:?\s*)?(\d+)(?:\s|$)/i;

/** Letters and digits part, so that "WGS84" finds "WGS 84". */
const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

const SYSTEMS = listSystems().map(([code, name]) => {
  const label = `EPSG:${code} ${name}`;
  return { code, label, words: wordsOf(label), name: wordsOf(name).join(' ') };
});

/** The labels of those with exactly this name, or else of those that have all its words. */
export function searchSystems(text: string): string[] {
  const wanted = wordsOf(text);
  const name = wanted.join(' ');
  const matches = (word: string, part: string): boolean =>
    word === part || (part.length > 1 && !/\d/.test(part) && word.startsWith(part));
  const exact = SYSTEMS.filter((system) => system.name === name);
  const found = exact.length
    ? exact
    : SYSTEMS.filter(({ words }) => wanted.every((part) => words.some((w) => matches(w, part))));
  return found.map(({ label }) => label);
}

/** As EPSG:CODE, or undefined for blank text. A name must fit just one system. */
export function chooseSystem(text: string): string | undefined {
  if (text.trim() === '') return undefined;
  const code = Number(CODE.exec(text)?.[1]);
  if (SYSTEMS.some((system) => system.code === code)) return `EPSG:${code}`;
  if (code >= 0) throw new RangeError(`No EPSG system has the code ${code}.`);
  const found = searchSystems(text);
  if (found.length === 1) return chooseSystem(found[0]);
  if (found.length === 0) throw new RangeError(`No EPSG system is named “${text}”.`);
  const shown = [...found.slice(0, MOST_LISTED), ...(found.length > MOST_LISTED ? ['…'] : [])];
  throw new RangeError(
    [`“${text}” fits ${found.length} systems. Give a code, or more of the name:`, ...shown].join(
      '\n',
    ),
  );
}

export function describeSystem(system: string): string {
  const { name, unit } = describeCrs(system);
  return `${system} is ${name}, whose unit is the ${unit}.`;
}
