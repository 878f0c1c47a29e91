// What a table says about each column that is read: all of it is used, or the table is refused.
import { quote, TableError, type ReadSettings } from '../../text/settings.js';
import { ON_SEA_LEVEL, type ColumnSource } from '../cells.js';
import { cellsOf, type Neighbourhood } from '../evidence.js';
import { isPair, isSubdivision } from './by-name.js';
import { companionsOf } from './companions.js';
import type { Name } from './names.js';
import { pairFormOf } from './pairs.js';
import { isAngle, isCoordinateAngle, suits, type Role } from './roles.js';
import { UNITS, type Unit } from './units.js';
import { wordSet } from './words.js';

const SEA_LEVEL = wordSet(
  'msl amsl asl sea orthometric elevation elev ele navd ngvd egm elevación elevação',
);
const ELLIPSOIDAL = wordSet('ellipsoid ellipsoidal ell hae');

const LIMITS: Partial<Record<Role['quantity'], number>> = { latitude: 90, longitude: 360 };

/** Names that one program has made a convention, with their unit and who says so. */
const CONVENTIONS = new Map([
  ['alt_geom', ['ft', 'readsb']],
  ['alt_baro', ['ft', 'readsb']],
]);

/** What the header and the row of units say of one column. */
export type Statements = readonly Name[];

function unitOf(
  role: Role,
  statements: Statements,
  label: string,
  settings: ReadSettings,
): { unit?: Unit; isForced: boolean; why?: string } {
  const isLength = role.quantity === 'length';
  if (!isLength && !isAngle(role)) return { isForced: true };
  const option = isLength ? 'unit' : settings.angleUnit ? 'angleUnit' : 'radians';
  const setting = isLength
    ? settings.unit
    : (settings.angleUnit ?? (settings.radians ? 'rad' : undefined));
  const stated = statements.flatMap(({ unit }) => (unit && suits(role, unit) ? unit : []));
  const forced = setting ? UNITS.get(setting) : undefined;
  if (forced) {
    if (stated.some((unit) => unit !== forced))
      settings.warn(`Reading ${label} in ${setting} as asked, though the header says otherwise.`);
    return {
      unit: forced,
      isForced: true,
      why: `${settings.nameOfSetting(option)} gives the unit`,
    };
  }
  const flag = settings.nameOfSetting(
    isLength ? 'unit' : role.quantity === 'circular' ? 'period' : 'angleUnit',
  );
  if (stated.some(({ size, unpack }) => size !== stated[0].size || unpack !== stated[0].unpack))
    throw new TableError(
      `The header and the row of units disagree about ${label}: give its unit with ${flag}`,
    );
  const doubtful = statements.find(
    ({ unit, hasOddFactor }) => hasOddFactor && unit && suits(role, unit),
  );
  if (doubtful && !(role.quantity === 'circular' && settings.period))
    throw new TableError(
      `The number in ${quote(doubtful.text)} might scale ${label}, or be a remark: give its unit with ${flag}`,
    );
  // A wind's direction may be named for the height at which it was measured.
  const odd = statements.find(
    ({ unit, unknown }) => unknown ?? (unit && !suits(role, unit) && role.quantity !== 'circular'),
  );
  if (
    odd &&
    (stated.length === 0 || /\d/.test(odd.unknown ?? '')) &&
    !(role.quantity === 'circular' && settings.period)
  )
    throw new TableError(
      `The unit of ${label}, ${quote(odd.unknown ?? odd.text)}, is not known for such a column: give it with ${flag}`,
    );
  if (stated.length > 0)
    return { unit: stated[0], isForced: false, why: 'the file states the unit' };
  const [usual, program] = CONVENTIONS.get(statements[0]?.text) ?? [];
  if (usual && isLength) {
    settings.warn(
      `Reading ${label} in ${usual}, as ${program} writes it; ${flag} gives another unit.`,
    );
    return { unit: UNITS.get(usual), isForced: false, why: `the unit is ${program}'s` };
  }
  const remark = statements[0]?.strangeRemark;
  // Once is enough for both coordinates.
  if (remark && !settings.period && role.quantity !== 'longitude')
    settings.warn(
      `In ${label}, ${quote(remark)} is taken for a remark. If it is a unit, use ${flag}.`,
    );
  return { isForced: false, why: 'no unit is stated' };
}

