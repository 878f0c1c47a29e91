import { TableError } from '../text/settings.js';
import type { ColumnSource } from './cells.js';
import { isAngle } from './columns/roles.js';
import type { Neighbourhood } from './evidence.js';
import type { ColumnReading } from './reading.js';

/** The columns found so far, by role. */
export class Findings {
  readonly columns: Record<string, ColumnReading> = {};
  readonly sources: ColumnSource[] = [];

  constructor(readonly around: Neighbourhood) {}

  note(source: ColumnSource, unit = unitNameOf(source), more?: string): void {
    const { name, place, why, role, isElevation } = source;
    const reasons = more ? `${why}; ${more}` : why;
    this.columns[isElevation ? 'elevation' : role.key] = {
      name,
      number: place + 1,
      unit,
      why: reasons,
    };
  }

  /** What the job does not read is still described, but can neither warn nor refuse. */
  add<Source extends ColumnSource>(
    isRead: boolean,
    find: (around: Neighbourhood) => Source | Source[] | undefined,
    unit: (source: Source) => string | null = unitNameOf,
  ): Source[] {
    const { around } = this;
    let found: Source[] = [];
    try {
      const quiet = { ...around, settings: { ...around.settings, warn() {} } };
      found = found.concat(find(isRead ? around : quiet) ?? []);
    } catch (error) {
      if (isRead || !(error instanceof TableError)) throw error;
    }
    for (const source of found) this.note(source, unit(source));
    if (isRead) this.sources.push(...found);
    return found;
  }
}

export function unitNameOf({ unit, role }: ColumnSource): string | null {
  return unit?.name ?? (role.quantity === 'length' ? 'm' : isAngle(role) ? 'deg' : null);
}
