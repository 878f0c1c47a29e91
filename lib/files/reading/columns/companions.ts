// Columns that give another its sign or its unit: N or S beside a latitude, ft beside a height.
import { quote } from '../../text/settings.js';
import type { Companion } from '../cells.js';
import { cellsOf, type Neighbourhood } from '../evidence.js';
import { COMPANION } from './by-name.js';
import { parseUnit, type Name } from './names.js';
import { suits, type Role } from './roles.js';

/** The cells that leave a value as it is, those that make it negative, and a name for such a column. */
const SIGNS = {
  latitude: [/^(?:n|north|\+)$/i, /^(?:s|south|-)$/i, /^(?:n ?s|s n|n or s|south)$/],
  longitude: [/^(?:e|east|\+)$/i, /^(?:w|west|-)$/i, /^(?:e ?w|w e|e or w|west)$/],
  height: [/^(?:0|above sea level|)$/i, /^(?:1|below sea level)$/i, /^altitude ref$/],
};

const signsOf = ({ quantity, key }: Role): RegExp[] | undefined =>
  quantity === 'latitude' || quantity === 'longitude'
    ? SIGNS[quantity]
    : key === 'height'
      ? SIGNS.height
      : undefined;

/** As in lat_dir, GPSLatitudeRef or "Altitude unit". */
const isAbout = ({ words }: Name, role: Role, isUnit: boolean): boolean =>
  COMPANION.has(words.at(-1) ?? '') &&
  /^u/.test(words.at(-1) ?? '') === isUnit &&
  role.words.some((word) => words.includes(word));

function signCompanion(around: Neighbourhood, role: Role, next: number): Companion | undefined {
  const { names = [], fields, choice } = around;
  const [keeps, negates, named] = signsOf(role) ?? [];
  if (!keeps) return undefined;
  const isSign = (cell: string): boolean => keeps.test(cell) || negates.test(cell);
  const holdsSigns = (place: number): boolean =>
    !choice.places.includes(place) && cellsOf(around, place).some(isSign);
  const isBare = (place: number): boolean =>
    /^(?:hem|hemi|hemisphere)$/.test(names[place].words.join(' '));
  let place = names.findIndex(
    (name, i) =>
      (isAbout(name, role, false) ||
        named.test(name.words.join(' ')) ||
        (i === next && isBare(i))) &&
      holdsSigns(i),
  );
  const isNamed = place >= 0;
  if (!isNamed) {
    const cells = cellsOf(around, next);
    if (
      role.key === 'height' ||
      !holdsSigns(next) ||
      !cells.every((cell) => isSign(cell) && /\w/.test(cell))
    )
      return undefined;
    if (names[next]?.text && cells.some((cell) => negates.test(cell)))
      around.settings.warn(`Reading the sign of ${role.key} from ${quote(names[next].text)}.`);
    place = next;
  }
  return {
    field: fields[place],
    apply(cell, value) {
      if (negates.test(cell)) return -Math.abs(value);
      return keeps.test(cell) || !isNamed || value <= 0
        ? value
        : `has no sign: column ${place + 1} holds ${quote(cell)}`;
    },
  };
}

function unitCompanion(
  around: Neighbourhood,
  role: Role,
  next: number,
  scale: number,
): Companion | undefined {
  const { names = [], fields, choice } = around;
  const unitIn = (cell: string): ReturnType<typeof parseUnit> => {
    const unit = parseUnit(/^f$/i.test(cell) ? 'ft' : cell);
    return unit && suits(role, unit) && !unit.unpack ? unit : undefined;
  };
  let place = names.findIndex((name) => isAbout(name, role, true));
  // One column of units may follow x, y and z together.
  while (place < 0 && choice.places.includes(next)) next++;
  const isNamed = place >= 0 || /^(?:units?|uom)$/.test(names[next]?.words.join(' '));
  if (place < 0) {
    const cells = cellsOf(around, next);
    const before = around.roles[choice.places.indexOf(next - 1)] as Role | undefined;
    const isOwn = before && (before.quantity === 'length') === (role.quantity === 'length');
    // A lone F or M is more likely something else, unless the column's name says so.
    const holdsUnits =
      cells.length > 0 && cells.every((cell) => unitIn(cell) && !/^(?:f|mm|mi)$/i.test(cell));
    if (!isOwn || !(isNamed || holdsUnits)) return undefined;
    place = next;
  }
  return {
    field: fields[place],
    apply(cell, value) {
      const unit = unitIn(cell);
      if (unit) return (value / scale) * unit.size;
      return !isNamed || cell === '' ? value : `is in a unit that is not known: ${quote(cell)}`;
    },
  };
}

/** `next` is the column after the role's own. With a `scale`, its unit may be in another column. */
export function companionsOf(
  around: Neighbourhood,
  role: Role,
  next: number,
  scale: number | undefined,
): Companion[] {
  const unit = scale === undefined ? undefined : unitCompanion(around, role, next, scale);
  return [unit, signCompanion(around, role, next)].filter((companion) => companion !== undefined);
}
