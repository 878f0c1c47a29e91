// No setting is ignored without a word.
import { FORMAT_TITLES } from '../formats/detect.js';
import type { ReadSettings } from '../text/settings.js';
import { UNITS } from './columns/units.js';
import type { Reading } from './reading.js';

/** Warns of each that was given, and that the reading has no use for. */
export function reportUnused(
  { format, columns }: Omit<Reading, 'warnings'>,
  settings: ReadSettings,
): void {
  const { delimiter, decimal, header, comments, rows, unit, angleUnit, axisOrder, dateOrder } =
    settings;
  const all = Object.values(columns).filter((column) => column !== undefined);
  const hasUnit = (name: string): boolean =>
    all.some((column) => column.unit === UNITS.get(name)?.name);
  const isNamed = (role: string): boolean => columns[role]?.number !== undefined;
  const isTable = format === 'table';
  const unused = {
    delimiter: delimiter && !isTable,
    decimal: decimal && !all.some(({ number }) => number),
    noHeader: header === false && !isTable,
    noComments: comments === false && !isTable,
    rows: rows && !format.endsWith('json'),
    unit: unit && !hasUnit(unit),
    angleUnit: angleUnit && !hasUnit(angleUnit),
    axisOrder: axisOrder && !(isNamed('lat') && columns.lat?.number === columns.lon?.number),
    dateOrder: dateOrder && !isNamed('time'),
    ...Object.fromEntries(
      Object.entries(settings.columns).map(([role, choice]) => [
        role === 'height' && settings.isElevation ? 'elevation' : role,
        choice && !isNamed(role) && !(role === 'height' && isNamed('elevation')),
      ]),
    ),
  };
  for (const [setting, isUnused] of Object.entries(unused))
    if (isUnused)
      settings.warn(
        `${settings.nameOfSetting(setting)} has no effect on this ${FORMAT_TITLES[format]}.`,
      );
}
