// Reads a column of times, in any notation, one after another.
import { quote, TableError, type DateOrder, type ReadSettings } from './settings.js';
import { GPS_EPOCH, toUtc } from './time-scales.js';
import { DAY, parseUsualTime, parseWrittenTime, type WrittenTime } from './times.js';

/** `absolute` times are UTC. Of `relative` ones only the differences count, so less will do. */
export type TimeUse = 'absolute' | 'relative';

/** What a column's name and first cells say of its times. */
export interface TimeForm {
  readonly scale: string;
  readonly order?: DateOrder;
  /** The milliseconds in a unit of a bare number, if those are times. */
  readonly tick?: number;
}

// As RTKLIB writes them.
export const WEEK_AND_SECONDS = /^(\d{3,4})[ ,;\t]+(\d{1,6}(?:\.\d+)?)$/;
export const BARE_NUMBER = /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;

/** The milliseconds in the unit that puts a count since 1970 between 1990 and 2100, if one does. */
export const tickOf = (count: number): number | undefined =>
  [1000, 1, 1e-3, 1e-6].find((tick) => count * tick > 6.3e11 && count * tick < 4.1e12);

/** The order, if the date exists in only one. */
export const orderOf = (date: WrittenTime['date']): DateOrder | undefined =>
  date && (Number.isNaN(date.mdy) ? 'dmy' : Number.isNaN(date.dmy) ? 'mdy' : undefined);

const isPlain = (...dates: Record<DateOrder, number>[]): boolean =>
  dates.every(({ dmy, mdy }) => dmy === mdy);

export class TimeReader {
  private order: DateOrder | undefined;
  /** While the order is not known, every date must be this one. */
  private onlyDate: WrittenTime['date'];
  /** Keeps relative times in step with those that went before. */
  private shift = 0;
  private latestClock = 0;
  private hasWarned = false;

  /** `label` is the column's name, fit for a message. */
  constructor(
    private readonly form: TimeForm,
    private readonly use: TimeUse,
    private readonly label: string,
    private readonly settings: ReadSettings,
  ) {
    this.order = form.order;
  }

  /** Milliseconds since 1970, or NaN. */
  read(text: string): number {
    let time = parseUsualTime(text);
    if (Number.isNaN(time)) time = this.readUnusual(text);
    return this.use === 'absolute' ? toUtc(time, this.form.scale) : time + this.shift;
  }

  /** For a cell that gave NaN, where the row is of use without its time. */
  reportOnce(text: string): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    const { warn, nameOfSetting } = this.settings;
    warn(
      `${this.label} holds ${quote(text)}, which cannot be read as a time, so such rows have none. ${nameOfSetting('time')} names another column.`,
    );
  }

  private readUnusual(text: string): number {
    const { tick } = this.form;
    if (tick && BARE_NUMBER.test(text)) return tick * Number(text.replace(',', '.'));
    const week = WEEK_AND_SECONDS.exec(text);
    if (week) return GPS_EPOCH + 7 * DAY * +week[1] + 1000 * +week[2];
    const { date, clock } = parseWrittenTime(text) ?? {};
    if (date) return this.midnightOf(date, text) + (clock ?? (this.use === 'relative' ? 0 : NaN));
    if (clock === undefined || this.use === 'absolute') return NaN;
    if (clock < this.latestClock - DAY / 2) this.shift += DAY;
    return (this.latestClock = clock);
  }

  private midnightOf(date: NonNullable<WrittenTime['date']>, text: string): number {
    if (!this.order && (this.order = orderOf(date)) && this.onlyDate)
      this.shift += this.onlyDate.dmy - this.onlyDate[this.order];
    if (this.order) return date[this.order];
    const first = this.use === 'relative' ? (this.onlyDate ??= date) : undefined;
    if (first ? first.dmy === date.dmy || isPlain(first, date) : isPlain(date)) return date.dmy;
    throw new TableError(
      `The date in ${quote(text)} could have the day or the month first: give ${this.settings.nameOfSetting('dateOrder')} as dmy or mdy`,
    );
  }
}
