// NMEA 0183 from any talker. The GGA, RMC and GNS sentences of one time make one row.
// GLL, which says less, is read only from a log that has none of them.
import { TableError } from '../text/settings.js';
import { DAY, isoText, utc } from '../text/times.js';
import { decimal, linesOf, type Fix, type Format, type Session } from './fixes.js';

const NAMES = ['time', 'quality', 'satellites', 'hdop', 'speed_kt', 'course', 'separation'];
/** The fields of each sentence that is read, with its address, in the oldest version that has it. */
const FIELDS: Readonly<Record<string, number | undefined>> = {
  GGA: 15,
  RMC: 12,
  GNS: 13,
  GLL: 5,
  ZDA: 5,
};
/** GGA's quality for each mode in which a position is not measured: estimated, manual, simulated. */
const QUALITIES: Readonly<Record<string, number | undefined>> = { E: 6, M: 7, S: 8 };
// A sentence may be this much older than the one before it, as a fix is than a ZDA.
const LATENESS = 60_000;

class Epoch {
  lat = NaN;
  lon = NaN;
  elevation = NaN;
  separation = NaN;
  /** Its own, if a sentence gave it. */
  midnight = NaN;
  quality = NaN;
  /** What the mode says of the quality, where no GGA gives it. */
  modeQuality = NaN;
  satellites = NaN;
  hdop = NaN;
  speed = NaN;
  course = NaN;
  /** The sentences that it is made of, with their addresses first. */
  readonly heard: string[] = [];

  constructor(
    readonly line: number,
    /** Milliseconds since midnight. */
    readonly timeOfDay: number,
  ) {}
}

/** Thrown for a field that is there and makes no sense. It is no Error, so it costs no stack. */
class Damage {
  constructor(readonly field: string) {}
}

function number(text: string, field: string): number {
  const value = decimal(text);
  if (text !== '' && !Number.isFinite(value)) throw new Damage(field);
  return value;
}

/** From ddmm.mm and its letter. */
function coordinate(text: string, letter: string, letters: 'NS' | 'EW'): number {
  if (text === '') return NaN;
  const point = text.includes('.') ? text.indexOf('.') : text.length;
  const minutes = Number(text.slice(Math.max(0, point - 2)));
  if (
    !/^\d{1,5}(?:\.\d*)?$/.test(text) ||
    minutes > 60 ||
    letter.length !== 1 ||
    !letters.includes(letter)
  )
    throw new Damage(letters === 'NS' ? 'latitude' : 'longitude');
  const degrees = Number(text.slice(0, Math.max(0, point - 2))) + minutes / 60;
  return letter === letters[0] ? degrees : -degrees;
}

function timeOfDay(text: string): number {
  if (text === '') return NaN;
  const time = /^\d{6}(?:\.\d*)?$/.test(text)
    ? utc(1970, 1, 1, +text.slice(0, 2), +text.slice(2, 4), +text.slice(4))
    : NaN;
  if (Number.isNaN(time)) throw new Damage('time');
  return time;
}

/** A receiver that does not know the date may send zeros. Two digits of year count from 1980. */
function midnightOf(day: string, month: string, year: string): number {
  const whole =
    year.length === 2 ? 1900 + decimal(year) + (decimal(year) < 80 ? 100 : 0) : decimal(year);
  return /^\d{6}(?:\d\d)?$/.test(day + month + year) ? utc(whole, +month, +day, 0, 0, 0) : NaN;
}

function metres(text: string, unit: string, field: string): number {
  if (text === '' || /^[Mm]?$/.test(unit)) return number(text, field);
  if (!/^[Ff]$/.test(unit)) throw new Damage(`unit of ${field}`);
  return 0.3048 * number(text, field);
}

