// Decides which of a header's columns plays each role. What is left of a name without the role's
// word is its qualifier, and a set shares one: le_latitude goes with le_longitude.
import { list, quote, type ColumnChoice, type ReadSettings } from '../../text/settings.js';
import { parseName, type Name } from './names.js';
import { GEODETIC_ROLES, isCoordinateAngle, suits, type Role } from './roles.js';
import { wordSet } from './words.js';

export interface Choice {
  /** The index of each role's column. An optional role may have none. */
  readonly places: readonly (number | undefined)[];
  /** Why `places` is only a guess, and must not be used. */
  readonly objection?: string;
  /** The objection is to the position's own columns, and not only to its height. */
  readonly isAmbiguous?: boolean;
  /** The names say whose position it is, as base_lat does, and nobody chose them. */
  readonly isQualified?: boolean;
  readonly warnings: readonly string[];
}

interface Match {
  readonly place: number;
  /** Left out for a chosen column whose name says nothing: it fits any set. */
  readonly qualifier?: readonly string[];
  readonly rank: number;
  /** Its word means something else too, as Länge does. */
  readonly isVague?: boolean;
}

/** These make a column something other than a position on the Earth. */
const DISQUALIFYING = wordSet(`v vel velocity speed rate dot s acc accel acceleration gyro q quat
  sd std stdev sig sigma err error rms cov var accuracy uncertainty d delta diff offset residual
  inertial flag qc quality teme enu ned utm local body`);
const ELLIPSOIDAL = wordSet('ellipsoid ellipsoidal ell hae');
/** After a role's word, these name a column that says something about the role's own. */
export const COMPANION = wordSet('ref dir direction hem hemi hemisphere ns ew sign unit units uom');
const SUBDIVISION = wordSet('min minutes sec seconds');
/** These leave no doubt about what a column is. */
const HARMLESS = wordSet(`ecef pos position coord coordinate geodetic cartesian wgs 84 gps gnss wind
  above ellipsoid ellipsoidal ell msl amsl n e w s west south positive negative earth fixed geo geom geometric
  hae ellh height altitude alt mean sea level asl location point geometry coords coordinates
  geographic geographische geografische geografica geográfica geograficzna zeměpisná`);
const VAGUE = wordSet('breite länge laenge szerokość długość šířka délka');
/** In brackets too, these make a height another than that above the ellipsoid or the sea. */
const OTHER_HEIGHTS = wordSet('agl ground relative baro barometric pressure antenna marker');

const isHarmless = ({ qualifier = [] }: Match): boolean => qualifier.every((w) => HARMLESS.has(w));
const setOf = (match: Match): string | undefined => match.qualifier?.join(' ');

function matchByWord(name: Name, place: number, role: Role, words = role.words): Match | undefined {
  const rank = words.findIndex((word) => name.words.includes(word));
  if (rank < 0) return undefined;
  const qualifier = name.words.filter(
    (word) => word !== words[rank] && !role.accepts?.includes(word),
  );
  return {
    place,
    qualifier,
    rank: name.words.some((word) => ELLIPSOIDAL.has(word)) ? -1 : rank,
    isVague: qualifier.length === 0 && VAGUE.has(words[rank]),
  };
}

/** Whether a column holds the minutes or the seconds of the degrees just before it. */
export function isSubdivision(names: readonly Name[], place: number): boolean {
  const [own, before] = [names[place], names[place - 1]];
  if (!own || !before || !SUBDIVISION.has(own.words.at(-1) ?? '')) return false;
  return own.words.at(-1)?.startsWith('min')
    ? before.unit?.size === 1 &&
        before.unit.dimension === 'angle' &&
        own.words.slice(0, -1).every((word) => before.words.includes(word))
    : isSubdivision(names, place - 1);
}

// An s is of metres a second, unless it marks a latitude as south.
const disqualifies = (word: string, role: Role): boolean =>
  DISQUALIFYING.has(word) &&
  !role.accepts?.includes(word) &&
  !role.words.includes(word) &&
  !(word === 's' && role.quantity === 'latitude');

function preferring<T>(all: T[], isPreferred: (one: T) => boolean): T[] {
  return all.some(isPreferred) ? all.filter(isPreferred) : all;
}

