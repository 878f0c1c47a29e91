// One way in which an input's columns could hold positions, and what its values say of it.
import type { LatLon } from '../../subjects/geodetic/index.js';
import { NumberStyle } from '../text/numerals.js';
import { list, quote, TableError, type ReadSettings } from '../text/settings.js';
import { AMBIGUOUS, BLANK, nameOf, readValue, type ColumnSource } from './cells.js';
import type { Choice } from './columns/by-name.js';
import { extraSource } from './columns/extra.js';
import { isCoordinateAngle, type Role } from './columns/roles.js';
import { sourceOf } from './columns/sources.js';
import { cellsOf, type Evidence, type KindColumns, type Neighbourhood } from './evidence.js';

const ROWS_TO_WEIGH = 50;
export const METRES_IN_DEGREE = 111_320;

export class Candidate {
  /** What is to be said if it is chosen. */
  readonly warnings: string[];
  readonly around: Neighbourhood;
  /** Of its position, less the height; or why those cannot be read. */
  readonly sources: ColumnSource[] = [];
  readonly error: TableError | undefined;
  private located: (LatLon[] | undefined)[] | undefined;

  constructor(
    readonly kind: KindColumns,
    readonly roles: readonly Role[],
    readonly choice: Choice,
    evidence: Evidence,
    settings: ReadSettings,
  ) {
    this.warnings = [...choice.warnings];
    const warn = (message: string): void => void this.warnings.push(message);
    this.around = { ...evidence, roles, choice, settings: { ...settings, warn } };
    try {
      for (const [i, role] of roles.entries())
        if (!role.optional)
          this.sources.push(sourceOf(this.around, role, choice.places[i] as number));
      for (const role of kind.extras ?? []) {
        const isGiven = role.key === 'hemisphere' && settings.hemisphere !== undefined;
        const source = isGiven ? undefined : extraSource(this.around, role);
        if (source) this.sources.push(source);
      }
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      this.error = error;
    }
  }

  get label(): string {
    const { choice, roles, around } = this;
    const places = new Set(choice.places.filter((_, i) => !roles[i].optional));
    return list([...places].map((place = 0) => quote(around.names?.[place].text ?? '')));
  }

  /** For each of the first rows, as `locate` has it. */
  get places(): readonly (LatLon[] | undefined)[] {
    const style = new NumberStyle(this.around.settings.decimal);
    return (this.located ??= this.around.rows
      .slice(0, this.error ? 0 : ROWS_TO_WEIGH)
      .map(({ cells }) => this.locate(cells, style)));
  }

  /** Whether most rows that tell are positions of its kind. Undefined if none tells. */
  get fits(): boolean | undefined {
    if (this.kind.isExpected) return true;
    const telling = this.places.filter((places) => places !== undefined);
    if (telling.length === 0) return undefined;
    return 2 * telling.filter((places) => places.length > 0).length >= telling.length;
  }

  /** The metres by which its cells may have been rounded. */
  get rounding(): number {
    const metres = this.sources.map(({ place, role, scale }) => {
      const cells = cellsOf(this.around, place);
      const digitsIn = (pattern: RegExp): number =>
        Math.max(0, ...cells.map((cell) => pattern.exec(cell)?.[1].length ?? 0));
      if (role.quantity === 'mgrs')
        return 10 ** (5 - Math.min(digitsIn(/[a-z] ?([\d ]*)$/i) >> 1, 5));
      const unit = isCoordinateAngle(role) ? METRES_IN_DEGREE : +(role.quantity === 'length');
      return (unit * scale) / 10 ** digitsIn(/[.,](\d+)/);
    });
    return Math.max(...metres);
  }

  private locate(cells: readonly string[], style: NumberStyle): LatLon[] | undefined {
    const row: Record<string, number> = {};
    for (const source of this.sources) {
      const value = readValue(source, (field) => cells[field] ?? '', style);
      if (typeof value === 'number' && Math.abs(value) <= source.limit) row[nameOf(source)] = value;
      else if (value === BLANK || value === AMBIGUOUS) return undefined;
      else if (source.role.quantity !== 'hemisphere') return [];
    }
    return this.kind.locate?.(row);
  }
}