/** What one sentence says. With no fix, a receiver may still repeat its last position. */
function readSentence(type: string, f: readonly string[], line: number): Epoch {
  const said = new Epoch(line, timeOfDay(f[type === 'GLL' ? 5 : 1] ?? ''));
  if (type === 'ZDA') {
    said.midnight = midnightOf(f[2], f[3], f[4]);
    return said;
  }
  let hasFix;
  const mode = f[type === 'RMC' ? 12 : type === 'GLL' ? 7 : 6];
  said.modeQuality = QUALITIES[mode?.replaceAll('N', '')[0]] ?? NaN;
  if (type === 'GLL') {
    hasFix = f[6] !== 'V' && mode !== 'N';
  } else if (type === 'RMC') {
    hasFix = f[2] === 'A' && mode !== 'N';
    said.midnight = midnightOf(f[9].slice(0, 2), f[9].slice(2, 4), f[9].slice(4));
    if (hasFix) [said.speed, said.course] = [number(f[7], 'speed'), number(f[8], 'course')];
  } else {
    const isGga = type === 'GGA';
    if (isGga) said.quality = number(f[6], 'quality');
    hasFix = isGga ? said.quality > 0 : /[^N]/.test(f[6]);
    [said.satellites, said.hdop] = [number(f[7], 'satellites'), number(f[8], 'dilution')];
    if (hasFix) {
      said.elevation = metres(f[9], isGga ? f[10] : '', 'altitude');
      said.separation = isGga ? metres(f[11], f[12], 'separation') : number(f[10], 'separation');
    }
  }
  const at = type === 'RMC' ? 3 : type === 'GLL' ? 1 : 2;
  if (hasFix)
    [said.lat, said.lon] = [
      coordinate(f[at], f[at + 1], 'NS'),
      coordinate(f[at + 2], f[at + 3], 'EW'),
    ];
  return said;
}

const or = (own: number, other: number): number => (Number.isNaN(own) ? other : own);
const property = (value: number): number | null => (Number.isNaN(value) ? null : value);

class Log {
  readonly fixes: Fix[] = [];
  private epoch: Epoch | undefined;
  private hasChecksums = false;
  private ignoresGll = false;
  /** The latest epoch's. Until a date is known, midnight counts from the start of the log. */
  private midnight = 0;
  private timeOfDay = NaN;
  /** What the first date added to `midnight`. */
  private dated = NaN;

  constructor(private readonly session: Session) {}