function placesChosen(names: readonly Name[], choice: ColumnChoice): number[] {
  if (typeof choice === 'number') return choice <= names.length ? [choice - 1] : [];
  const gist = parseName(choice).words.join(' ');
  const tests: ((name: Name) => boolean)[] = [
    (name) => name.text === choice,
    (name) => name.text.toLowerCase() === choice.toLowerCase(),
    (name) => gist !== '' && name.words.join(' ') === gist,
  ];
  const test = tests.find((passes) => names.some(passes));
  return names.flatMap((name, place) => (test?.(name) ? [place] : []));
}

function matchesFor(names: readonly Name[], role: Role, choice?: ColumnChoice | false): Match[] {
  if (choice === false) return [];
  if (choice !== undefined) {
    return placesChosen(names, choice).map(
      (place) => matchByWord(names[place], place, role) ?? { place, rank: 0 },
    );
  }
  const matching = (words: readonly string[]): Match[] =>
    names.flatMap((name, place) => {
      const match = matchByWord(name, place, role, words);
      if (!match || (name.unit && !suits(role, name.unit))) return [];
      if (role.isBare && !isHarmless(match)) return [];
      const isPart = isCoordinateAngle(role) && isSubdivision(names, place);
      return isPart || name.words.some((word) => disqualifies(word, role)) ? [] : [match];
    });
  const isSurelyHeight = (match: Match): boolean =>
    isHarmless(match) &&
    (!names[match.place].words.includes('quota') || Boolean(names[match.place].unit));
  const matches = matching(role.words);
  if (role.translations && !matches.some(isHarmless))
    matches.push(
      ...matching(role.translations).filter((match) => !role.optional || isSurelyHeight(match)),
    );
  const own = preferring(matches, ({ qualifier }) => !COMPANION.has(qualifier?.at(-1) ?? ''));
  const hasPlain = own.some((match) => isHarmless(match) && !names[match.place].isNested);
  return preferring(own, ({ place }) => !names[place].isNested || !hasPlain);
}

/** Drops the matches that belong to no complete set, if there is such a set. */
function inCompleteSets(matches: readonly Match[][]): readonly Match[][] {
  const sets = matches.map((rivals) => new Set(rivals.map(setOf)));
  const isComplete = (set: string | undefined): boolean =>
    sets.every((own) => own.has(set) || own.has(undefined));
  const kept = matches.map((rivals) =>
    rivals.filter((match) => !match.qualifier || isComplete(setOf(match))),
  );
  return kept.every((rivals) => rivals.length > 0) ? kept : matches;
}

/** The likeliest heights to go with a set: several if they tie, none if all are doubtful. */
function bestHeights(rivals: readonly Match[], set: string | undefined): Match[] {
  const own = rivals.filter((match) => set && setOf(match) === set);
  const likely = own.length > 0 ? own : rivals.filter(isHarmless);
  const best = likely.reduce((least, { rank }) => Math.min(least, rank), Infinity);
  return likely.filter(({ rank }) => rank === best);
}

/** Whether one column holds both the latitude and the longitude. */
export const isPair = (places: Choice['places'], roles: readonly Role[]): boolean =>
  roles[0].quantity === 'latitude' && places[0] === places[1];

const PAIRS = wordSet(
  'position location coordinates coordinate coords coord point geometry geom wkt geolocation',
);

const MOST_PAIRS = 4;

/** The columns whose names say that each could hold a latitude and a longitude. */
const pairColumns = (names: readonly Name[]): number[] =>
  names.flatMap(({ words }, place) =>
    words.length <= 2 && PAIRS.has(words.at(-1) ?? '') ? place : [],
  );

/** The columns for a role that stands apart from any set, such as the time: the likeliest first. */
export function rivalsFor(
  names: readonly Name[],
  role: Role,
  choice?: ColumnChoice | false,
): number[] {
  const merit = ({ rank, qualifier = [] }: Match): number => 100 * qualifier.length + rank;
  return matchesFor(names, role, choice)
    .sort((a, b) => merit(a) - merit(b))
    .map(({ place }) => place);
}

/**
 * Undefined if these are not the names of a header with such columns. With `pair`, that column
 * holds both the latitude and the longitude.
 */
