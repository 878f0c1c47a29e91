// What a conversion asks of its input.
import type { FormatName } from '../formats/detect.js';
import type { Job } from '../reading/evidence.js';
import { openInput, type Input } from '../reading/open-input.js';
import type { Reading } from '../reading/reading.js';
import type { Chunks } from '../text/gunzip.js';
import type { Kind } from './kinds/kind.js';
import { kindNamed, type KindName } from './kinds/list.js';
import { writesHeight, type ConversionSettings, type Plan } from './step.js';

/** What the caller will do with the rows. */
export interface Purpose extends Pick<Job, 'time' | 'needsTypes'> {
  readonly reads?: Job['reads'];
  /** A table's own fields will be written as they came. */
  readonly keepsTables?: boolean;
  readonly onReading?: (reading: Reading) => void;
  /** The results are only a means: they are in degrees, and say nothing of the input's kind. */
  readonly hasNoTarget?: boolean;
}

export async function ellipsoidsOf({
  datum,
  ellipsoid,
}: ConversionSettings): Promise<Plan['ellipsoids']> {
  if (!datum) return [ellipsoid, ellipsoid];
  const { checkDatum } = await import('../../subjects/datum/index.js');
  return [checkDatum('from', datum.from).ellipsoid, checkDatum('to', datum.to).ellipsoid];
}

/** Unless the caller says, any kind that the named columns allow. */
async function likelyKinds(
  { to, from, among, columns }: ConversionSettings,
  isTable: boolean,
  { hasNoTarget }: Purpose,
): Promise<Kind[]> {
  // A table gains nothing from its own kind, while JSON is often converted for its format alone.
  const names = isTable
    ? among.toSorted((a, b) => (hasNoTarget ? 0 : +(a === to) - +(b === to)))
    : new Set<KindName>(['geodetic', 'ecef', ...among]);
  const kinds = await Promise.all([...(from ? [from] : names)].map(kindNamed));
  if (from) return kinds;
  const named = kinds.filter(({ roles }) =>
    roles.some(({ key, optional }) => columns[key] !== undefined && !optional),
  );
  if (named.length > 0) return named;
  return columns.height === undefined ? kinds : kinds.filter(({ isFlat }) => isFlat);
}

/** A table that keeps its own heights needs them only for a result that depends on them. */
function heightFor(
  to: Kind,
  isKept: boolean,
  { geoid, datum, columns }: ConversionSettings,
): Job['height'] {
  if (!isKept) return 'optional';
  if (!to.isFlat) return 'needed';
  return writesHeight(to) || geoid || datum || columns.height ? 'optional' : 'unused';
}

export function openFor(
  source: Chunks,
  settings: ConversionSettings,
  purpose: Purpose,
): Promise<Input> {
  const { origin } = settings;
  async function jobFor(format: FormatName, from = settings.from): Promise<Job> {
    const isTable = format === 'table';
    const [kinds, to, [ellipsoid]] = await Promise.all([
      likelyKinds({ ...settings, from }, isTable, purpose),
      kindNamed(settings.to),
      ellipsoidsOf(settings),
    ]);
    const isInertial = [to, ...kinds].some((kind) => kind.isInertial);
    return {
      kinds: kinds.map((kind) => ({
        ...kind,
        roles: (from && kind.statedRoles) || kind.roles,
        locate: (row) => kind.locate?.(row, ellipsoid, settings),
        usualUnit: kind.system?.unit,
        isExpected: kind.isLocal && origin !== undefined,
      })),
      from: from && kinds[0].name,
      inSystem: (crs) => jobFor(format, crs),
      height: heightFor(to, isTable && Boolean(purpose.keepsTables), settings),
      time: isInertial ? 'absolute' : purpose.time,
      reads: [
        ...(purpose.reads ?? []),
        ...(isInertial && to.velocity ? (['velocity'] as const) : []),
      ],
      needsTypes: purpose.needsTypes,
    };
  }
  return openInput(source, jobFor, settings);
}
