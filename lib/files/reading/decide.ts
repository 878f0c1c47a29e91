// The one place that decides what an input's columns mean.
import { TableError, type ReadSettings } from '../text/settings.js';
import type { Candidate } from './candidate.js';
import type { ColumnSource } from './cells.js';
import { choosePosition } from './choose-position.js';
import { rivalsFor } from './columns/by-name.js';
import { extraSource } from './columns/extra.js';
import { findIdentity } from './columns/identity.js';
import { holdsHeight } from './columns/pairs.js';
import {
  DEGREES_AS_XY_ROLES,
  ECEF_ROLES,
  GEODETIC_ROLES,
  HEIGHT_ROLE,
  SEGMENT_ROLE,
  SEPARATION_ROLE,
  TIME_ROLE,
} from './columns/roles.js';
import type { Role } from './columns/roles.js';
import { sourceOf } from './columns/sources.js';
import { findTime, type TimeSource } from './columns/time.js';
import { findVelocity } from './columns/velocity.js';
import { doubtEcef, doubtHeight } from './doubts.js';
import { cellsOf, notFound, showNames } from './evidence.js';
import type { Evidence, Job, Neighbourhood } from './evidence.js';
import { Findings, unitNameOf } from './findings.js';
import { readOwnColumns } from './own-columns.js';
import type { ColumnReading, Reading } from './reading.js';
import { reportUnused } from './unused.js';

export interface Decision {
  /** Its warnings have been given, and are for the caller to gather. */
  readonly reading: Omit<Reading, 'warnings'>;
  /** The named columns that the job reads: the position's first. */
  readonly sources: readonly ColumnSource[];
  /** The format's own that it reads, by the format's names: each one's role and factor. */
  readonly scales: Readonly<Record<string, readonly [role: string, scale: number] | undefined>>;
}

/** In a column of its own, or else as the third number of a pair. */
function heightOf(around: Neighbourhood, first: ColumnSource): ColumnSource | undefined {
  const { roles, choice, settings } = around;
  if (choice.objection) throw new TableError(choice.objection);
  const at = roles.findIndex(({ optional }) => optional);
  if (at < 0 || settings.columns.height === false) return undefined;
  const isInPair = first.pair && cellsOf(around, first.place).some(holdsHeight);
  const place = choice.places[at] ?? (isInPair ? first.place : undefined);
  if (place === undefined) return undefined;
  const height = sourceOf(around, roles[at], place);
  doubtHeight(around, first, height);
  return height;
}

function findPosition(
  { chosen, why }: { chosen: Candidate; why?: string },
  job: Job,
  settings: ReadSettings,
): Findings {
  const { choice, roles, error } = chosen;
  const { warn, nameOfSetting } = settings;
  if (choice.isAmbiguous) throw new TableError(choice.objection);
  if (error) throw error;
  for (const warning of chosen.warnings) warn(warning);
  const found = new Findings({ ...chosen.around, settings });
  const [first, second] = chosen.sources;
  if (roles === DEGREES_AS_XY_ROLES)
    warn(
      `Reading ${second.label} as the longitude and ${first.label} as the latitude, in degrees; ${nameOfSetting('lat')} and ${nameOfSetting('lon')} choose otherwise.`,
    );
  const order =
    first.pair?.why &&
    `the ${first.pair.order === 'lat-lon' ? 'latitude' : 'longitude'} first, ${first.pair.why}`;
  if (order && !settings.axisOrder)
    warn(
      `Reading ${first.label} with ${order}; ${nameOfSetting('axisOrder')} gives another order.`,
    );
  for (const source of chosen.sources)
    found.note(source, unitNameOf(source), [order, why].filter(Boolean).join('; '));
  if (roles === ECEF_ROLES) doubtEcef(found.around, chosen.sources);

  found.sources.push(...chosen.sources);
  const [height] = found.add(job.height !== 'unused', (around) => {
    const source = heightOf(around, first);
    return source && { ...source, mayBeBlank: job.height === 'optional' };
  });
  if (height?.place === first.place || job.height === 'unused')
    found.sources.forEach((source, i) => {
      if (source.pair)
        found.sources[i] = { ...source, pair: { ...source.pair, allowsHeight: true } };
    });
  if (chosen.kind.isFlat)
    found.add(job.reads.includes('separation') && job.height !== 'unused', (around) =>
      extraSource(around, SEPARATION_ROLE),
    );
  if (found.columns.x)
    found.add(
      job.reads.includes('velocity'),
      (around) => findVelocity(around, first),
      (source) => `${unitNameOf(source)}/s`,
    );
  return found;
}

