// Decides which of a header's columns plays each role. What is left of a name without the role's
// word is its qualifier, and a set shares one: le_latitude goes with le_longitude.
import { list, quote, type ColumnChoice, type ReadSettings } from '../settings.js';
import { parseName, type Name } from './names.js';
import { suits, type Role } from './roles.js';

export interface Choice {
  /** The index of each role's column. An optional role may have none. */
  readonly places: readonly (number | undefined)[];
  /** Why `places` is only a guess, and must not be used. */
  readonly objection?: string;
  readonly warnings: readonly string[];
}

interface Match {
  readonly place: number;
  /** Left out for a chosen column whose name says nothing: it fits any set. */
  readonly qualifier?: readonly string[];
  readonly rank: number;
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** These make a column something other than a position on the Earth. */
const DISQUALIFYING = words(`v vel velocity speed rate dot s acc accel acceleration gyro q quat
  sd std stdev sig sigma err error rms cov var accuracy uncertainty d delta diff offset residual
  eci teme enu ned utm local body`);
const ELLIPSOIDAL = words('ellipsoid ellipsoidal ell');
const SEA_LEVEL = words('msl amsl orthometric elevation elev ele');
/** These leave no doubt about what a column is. */
const HARMLESS = words(`ecef pos position coord coordinate geodetic cartesian wgs 84 gps gnss wind
  above ellipsoid ellipsoidal ell msl amsl n e`);

const isHarmless = ({ qualifier = [] }: Match): boolean => qualifier.every((w) => HARMLESS.has(w));
const setOf = (match: Match): string | undefined => match.qualifier?.join(' ');

function matchByWord(name: Name, place: number, role: Role): Match | undefined {
  const rank = role.words.findIndex((word) => name.words.includes(word));
  if (rank < 0) return undefined;
  const qualifier = name.words.filter((word) => word !== role.words[rank]);
  return { place, qualifier, rank: qualifier.some((word) => ELLIPSOIDAL.has(word)) ? -1 : rank };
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
  return names.flatMap((name, place) => {
    const match = matchByWord(name, place, role);
    const fits = !name.unit || suits(role, name.unit);
    return match && fits && !name.words.some((word) => DISQUALIFYING.has(word)) ? [match] : [];
  });
}

/** Drops the matches that belong to no complete set, if there is such a set. */
function inCompleteSets(matches: readonly Match[][]): readonly Match[][] {
  const isComplete = (set: string | undefined): boolean =>
    matches.every((rivals) => rivals.some((match) => (setOf(match) ?? set) === set));
  const kept = matches.map((rivals) =>
    rivals.filter((match) => !match.qualifier || isComplete(setOf(match))),
  );
  return kept.every((rivals) => rivals.length > 0) ? kept : matches;
}

/** The likeliest heights to go with a set: several if they tie, none if all are doubtful. */
function bestHeights(rivals: readonly Match[], set: string | undefined): Match[] {
  const own = rivals.filter((match) => set && setOf(match) === set);
  const likely = own.length > 0 ? own : rivals.filter(isHarmless);
  return likely.filter(({ rank }) => likely.every((other) => rank <= other.rank));
}

/** Undefined if these are not the names of a header with such columns. */
export function chooseColumns(
  names: readonly Name[],
  roles: readonly Role[],
  { columns, spell }: ReadSettings,
): Choice | undefined {
  const matches = roles.map((role) => matchesFor(names, role, columns[role.key]));
  const required = roles.filter((role) => !role.optional);
  const sets = inCompleteSets(matches.slice(0, required.length));
  if (sets.some((rivals) => rivals.length === 0)) return undefined;
  const places: (number | undefined)[] = sets.map(([first]) => first.place);
  if (required.some((role, i) => places.indexOf(places[i]) < i && role.quantity !== 'number'))
    return undefined;

  const show = (rivals: readonly Match[]): string =>
    list(rivals.slice(0, 8).map(({ place }) => `${quote(names[place].text)} (${place + 1})`));
  const warnings: string[] = [];
  const objecting = (objection: string): Choice => ({ places, objection, warnings });

  const doubtful = required.filter((_, i) => sets[i].length > 1);
  if (doubtful.length > 0) {
    const rivals = sets[required.indexOf(doubtful[0])];
    const flags = list(doubtful.map(({ key }) => spell(key)));
    return objecting(`Columns ${show(rivals)} could each be meant: choose with ${flags}`);
  }
  if (!required.some(({ key }) => columns[key]) && !sets.flat().every(isHarmless))
    warnings.push(`Reading the columns ${show(sets.flat())}.`);

  const height = roles.at(required.length);
  if (!height || columns[height.key] === false) return { places, warnings };
  const rivals = matches[required.length];
  const choice = columns[height.key];
  const best = choice ? rivals : bestHeights(rivals, setOf(sets[0][0]));
  const flag = spell(height.key);
  if (choice && best.length === 0)
    return objecting(`There is no column ${quote(String(choice))} for ${flag}`);
  if (rivals.length === 0) return { places, warnings };
  if (best.length !== 1) {
    const advice = `choose with ${flag}, or take 0 with ${spell('noHeight')}`;
    return objecting(`The height could be in ${show(rivals)}: ${advice}`);
  }
  const { text, words } = names[best[0].place];
  if (rivals.some((match) => match !== best[0] && isHarmless(match)))
    warnings.push(`Reading the height from ${quote(text)}; ${flag} names another column.`);
  if (words.some((word) => SEA_LEVEL.has(word)))
    warnings.push(`${quote(text)} is taken as height above the ellipsoid, not above sea level.`);
  return { places: [...places, best[0].place], warnings };
}
