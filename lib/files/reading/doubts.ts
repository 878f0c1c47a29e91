// Numbers that cannot be what they were taken for.
import { NumberStyle } from '../text/numerals.js';
import type { ReadSettings } from '../text/settings.js';
import { readValue, type ColumnSource } from './cells.js';
import { cellsOf, type Neighbourhood } from './evidence.js';

// Metres from the centre: from 150 km under a pole, to above the highest aircraft.
export const SURFACE = [6.2e6, 6.45e6];
// From the surface to the Moon, in kilometres.
const KILOMETRES = [6300, 5e5];
const SMALL_UNITS = [
  ['cm', 'centimetres', 0.01],
  ['mm', 'millimetres', 0.001],
  ['ft', 'feet', 0.3048],
] as const;
// Whole numbers above these are more likely millimetres. Autopilots, which scale angles, fly low.
const HIGHEST = { scaled: 2e4, other: 1e5 };

/** Of an ECEF position at a distance from the centre. `row` is what a message calls it. */
export function doubtRadius(
  radius: number,
  row: string,
  settings: ReadSettings,
): string | undefined {
  const { nameOfSetting, unit } = settings;
  const small = SMALL_UNITS.find(
    ([name, , size]) =>
      radius * size > SURFACE[0] && radius * size < SURFACE[1] && !(name === 'ft' && unit),
  );
  if (!small && radius >= SURFACE[0]) return undefined;
  const where = `${row} is ${radius.toFixed(0)} m from the Earth's centre`;
  if (small && unit && unit !== 'm')
    return `The positions do not look like ${unit}: ${where}. Check ${nameOfSetting('unit')}.`;
  if (small)
    return `The positions look like ${small[1]}: ${where}. If they are, use ${nameOfSetting('unit')} ${small[0]}.`;
  if (radius < KILOMETRES[0]) return `The positions do not look like ECEF: ${where}.`;
  return radius < KILOMETRES[1]
    ? `The positions look like kilometres: ${where}. If they are, use ${nameOfSetting('km')}.`
    : `The positions do not look like ECEF: ${where}. If they are UTM, use convert with ${nameOfSetting('from')} utm and ${nameOfSetting('zone')}.`;
}

/** A satellite may pass through the band that feet put the surface in, so only the first row counts. */
export function doubtEcef({ rows, settings }: Neighbourhood, xyz: readonly ColumnSource[]): void {
  const style = new NumberStyle(settings.decimal);
  for (const { cells, label } of rows) {
    const values = xyz.map((source) => readValue(source, (field) => cells[field] ?? '', style));
    const radius = Math.hypot(...values.map(Number));
    if (!(radius > 0)) continue;
    const doubt = doubtRadius(radius, label, settings);
    return doubt ? settings.warn(doubt) : undefined;
  }
}

export function doubtHeight(
  around: Neighbourhood,
  first: ColumnSource,
  height: ColumnSource,
): void {
  const cells = cellsOf(around, height.place);
  const highest = first.scale < 1e-4 ? HIGHEST.scaled : HIGHEST.other;
  const isHigh = (cell: string): boolean => Math.abs(Number(cell)) > highest;
  if (height.unit || !cells.every((cell) => /^-?\d+$/.test(cell))) return;
  if (2 * cells.filter(isHigh).length <= cells.length) return;
  const { warn, nameOfSetting } = around.settings;
  warn(
    `${height.label} puts a row ${(Number(cells.find(isHigh)) / 1000).toFixed(0)} km up. If it is in millimetres, use ${nameOfSetting('unit')} mm.`,
  );
}
