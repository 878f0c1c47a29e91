// A model's Gauss coefficients, from the geomagnetism package or from NOAA's WMM.COF file. Only this
// file imports the package's tables.
import geomagnetism from 'geomagnetism';
import { outOfRange, rangeError, wrongType } from '../../../runtime/index.js';
import { MAGNETIC_SIZES } from '../parameters.js';

export interface Coefficients {
  readonly name: string;
  readonly epoch: number;
  /** At n (n + 1) / 2 + m: g and h in nanoteslas, and their yearly changes. */
  readonly rows: readonly (readonly number[])[];
}

export const placeOf = (n: number, m: number): number => (n * (n + 1)) / 2 + m;

const NO_MONOPOLE = [0, 0, 0, 0];

export function builtInCoefficients(): Coefficients {
  const [epoch, span] = [2025, 4];
  // The package gives a model only as it stands on a date, but it is linear in time.
  const [first, last] = [epoch, epoch + span].map((year) => {
    const model = geomagnetism.model(new Date(Date.UTC(year, 0)));
    const tables = model as unknown as Record<string, number[]>;
    return { g: tables.main_field_coeff_g, h: tables.main_field_coeff_h };
  });
  const rows = Array.from(first.g, (g, i) =>
    i === 0
      ? NO_MONOPOLE
      : [g, first.h[i], (last.g[i] - g) / span, (last.h[i] - first.h[i]) / span],
  );
  return { name: 'WMM-2025', epoch, rows };
}

// The file is under 5 kB.
const LONGEST = 1e6;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;

export function parseCoefficients(file: unknown): Coefficients {
  const isBytes = ArrayBuffer.isView(file) || file instanceof ArrayBuffer;
  if (!isBytes && typeof file !== 'string')
    throw wrongType('file', 'the text or bytes of a WMM.COF file', file);
  const size = isBytes ? file.byteLength : file.length;
  if (size > LONGEST) throw outOfRange('the length of file', `at most ${LONGEST}`, size);
  const text = isBytes ? new TextDecoder().decode(file as Uint8Array) : file;
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const top = Math.max(
    0,
    lines.findIndex((line) => line !== ''),
  );
  const [epoch, name = ''] = lines[top].split(/\s+/);
  if (!/^\d{4}(?:\.\d*)?$/.test(epoch) || !/^[a-z]/i.test(name))
    throw outOfRange(
      `line ${top + 1} of file`,
      "a model's epoch and name, such as 2025.0 WMM-2025",
      lines[top],
    );

  const { degree } = MAGNETIC_SIZES;
  const rows: number[][] = [NO_MONOPOLE];
  for (let i = top + 1; i < lines.length && !lines[i].startsWith('9999'); i++) {
    if (lines[i] === '') continue;
    const cells = lines[i].split(/\s+/);
    const [n, m, ...row] = cells.map(Number);
    const refuse = (expected: string): RangeError =>
      outOfRange(`line ${i + 1} of file`, expected, lines[i]);
    if (
      cells.length !== 6 ||
      !cells.every((cell) => DECIMAL.test(cell)) ||
      row.some((x) => Math.abs(x) > 1e6)
    )
      throw refuse('n, m, g, h and the yearly changes of g and h');
    if (!(Number.isInteger(n) && Number.isInteger(m) && n >= 1 && n <= degree && m >= 0 && m <= n))
      throw refuse(`of a degree from 1 to ${degree}, and an order from 0 to that`);
    if (rows[placeOf(n, m)]) throw refuse('of a degree and order not yet given');
    rows[placeOf(n, m)] = row;
  }
  for (let n = 1; n <= degree; n++) {
    for (let m = 0; m <= n; m++) {
      if (!rows[placeOf(n, m)])
        throw rangeError(
          `Expected file to have a line for degree ${n} and order ${m}, but it has none`,
          'INVALID_DATA',
        );
    }
  }
  if (!lines.some((line) => line.startsWith('9999')))
    throw rangeError(
      'Expected file to end with a line of nines, but it seems truncated',
      'INVALID_DATA',
    );
  return { name, epoch: Number(epoch), rows };
}
