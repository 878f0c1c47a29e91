// Precise orbits in SP3 (Hilla 2010, 2016): ECEF positions in kilometres, in fixed columns.
import { TableError } from '../text/settings.js';
import { toUtc } from '../text/time-scales.js';
import { isoText, utc } from '../text/times.js';
import { decimal, linesOf, type Fix, type Format } from './fixes.js';

const NAMES = ['time', 'time_scale', 'satellite'];

function epochOf(text: string, line: number): number {
  const parts = text.slice(1).trim().split(/\s+/, 7);
  const [year, month, day, hour, minute, second] = parts.map(decimal);
  const isWhole =
    parts.length === 6 && [year, month, day, hour, minute].every(Number.isInteger) && year < 1e4;
  // Some writers round up to minute 60, or hour 24, and do not carry.
  const isOnClock = hour >= 0 && hour <= 24 && minute >= 0 && minute <= 60;
  const time =
    isWhole && isOnClock
      ? utc(year, month, day, 0, 0, second) + 60_000 * (60 * hour + minute)
      : NaN;
  // The positions below it would otherwise take the time of the epoch before.
  if (Number.isNaN(time)) throw new TableError(`On line ${line}, the epoch cannot be read`);
  return time;
}

/** Moving the decimal point keeps the millimetres exact. Points in line show that no column has slid. */
function metresIn(record: string): number[] {
  const point = record.indexOf('.') - 4;
  return [4, 18, 32].map((at) => {
    const field = record.slice(at, at + 14);
    const isAligned = field[point] === '.' && /^ *-?\d*\.\d{6,}$/.test(field);
    return isAligned && field.length === 14 ? Number(`${field}e3`) : NaN;
  });
}

export const format: Format = {
  place: 'line',
  kind: 'ecef',
  columns: {
    x: { name: 'x', unit: 'km' },
    y: { name: 'y', unit: 'km' },
    z: { name: 'z', unit: 'km' },
    time: { name: 'epoch', unit: 'date and time' },
  },
  names: NAMES,
  async *read(text, session) {
    let [line, promised, epochs, time, ended] = [0, NaN, 0, NaN, false];
    let scale: string | undefined;
    let stamp = '';
    for await (const lines of linesOf(text)) {
      const fixes: Fix[] = [];
      for (const one of lines) {
        line++;
        if (/^#[a-d][PV]/.test(one)) {
          if (line > 1 && !ended && epochs > 0)
            throw new TableError(`The SP3 file ends early: another starts on line ${line}`);
          [promised, epochs, time, ended, scale] = [
            decimal(one.slice(32, 39)),
            0,
            NaN,
            false,
            undefined,
          ];
        } else if (one.startsWith('%c')) {
          // Versions before c have only GPS time, and a filler here.
          scale ??= one.slice(9, 12).replace('ccc', 'GPS').trim();
        } else if (one.startsWith('*')) {
          const own = epochOf(one, line);
          scale ??= 'GPS';
          session.timeScale = scale.toLowerCase();
          [time, epochs] = [toUtc(own, session.timeScale), epochs + 1];
          stamp = scale === 'UTC' ? isoText(own) : isoText(own).slice(0, -1);
        } else if (one.startsWith('P') && epochs > 0 && !ended) {
          const position = metresIn(one);
          const satellite = one.slice(1, 4).replace(/^ /, 'G').replace(' ', '0');
          let fault = position.some(Number.isNaN) ? 'the position cannot be read' : undefined;
          if (position.every((x) => x === 0)) fault = 'the position is missing';
          fixes.push({
            line,
            own: [...position, time],
            segment: satellite,
            fault,
            names: NAMES,
            values: [stamp, scale ?? null, satellite],
          });
        } else if (one.trim() === 'EOF') {
          ended = true;
          if (epochs !== promised)
            session.settings.warn(
              `The header promises ${promised} epochs, but there are ${epochs}.`,
            );
        } else if (!/^(?:##|\+|%[fi]|%?\/\*|V|E[PV]|\s*$)/.test(one)) {
          session.skipped.add(line, 'it is no record of SP3');
        }
      }
      yield fixes;
    }
    if (!ended) throw new TableError(`The SP3 file ends early: there is no EOF after line ${line}`);
  },
};