export function chooseColumns(
  names: readonly Name[],
  roles: readonly Role[],
  { columns, nameOfSetting }: ReadSettings,
  pair?: number,
): Choice | undefined {
  const matches = roles.map((role) => matchesFor(names, role, columns[role.key]));
  const required = roles.filter((role) => !role.optional);
  if (pair !== undefined) {
    const qualifier = names[pair].words.slice(0, -1);
    matches[0] = matches[1] = [{ place: pair, rank: 0, qualifier }];
  }
  const sets = inCompleteSets(matches.slice(0, required.length));
  if (sets.some((rivals) => rivals.length === 0)) return undefined;
  const places: (number | undefined)[] = sets.map(([first]) => first.place);
  const mayShare = (role: Role): boolean =>
    role.quantity === 'number' || role.quantity === 'longitude' || role.quantity === 'mgrs';
  if (required.some((role, i) => places.indexOf(places[i]) < i && !mayShare(role)))
    return undefined;

  const show = (rivals: readonly Match[]): string =>
    list(rivals.slice(0, 8).map(({ place }) => `${quote(names[place].text)} (${place + 1})`));
  const warnings: string[] = [];
  const isChosen = required.some(({ key }) => columns[key]);
  const isQualified = !isChosen && !sets.flat().every(isHarmless);
  const found = { places, warnings, isQualified };
  const objecting = (objection: string): Choice => ({ ...found, objection });

  const doubtful = required.filter((_, i) => sets[i].length > 1);
  if (doubtful.length > 0) {
    const rivals = sets[required.indexOf(doubtful[0])];
    const flags = list(doubtful.map(({ key }) => nameOfSetting(key)));
    const objection = `Columns ${show(rivals)} could each be meant: choose with ${flags}`;
    return { ...found, objection, isAmbiguous: true };
  }
  if (
    pair === undefined &&
    (isQualified || (!isChosen && sets.flat().some(({ isVague }) => isVague)))
  )
    warnings.push(`Reading the columns ${show(sets.flat())}.`);

  const height = roles.at(required.length);
  if (!height || columns[height.key] === false) return found;
  // Within another member of a JSON row, it is the height of something else.
  const rivals = matches[required.length].filter(
    (match) =>
      !names[match.place].isNested ||
      columns[height.key] ||
      isHarmless(match) ||
      setOf(match) === setOf(sets[0][0]),
  );
  const choice = columns[height.key];
  // What is in the brackets of the only one is a remark, or for its unit to account for.
  const { remarks = [], unknown = '' } = names[rivals[0]?.place] ?? {};
  const isAside = (word: string): boolean =>
    (remarks.includes(word) && !OTHER_HEIGHTS.has(word)) || unknown.toLowerCase().includes(word);
  const isOnly =
    rivals.length === 1 &&
    (rivals[0].qualifier ?? []).every((word) => HARMLESS.has(word) || isAside(word));
  const best = choice || isOnly ? rivals : bestHeights(rivals, setOf(sets[0][0]));
  const flag = nameOfSetting(height.key);
  if (choice && best.length === 0)
    return objecting(`There is no column ${quote(String(choice))} for ${flag}`);
  if (rivals.length === 0) return found;
  if (best.length !== 1) {
    const advice = `choose with ${flag}, or take 0 with ${nameOfSetting('noHeight')}`;
    return objecting(`The height could be in ${show(rivals)}: ${advice}`);
  }
  const { text } = names[best[0].place];
  if (rivals.some((match) => match !== best[0] && isHarmless(match)))
    warnings.push(`Reading the height from ${quote(text)}; ${flag} names another column.`);
  return { ...found, places: [...places, best[0].place] };
}

/** Every way in which the names have these roles: in a column each, or as pairs. */
export function choicesFor(
  names: readonly Name[],
  roles: readonly Role[],
  settings: ReadSettings,
): Choice[] {
  const apart = chooseColumns(names, roles, settings);
  const { lat, lon } = settings.columns;
  const mayBePairs = roles === GEODETIC_ROLES && !lat && !lon && (!apart || apart.isQualified);
  const pairs = mayBePairs ? pairColumns(names).slice(0, MOST_PAIRS) : [];
  return [apart, ...pairs.map((pair) => chooseColumns(names, roles, settings, pair))].filter(
    (choice) => choice !== undefined,
  );
}
