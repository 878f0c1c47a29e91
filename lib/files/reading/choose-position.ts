// Decides which columns hold the position, by their names and then by their values.
import type { LatLon } from '../../subjects/geodetic/index.js';
import { list, TableError, type ReadSettings } from '../text/settings.js';
import { Candidate, METRES_IN_DEGREE } from './candidate.js';
import { choicesFor, isPair, type Choice } from './columns/by-name.js';
import { holdsPair } from './columns/pairs.js';
import { DEGREES_AS_XY_ROLES, GEODETIC_ROLES, type Role } from './columns/roles.js';
import { cellsOf, rolesFor, type Evidence, type Job, type KindColumns } from './evidence.js';

// Beyond rounding: the realisations of one datum differ by less.
const AGREEMENT_METRES = 5;
// Fewer are as likely a sensor's.
const DECIMALS_OF_A_PLACE = 4;

/** Close enough to tell neighbours from strangers. */
function metresApart(a: LatLon, b: LatLon): number {
  const east = ((((a.lon - b.lon) % 360) + 540) % 360) - 180;
  return METRES_IN_DEGREE * Math.hypot(a.lat - b.lat, east * Math.cos((a.lat * Math.PI) / 180));
}

/** How far apart two readings put a row, if they disagree on most that both can place. */
function disagreement(a: Candidate, b: Candidate): number | undefined {
  const gaps = a.places.flatMap((ours = [], row) => {
    const all = ours.flatMap((one) =>
      (b.places[row] ?? []).map((other) => metresApart(one, other)),
    );
    return all.length > 0 ? Math.min(...all) : [];
  });
  const median = gaps.sort((x, y) => x - y)[gaps.length >> 1];
  return median > AGREEMENT_METRES + 1.5 * (a.rounding + b.rounding) ? median : undefined;
}

/** X and Y are degrees only if they look it, and nothing better is there to be read. */
function areDegrees(xy: Candidate, others: readonly Candidate[]): boolean {
  const { around, sources } = xy;
  const saysEcef = sources.some(({ place }) =>
    /ecef|cartesian/i.test(around.names?.[place].text ?? ''),
  );
  if (saysEcef || !xy.fits || xy.rounding >= METRES_IN_DEGREE) return false;
  const isPrecise = xy.rounding <= METRES_IN_DEGREE / 10 ** DECIMALS_OF_A_PLACE;
  const isOut = ({ fits, kind, choice, roles }: Candidate): boolean =>
    !fits && (!kind.isFlat || isPair(choice.places, roles));
  const isWeak = ({ fits, roles, choice }: Candidate): boolean =>
    choice.isQualified || (!fits && roles !== GEODETIC_ROLES);
  return others.every((other) => isOut(other) || (isPrecise && isWeak(other)));
}

function candidatesIn(evidence: Evidence, job: Job, settings: ReadSettings): Candidate[] {
  const { names = [], guess } = evidence;
  const candidate = (roles: readonly Role[], choice: Choice): Candidate => {
    const own = roles === DEGREES_AS_XY_ROLES ? GEODETIC_ROLES : roles;
    const kind = job.kinds.find((one) => one.roles === own) as KindColumns;
    return new Candidate(kind, roles, choice, evidence, settings);
  };
  if (guess) return [candidate(guess.roles, guess.choice)];
  const all = rolesFor(job, settings).flatMap((roles) =>
    choicesFor(names, roles, settings).map((choice) => candidate(roles, choice)),
  );
  // A column called "location" or "point" is more often something else.
  const isPairByName = ({ choice, roles }: Candidate): boolean =>
    isPair(choice.places, roles) && !settings.columns.lat;
  const named = all.filter(
    (one) =>
      one.roles !== DEGREES_AS_XY_ROLES &&
      (!isPairByName(one) ||
        cellsOf(evidence, one.choice.places[0] as number, Infinity).some(holdsPair)),
  );
  const xy = all.find(({ roles }) => roles === DEGREES_AS_XY_ROLES);
  if (xy && areDegrees(xy, named)) named.push(xy);
  // A JSON row's own position comes before any that lies within one of its members.
  const isOwn = ({ choice }: Candidate): boolean => !names[choice.places[0] as number].isNested;
  const hasOwn =
    named.length > 1 && named.some((one) => isOwn(one) && one.fits && !one.choice.isQualified);
  return hasOwn ? named.filter(isOwn) : named;
}

function refusal(rivals: readonly Candidate[], cause: string, settings: ReadSettings): TableError {
  const { nameOfSetting } = settings;
  const shown = rivals.map(({ label, kind }) => `${label} (${kind.name})`).join(', or ');
  const flags =
    rivals[0].kind === rivals[1].kind
      ? list(rivals[0].roles.slice(0, 2).map(({ key }) => nameOfSetting(key)))
      : nameOfSetting('from');
  return new TableError(`The positions could be in ${shown}, and ${cause}: choose with ${flags}`);
}

/** With what there is to say of those that lost. Undefined if no columns are named for one. */
export function choosePosition(
  evidence: Evidence,
  job: Job,
  settings: ReadSettings,
): { chosen: Candidate; why?: string } | undefined {
  const all = candidatesIn(evidence, job, settings);
  if (all.length < 2) return all.length > 0 ? { chosen: all[0] } : undefined;

  const fitting = all.filter(({ fits }) => fits);
  const possible = fitting.length > 0 ? fitting : all.filter(({ fits }) => fits === undefined);
  if (possible.length === 0) throw refusal(all, 'the values suit none of them', settings);
  // A set that says whose it is, or that lacks something, yields to one that does not.
  const demerit = ({ choice, places }: Candidate): number =>
    2 * +Boolean(choice.isQualified) + +places.some((some = []) => some.length > 1);
  const [chosen, ...rivals] = possible.toSorted((a, b) => demerit(a) - demerit(b));

  // Only the first of several sets was weighed, and another might have won.
  const ambiguous = all.find(({ choice }) => choice.isAmbiguous);
  if (ambiguous && chosen.choice.isQualified) return { chosen: ambiguous };
  for (const rival of rivals) {
    const metres = rival.choice.isAmbiguous ? undefined : disagreement(chosen, rival);
    if (metres !== undefined)
      throw refusal([chosen, rival], `they lie ${metres.toFixed(0)} m apart`, settings);
  }
  const passed = all.slice(0, all.indexOf(chosen)).find(({ fits }) => fits === false);
  if (passed && chosen.roles !== DEGREES_AS_XY_ROLES)
    chosen.warnings.push(
      `Reading ${chosen.label}, since the values in ${passed.label} do not look like ${passed.kind.name} positions.`,
    );
  const fate = (other: Candidate): string =>
    `${other.label} ${other.fits ? 'would do too' : other.fits === false ? `are no ${other.kind.name} positions` : 'tell less'}`;
  return { chosen, why: all.flatMap((other) => (other === chosen ? [] : fate(other))).join('; ') };
}
