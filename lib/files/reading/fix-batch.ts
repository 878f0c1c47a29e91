// A batch of fixes, with the values that a decision reads from them.
import type { BadRows } from '../formats/bad-rows.js';
import { BAD, BATCH_ROWS, GOOD } from '../formats/batch.js';
import type { NamedColumns, Properties, RowBatch } from '../formats/batch.js';
import type { Fix, Format } from '../formats/fixes.js';
import { byKeys } from '../formats/shared-keys.js';
import { memberAt, toCell, toNumber } from '../text/exact-json.js';
import { NumberStyle } from '../text/numerals.js';
import type { ReadSettings } from '../text/settings.js';
import { checkValue, nameOf, readValue, type ColumnSource } from './cells.js';
import type { Decision } from './decide.js';

type Paths = readonly (readonly string[])[];

const POINT_STYLE = new NumberStyle('.');

/** The fault of a latitude and longitude, if any. Rounding may put one a little past its limit. */
function offTheGlobe(lat: number, lon: number): string | undefined {
  if (Number.isNaN(lat + lon)) return 'the latitude or longitude is missing or no number';
  if (Math.abs(lat) > 90 + 9e-8) return `the latitude ${lat} is beyond ±90°`;
  return Math.abs(lon) > 360 ? `the longitude ${lon} is beyond ±360°` : undefined;
}

export class FixBatch implements RowBatch {
  count = 0;
  readonly kinds = new Uint8Array(BATCH_ROWS);
  readonly lines = new Float64Array(BATCH_ROWS);
  readonly values: Record<string, Float64Array> = {};
  private fixes: readonly Fix[] = [];
  /** The format's own columns that are read, each with its place in a fix and its factor. */
  private readonly own: { column: Float64Array; place: number; scale: number }[];
  private readonly named: { column: Float64Array; source: ColumnSource }[];
  private readonly label: ColumnSource | undefined;
  private readonly style: NumberStyle;
  /** The place of the time among a fix's own numbers. */
  private readonly ownTime: number;
  /** The caller has named the position's columns, which then stand before any geometry. */
  private readonly isChosen: boolean;
  /** The fix being read, and where its values have each field's first key. */
  private fix: Fix | undefined;
  private places: number[] = [];
  private readonly placesFor = byKeys((): number[] => []);

  /** `paths` has the keys that lead to each field. */
  constructor(
    format: Format,
    { sources, scales }: Decision,
    private readonly paths: Paths,
    private readonly badRows: BadRows,
    private readonly settings: ReadSettings,
  ) {
    const column = (name: string): Float64Array =>
      (this.values[name] ??= new Float64Array(BATCH_ROWS));
    const isOwn = Object.keys(scales).length > 0;
    const hasNamed = (role: string): boolean => sources.some((source) => source.role.key === role);
    // A time or a separation may come after the sample.
    this.own = Object.keys(format.columns).flatMap((role, place) => {
      const mayCome = isOwn && (role === 'time' || role === 'separation') && !hasNamed(role);
      const [name, scale] = scales[role] ?? [role, mayCome ? 1 : undefined];
      return scale === undefined ? [] : { column: column(name), place, scale };
    });
    this.named = sources.flatMap((source) =>
      source.role.quantity === 'label' ? [] : { source, column: column(nameOf(source)) },
    );
    this.label = sources.find(({ role }) => role.quantity === 'label');
    this.isChosen = sources.slice(0, 2).some(({ role }) => settings.columns[role.key]);
    this.ownTime = Object.keys(format.columns).indexOf('time');
    this.style = new NumberStyle(settings.decimal ?? '.');
  }

  fill(fixes: readonly Fix[]): this {
    for (let row = 0; row < fixes.length; row++) {
      const fix = fixes[row];
      const fault = fix.fault ?? this.read(fix, row);
      this.lines[row] = fix.line;
      this.kinds[row] = fault ? BAD : GOOD;
      if (!fault) continue;
      this.badRows.add(fix.line, fault);
      for (const name in this.values) this.values[name][row] = NaN;
    }
    [this.fixes, this.count] = [fixes, fixes.length];
    return this;
  }

  properties(row: number): Properties {
    return this.fixes[row];
  }

  /** A lone point is part of a track if it has a time, or the caller has said what joins it. */
  segment(row: number): string | undefined {
    const { segment, feature } = this.moveTo(this.fixes[row]);
    const isTimed = feature !== undefined && !Number.isNaN(this.values.time?.[row] ?? NaN);
    const own = segment ?? (isTimed || this.settings.columns.segment ? '' : undefined);
    return own !== undefined && this.label ? `${own} ${this.cellAt(this.label.first)}` : own;
  }

  private read(fix: Fix, row: number): string | undefined {
    const { own } = fix;
    if (!own || this.own.length > 0 || this.isChosen)
      return this.readOwn(fix, row) ?? this.readNamed(fix, row);
    // A feature among plain rows.
    const { lat, lon, height, elevation } = this.values as Partial<NamedColumns>;
    if (!lat || !lon || (elevation && !Number.isNaN(own[2])))
      return 'it is GeoJSON, among rows of another kind of position or height';
    for (const name in this.values) this.values[name][row] = NaN;
    [lon[row], lat[row]] = own;
    if (height) height[row] = own[2];
    return offTheGlobe(lat[row], lon[row]);
  }

  private readOwn({ own }: Fix, row: number): string | undefined {
    if (this.own.length === 0) return undefined;
    if (!own) return 'it is no GeoJSON, as the first rows are';
    for (const { column, place, scale } of this.own) column[row] = own[place] * scale;
    const { lat, lon } = this.values;
    return lat && offTheGlobe(lat[row], lon[row]);
  }

  private readNamed(fix: Fix, row: number): string | undefined {
    if (this.named.length > 0) this.moveTo(fix);
    for (const { source, column } of this.named) {
      const given = this.valueAt(source.first);
      const number = toNumber(given) * source.scale;
      if (source.isPlain && Math.abs(number) <= source.limit) {
        column[row] = number;
      } else if (source.times && fix.feature && fix.segment !== undefined) {
        // The time of a whole line is not that of its points.
        column[row] = fix.own?.[this.ownTime] ?? NaN;
      } else {
        const read = readValue(
          source,
          this.cellAt,
          typeof given === 'string' ? this.style : POINT_STYLE,
        );
        const value = checkValue(read, source, toCell(given), this.settings);
        if (typeof value !== 'number') return `${source.label} ${value}`;
        column[row] = value;
      }
    }
    return undefined;
  }

  private moveTo(fix: Fix): Fix {
    if (fix.names !== this.fix?.names) this.places = this.placesFor(fix.names);
    return (this.fix = fix);
  }

  private valueAt(field: number): unknown {
    const { names, values } = this.fix as Fix;
    const path = this.paths[field];
    const place = (this.places[field] ??= names.indexOf(path[0]));
    const value = place < 0 ? undefined : values[place];
    return path.length === 1 ? value : memberAt(value, path.slice(1));
  }

  private readonly cellAt = (field: number): string => toCell(this.valueAt(field));
}