/** Beside a format's own position, only a height that the caller has named. */
function besideOwn(evidence: Evidence, settings: ReadSettings): Findings {
  const found = new Findings({
    ...evidence,
    roles: GEODETIC_ROLES,
    choice: { places: [], warnings: [] },
    settings,
  });
  if (
    evidence.own?.kind === 'geodetic' &&
    settings.columns.height &&
    isThere(found.around, HEIGHT_ROLE)
  )
    found.add(true, (around) => {
      const source = extraSource(around, HEIGHT_ROLE);
      return source && { ...source, mayBeBlank: true };
    });
  return found;
}

const isThere = ({ names = [], settings }: Neighbourhood, role: Role): boolean =>
  rivalsFor(names, role, settings.columns[role.key]).length > 0;

/** The time, and what divides a track. `ownTime` says that the format has one in a place of its own. */
function findTimeAndTrack(
  found: Findings,
  evidence: Evidence,
  job: Job,
  ownTime: boolean,
): TimeSource | undefined {
  const { columns } = found.around.settings;
  // A format with fixed properties has said all that they mean, unless the caller names one.
  const isOpen = (role: Role): boolean =>
    evidence.own && columns[role.key] ? isThere(found.around, role) : !evidence.own?.names;
  const seeksTime = isOpen(TIME_ROLE) && (!ownTime || Boolean(columns.time));
  const [time] = found.add(
    job.time !== undefined,
    (around) => (seeksTime ? findTime(around, job.time ?? 'relative') : undefined),
    ({ notation }) => notation,
  );
  if (isOpen(SEGMENT_ROLE))
    found.add(job.reads.includes('segment'), (around) => extraSource(around, SEGMENT_ROLE));
  if (!found.columns.segment && !evidence.hasSegments) found.add(false, findIdentity);
  return time;
}

export function decide(evidence: Evidence, job: Job, settings: ReadSettings): Decision {
  const { format, encoding, crs, names = [] } = evidence;
  // A format's own position stands, unless the caller names other columns for it.
  const isNamed = job.kinds.some(({ roles }) =>
    roles.some(({ key, optional }) => !optional && settings.columns[key]),
  );
  const position =
    evidence.own && !isNamed && !evidence.hasPlainRows
      ? undefined
      : choosePosition(evidence, job, settings);
  const kind = position?.chosen.kind.name ?? (evidence.own && (job.from ?? evidence.own.kind));
  if (!kind) throw notFound(job, settings, showNames(names), format);

  const own = position ? {} : readOwnColumns(evidence, job, settings);
  const found = position ? findPosition(position, job, settings) : besideOwn(evidence, settings);
  const time = findTimeAndTrack(found, evidence, job, 'time' in own);
  const hasNamedHeight = 'height' in found.columns || 'elevation' in found.columns;

  const columns: Record<string, ColumnReading> = {};
  const scales: Record<string, [string, number]> = {};
  for (const [role, { scale, formatRole, ...column }] of Object.entries(own))
    if (!hasNamedHeight || (role !== 'height' && role !== 'elevation'))
      [columns[role], scales[formatRole]] = [column, [role, scale]];
  Object.assign(columns, found.columns);
  const timeScale = time ? time.form.scale : own.time && evidence.timeScale;
  const reading = {
    format,
    encoding,
    kind,
    ...(crs && { crs }),
    ...(timeScale && { timeScale }),
    columns,
  };
  reportUnused(reading, settings);
  return { reading, sources: found.sources, scales };
}
