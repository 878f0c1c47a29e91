import { NumberStyle } from '../../text/numerals.js';
import { quote, TableError } from '../../text/settings.js';
import { readCell, type ColumnSource } from '../cells.js';
import { cellsOf, type Neighbourhood } from '../evidence.js';
import { rivalsFor } from './by-name.js';
import type { Role } from './roles.js';
import { sourceOf } from './sources.js';

/** The first column for an extra role whose values suit it, or else the likeliest by name. */
export function extraSource(around: Neighbourhood, role: Role): ColumnSource | undefined {
  const { names, fields, settings } = around;
  const chosen = settings.columns[role.key];
  const isNumbered = typeof chosen === 'number' && chosen < fields.length;
  const places = names ? rivalsFor(names, role, chosen) : isNumbered ? [chosen - 1] : [];
  if (chosen && places.length === 0)
    throw new TableError(
      `There is no column ${quote(String(chosen))} for ${settings.nameOfSetting(role.key)}`,
    );
  if (role.quantity !== 'hemisphere')
    return places.length > 0 ? sourceOf(around, role, places[0]) : undefined;
  const sources = places.map((place) => sourceOf(around, role, place));
  // A zone's number says nothing of its hemisphere, though 1 is north in a column of those.
  const isSuited = (source: ColumnSource): boolean =>
    cellsOf(around, source.place).some((cell) =>
      names?.[source.place].words.at(-1) === 'zone'
        ? /[a-z]/i.test(cell)
        : typeof readCell(cell, source, new NumberStyle('.')) === 'number',
    );
  return sources.find(isSuited) ?? (around.rows.length === 0 ? sources[0] : undefined);
}
