// A geoid's nodes in the form that the kernels read: row by row from the south-west, inside a
// border one node wide. The border continues the grid where it wraps round, and is otherwise NaN.
import { rangeError, sharedTable } from '../../runtime/index.js';

/** As a file gives it, in degrees. */
export interface Lattice {
  readonly south: number;
  readonly west: number;
  readonly latStep: number;
  readonly lonStep: number;
  readonly rows: number;
  readonly columns: number;
}

export interface GeoidGrid {
  readonly south: number;
  readonly middle: number;
  readonly cellsNorth: number;
  readonly cellsEast: number;
  readonly cellsPerLat: number;
  readonly cellsPerLon: number;
  readonly table: Float32Array;
}

/** Writes a row's undulations, west to east, with NaN for no data. Row 0 is the southernmost. */
export type RowReader = (row: number, to: Float32Array) => void;

/** EGM2008 at one minute has 233 million. */
const MOST_NODES = 2 ** 28;
// In cells: a header's step may be rounded, as 0.0416667 is.
const SLACK = 0.01;

export const damaged = (format: string, cause: string): RangeError =>
  rangeError(`This is not a valid ${format} geoid: ${cause}`, 'INVALID_DATA');

/** What is wrong with it, if anything. */
export function faultOf({
  south,
  west,
  latStep,
  lonStep,
  rows,
  columns,
}: Lattice): string | undefined {
  if (!(rows >= 2 && columns >= 2)) return `it has ${rows} rows of ${columns} nodes`;
  if (!(latStep >= 1e-7 && lonStep >= 1e-7 && latStep <= 180 && lonStep <= 180))
    return `its steps are ${latStep}° and ${lonStep}°`;
  const north = south + (rows - 1) * latStep;
  if (!(Math.max(-south, north) <= 90 + SLACK * latStep))
    return `its latitudes run from ${south} to ${north}`;
  const east = west + (columns - 1) * lonStep;
  if (!(Math.abs(west) <= 360 && east - west <= 360 + SLACK * lonStep))
    return `its longitudes run from ${west} to ${east}`;
  return undefined;
}

export function gridOf(lattice: Lattice, readRow: RowReader): GeoidGrid {
  const { south, west, latStep, lonStep, rows, columns } = lattice;
  if (rows * columns > MOST_NODES)
    throw rangeError(
      `Expected a geoid of at most 2^28 nodes, but it has ${rows * columns}`,
      'INVALID_DATA',
    );
  const period = Math.round(360 / lonStep);
  const wraps = columns >= period && Math.abs(360 / lonStep - period) < SLACK;
  const atPole = [south, south + (rows - 1) * latStep].map(
    (lat, end) => Math.abs(lat - (end ? 90 : -90)) < SLACK * latStep,
  );
  const cellsEast = wraps ? period : columns - 1;
  const pitch = cellsEast + 3;
  const table = sharedTable((rows + 2) * pitch).fill(NaN);
  for (let row = 0, at = pitch + 1; row < rows; row++, at += pitch) {
    readRow(row, table.subarray(at, at + columns));
    if (!wraps) continue;
    table[at - 1] = table[at + period - 1];
    table.copyWithin(at + period, at, at + 2);
  }
  // Beyond a pole lies the last row but one, half a turn round.
  const continueOverPole = (border: number, row: number): void => {
    for (let column = 0; column < pitch; column++)
      table[border * pitch + column] =
        table[row * pitch + 1 + ((column - 1 + period / 2) % period)];
  };
  if (wraps && period % 2 === 0) {
    if (atPole[0]) continueOverPole(0, 2);
    if (atPole[1]) continueOverPole(rows + 1, rows - 1);
  }
  const first = atPole[0] ? -90 : south;
  return {
    south: first,
    middle: west + (wraps ? 180 : (cellsEast * lonStep) / 2),
    cellsNorth: rows - 1,
    cellsEast,
    cellsPerLat: atPole[1] ? (rows - 1) / (90 - first) : 1 / latStep,
    cellsPerLon: wraps ? period / 360 : 1 / lonStep,
    table,
  };
}