  /** Noise may come before a sentence, and a cut one may run straight on into the next. */
  readLine(text: string, line: number): void {
    let start = text.indexOf('$');
    if (/^\s*(?:#|$)/.test(text) || /^(?:\\[^\\]*\\)?!/.test(text)) return;
    if (start < 0) return this.session.skipped.add(line, 'there is no sentence');
    let fault: string | undefined;
    while (start >= 0) {
      const next = text.indexOf('$', start + 1);
      fault = this.check(text.slice(start + 1, next < 0 ? undefined : next), line) ?? fault;
      start = next;
    }
    if (fault) this.session.skipped.add(line, fault);
  }

  private check(sentence: string, line: number): string | undefined {
    const star = sentence.indexOf('*');
    const count =
      sentence[0] === 'P' || sentence[5] !== ',' ? undefined : FIELDS[sentence.slice(2, 5)];
    if (star >= 0) {
      let sum = 0;
      for (let i = 0; i < star; i++) sum ^= sentence.charCodeAt(i);
      const stated = sentence.slice(star + 1, star + 3);
      if (!/^[\da-f]{2}$/i.test(stated)) return 'the sentence is cut short';
      if (parseInt(stated, 16) !== sum) return 'the checksum is wrong';
      this.hasChecksums = true;
    } else if (this.hasChecksums) {
      return 'the sentence is cut short';
    }
    const type = sentence.slice(2, 5);
    if (!count || (type === 'GLL' && this.ignoresGll)) return undefined;
    const fields = (star < 0 ? sentence.trimEnd() : sentence.slice(0, star)).split(',');
    // A checksum vouches for a sentence that leaves off its last, empty fields.
    if (fields.length < count - (star < 0 ? 0 : 2)) return 'the sentence is cut short';
    while (fields.length < count) fields.push('');
    try {
      const said = readSentence(type, fields, line);
      if (!this.ignoresGll && type !== 'GLL' && type !== 'ZDA') {
        // A log may start with the GLL that ends a cycle.
        this.ignoresGll = true;
        if (this.epoch?.heard.some((other) => other.startsWith('GLL', 2))) this.epoch = undefined;
      }
      this.add(sentence, said);
      return undefined;
    } catch (error) {
      if (error instanceof Damage) return `the ${error.field} cannot be read`;
      throw error;
    }
  }

  /** A receiver may send several fixes in a second, and give them all the same time. */
  private add(sentence: string, said: Epoch): void {
    const address = sentence.slice(0, 5);
    const earlier = this.epoch?.heard.find((other) => other.startsWith(address));
    const isNewFix =
      earlier !== undefined &&
      (Number.isNaN(said.timeOfDay) || (earlier !== sentence && !Number.isNaN(said.lat)));
    if (isNewFix || !Object.is(this.epoch?.timeOfDay, said.timeOfDay)) this.finish();
    const epoch = (this.epoch ??= said);
    if (epoch === said || earlier === undefined) epoch.heard.push(sentence);
    if (epoch === said) return;
    // GGA and GNS often have more digits than RMC.
    if (
      Number.isNaN(epoch.lat + epoch.lon) ||
      (Number.isNaN(epoch.elevation) && !Number.isNaN(said.elevation + said.lat + said.lon))
    )
      [epoch.lat, epoch.lon] = [said.lat, said.lon];
    for (const key of [
      'elevation',
      'separation',
      'midnight',
      'quality',
      'modeQuality',
      'satellites',
      'hdop',
      'speed',
      'course',
    ] as const)
      epoch[key] = or(epoch[key], said[key]);
  }

  finish(): void {
    const { epoch } = this;
    if (!epoch) return;
    this.epoch = undefined;
    const { line, timeOfDay, lat, lon, elevation, separation } = epoch;
    if (timeOfDay < this.timeOfDay - DAY / 2) this.midnight += DAY;
    else if (timeOfDay > this.timeOfDay + DAY - LATENESS) this.midnight -= DAY;
    if (!Number.isNaN(epoch.midnight)) {
      this.dated = or(this.dated, epoch.midnight - this.midnight);
      this.midnight = epoch.midnight;
    }
    this.timeOfDay = or(timeOfDay, this.timeOfDay);
    if (epoch.heard.every((sentence) => sentence.startsWith('ZDA', 2))) return;

    const time = this.midnight + timeOfDay + 0 * this.dated;
    const text = Number.isNaN(timeOfDay)
      ? null
      : Number.isNaN(time)
        ? isoText(timeOfDay, timeOfDay >= DAY).slice(11)
        : isoText(time, timeOfDay >= DAY);
    // Where only differences count, the date is not needed.
    const clock = this.midnight + timeOfDay - or(this.dated, 0);
    const more = [
      or(epoch.quality, epoch.modeQuality),
      epoch.satellites,
      epoch.hdop,
      epoch.speed,
      epoch.course,
      separation,
    ];
    this.fixes.push({
      line,
      own: [lat, lon, elevation, separation, this.session.timeUse === 'relative' ? clock : time],
      segment: '',
      fault: Number.isNaN(lat + lon) ? 'there is no fix' : undefined,
      names: NAMES,
      values: [text, ...more.map(property)],
    });
  }
}

export const format: Format = {
  place: 'line',
  kind: 'geodetic',
  columns: {
    lat: { name: 'latitude', unit: 'ddmm' },
    lon: { name: 'longitude', unit: 'ddmm' },
    elevation: { name: 'altitude', unit: 'm' },
    separation: { name: 'separation', unit: 'm' },
    time: { name: 'time', unit: 'date and time' },
  },
  statesUnits: true,
  names: NAMES,
  async *read(text, session) {
    const log = new Log(session);
    let [line, count] = [0, 0];
    for await (const lines of linesOf(text)) {
      for (const one of lines) log.readLine(one, ++line);
      count += log.fixes.length;
      yield log.fixes.splice(0);
    }
    log.finish();
    if (count + log.fixes.length + session.skipped.count === 0)
      throw new TableError('The NMEA log has no sentence with a position: GGA, RMC, GNS or GLL');
    yield log.fixes;
  },
};