/** Whether the name says south or west. A letter that its partner shares is something else. */
function isNegated({ quantity }: Role, statements: Statements, partner: Name | undefined): boolean {
  const [letter, word] = quantity === 'latitude' ? ['s', 'south'] : ['w', 'west'];
  return statements.some(({ text, words }) => {
    const says =
      words.includes(word) || (words.includes(letter) && !partner?.words.includes(letter));
    // As in "Longitude (E/W)" or "west negative", which leave the sign to the values.
    return (
      says && !/(?<![a-z])(?:[ne]|north|east|neg\w*)(?![a-z])|[-−] ?[)\]]|[([] ?[-−]/i.test(text)
    );
  });
}

export function sourceOf(around: Neighbourhood, role: Role, place: number): ColumnSource {
  const { names, fields, roles, choice, settings } = around;
  const units = around.units?.[place];
  const own = names?.[place];
  const name = own?.text || `column ${place + 1}`;
  const label = own?.text ? quote(name) : name;
  const statements = [own, units].filter((statement) => statement !== undefined);
  const words = statements.flatMap((statement) => statement.words);
  const isCoordinate = isCoordinateAngle(role);
  const inPair = isPair(choice.places, roles) && place === choice.places[0];

  const { unit: stated, isForced, why } = unitOf(role, statements, label, settings);
  // In a system of US survey feet, a header's "ft" means those.
  const { usualUnit } = role;
  const unit =
    usualUnit && Math.abs((stated ?? usualUnit).size / usualUnit.size - 1) < 1e-5
      ? usualUnit
      : stated;
  if (inPair && isCoordinate && unit && (unit.size !== 1 || unit.unpack))
    throw new TableError(`${label} holds whole positions, which can be read only in degrees`);
  // Circular values stay in their unit, but not in a multiple of it, unless the period is in that.
  const { period } = settings;
  const multiple =
    unit?.base && (period === undefined || period === 360 / unit.base) ? unit.size / unit.base : 1;
  const scale = role.quantity === 'circular' ? multiple : (unit?.size ?? 1);

  let next = place + 1;
  while (isCoordinate && names && isSubdivision(names, next)) next++;
  const partner = names?.[choice.places[role.quantity === 'latitude' ? 1 : 0] ?? -1];
  const negated = isCoordinate && !inPair && isNegated(role, statements, partner);
  const isNumeric = role.quantity === 'length' || role.quantity === 'number' || isAngle(role);
  const companions =
    inPair || !isNumeric
      ? []
      : companionsOf(
          around,
          role,
          next,
          isForced || role.quantity === 'circular' ? undefined : scale,
        );
  if (role.key === 'height' && words.includes('depth'))
    settings.warn(`${label} is taken as a height, which counts upwards.`);
  const found = settings.columns[role.key]
    ? `chosen with ${settings.nameOfSetting(role.key)}`
    : own && role.words.concat(role.translations ?? []).some((word) => own.words.includes(word))
      ? 'by its name'
      : inPair || role.quantity === 'time'
        ? 'by its values'
        : 'by its place';
  return {
    role,
    name,
    label,
    place,
    why: why ? `${found}; ${why}` : found,
    limit: LIMITS[role.quantity] ?? Number.MAX_VALUE,
    isBand: words.includes('band'),
    unit,
    scale,
    companions,
    first: fields[place],
    last: fields[next] - 1,
    isNegated: negated,
    pair: inPair ? pairFormOf(own, cellsOf(around, place), settings) : undefined,
    isPlain:
      isNumeric &&
      !negated &&
      !inPair &&
      !unit?.unpack &&
      companions.length === 0 &&
      next === place + 1,
    isElevation:
      role.key === 'height' &&
      (settings.isElevation ??
        ((words.some((word) => SEA_LEVEL.has(word)) ||
          cellsOf(around, place, 1).some((cell) => ON_SEA_LEVEL.test(cell))) &&
          !words.some((word) => ELLIPSOIDAL.has(word)))),
  };
}
