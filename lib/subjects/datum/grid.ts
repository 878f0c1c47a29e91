// A grid of shifts in one table of floats: a header of doubles for each subgrid, finest first, and
// then the nodes, each the arcseconds north and east. native/kernels/datum/grid-shift.h reads it too.
import { wrapDegrees } from '../../math/index.js';
import { sharedTable, stepOf } from '../../runtime/index.js';
import type { ParametersOf, Step, Twin } from '../../runtime/index.js';
import {
  GRID_EDGE,
  GRID_SETTLED,
  GRID_SHIFT_PARAMETERS,
  LARGEST_GRID_SHIFT,
  MOST_GRID_STEPS,
  SUBGRID_HEADER,
} from './parameters.js';

/** In degrees. */
export interface Subgrid {
  readonly south: number;
  readonly west: number;
  readonly latStep: number;
  readonly lonStep: number;
  readonly rows: number;
  readonly columns: number;
  /** Writes its nodes, eastward and then northward. */
  readonly fill: (nodes: Float32Array) => void;
}

type Header = ParametersOf<typeof SUBGRID_HEADER>;

export interface ShiftGrid {
  readonly headers: readonly Header[];
  readonly table: Float32Array;
}

const FIELDS = Object.keys(SUBGRID_HEADER) as (keyof Header)[];

/** Of a subgrid and its parent, or of any two that overlap, the finer serves. */
export function layOutGrid(given: readonly Subgrid[]): ShiftGrid {
  const subgrids = [...given].sort((a, b) => a.latStep * a.lonStep - b.latStep * b.lonStep);
  let length = 2 * FIELDS.length * subgrids.length;
  const headers = subgrids.map(({ south, west, latStep, lonStep, rows, columns }): Header => {
    const [halfHeight, halfWidth, firstNode] = [
      (latStep * (rows - 1)) / 2,
      (lonStep * (columns - 1)) / 2,
      length,
    ];
    length += 2 * rows * columns;
    return {
      middleLat: south + halfHeight,
      middleLon: wrapDegrees(west + halfWidth),
      halfHeight,
      halfWidth,
      cellsPerLat: 1 / latStep,
      cellsPerLon: 1 / lonStep,
      rows,
      columns,
      firstNode,
    };
  });
  const table = sharedTable(length);
  new Float64Array(table.buffer).set(
    headers.flatMap((header) => FIELDS.map((field) => header[field])),
  );
  subgrids.forEach(({ rows, columns, fill }, i) =>
    fill(table.subarray(headers[i].firstNode, headers[i].firstNode + 2 * rows * columns)),
  );
  return { headers, table };
}

/** One grid in which each serves where those before it do not. */
export function layerGrids(grids: readonly ShiftGrid[]): ShiftGrid {
  if (grids.length === 1) return grids[0];
  const headers = grids.flatMap((grid) => grid.headers);
  let start = 2 * FIELDS.length * headers.length;
  const table = sharedTable(grids.reduce((sum, grid) => sum + grid.table.length, start));
  const moved = grids.flatMap((grid) => {
    const at = start;
    table.set(grid.table, at);
    start += grid.table.length;
    return grid.headers.map((header) => ({ ...header, firstNode: header.firstNode + at }));
  });
  new Float64Array(table.buffer).set(
    moved.flatMap((header) => FIELDS.map((field) => header[field])),
  );
  return { headers: moved, table };
}

/** In degrees, from the first subgrid that comes within `margin`. */
function shiftAt(
  { headers, table }: ShiftGrid,
  lat: number,
  lon: number,
  margin: number,
): [number, number] | undefined {
  for (const grid of headers) {
    const north = lat - grid.middleLat;
    const east = wrapDegrees(lon - grid.middleLon);
    if (!(Math.abs(north) <= grid.halfHeight + margin && Math.abs(east) <= grid.halfWidth + margin))
      continue;
    const y = (north + grid.halfHeight) * grid.cellsPerLat;
    const x = (east + grid.halfWidth) * grid.cellsPerLon;
    const row = Math.max(0, Math.min(Math.floor(y), grid.rows - 2));
    const column = Math.max(0, Math.min(Math.floor(x), grid.columns - 2));
    const blend = (south: number): number => {
      const above = south + 2 * grid.columns;
      const low = table[south] + (x - column) * (table[south + 2] - table[south]);
      const high = table[above] + (x - column) * (table[above + 2] - table[above]);
      return (low + (y - row) * (high - low)) / 3600;
    };
    const at = grid.firstNode + 2 * (row * grid.columns + column);
    return [blend(at), blend(at + 1)];
  }
  return undefined;
}

/** That of the point which the grid takes here. It may lie on the grid though this one does not. */
function shiftTo(grid: ShiftGrid, lat: number, lon: number): [number, number] | undefined {
  let shift = [0, 0];
  for (let step = 0; step <= MOST_GRID_STEPS; step++) {
    const [north, east] = [lat - shift[0], lon - shift[1]];
    const next =
      shiftAt(grid, north, east, GRID_EDGE) ??
      (step < 2 ? shiftAt(grid, north, east, LARGEST_GRID_SHIFT) : undefined);
    if (
      !next ||
      (step > 1 && Math.abs(next[0] - shift[0]) + Math.abs(next[1] - shift[1]) <= GRID_SETTLED)
    )
      return next;
    shift = next;
  }
  return undefined;
}

/** `start` is where the grid's table lies in the one that the kernel is given. */
export function gridStep(grid: ShiftGrid, start: number, isInverse: boolean): Step {
  const sign = isInverse ? -1 : 1;
  const twin: Twin = (place, out, count) => {
    for (let i = 0; i < count; i++) {
      const [lat, lon] = [place[0][i], wrapDegrees(place[1][i])];
      const [north, east] = (isInverse
        ? shiftTo(grid, lat, lon)
        : shiftAt(grid, lat, lon, GRID_EDGE)) ?? [NaN, NaN];
      const isFound = Math.abs(lat + sign * north) <= 90 && !Number.isNaN(east);
      out[0][i] = isFound ? lat + sign * north : NaN;
      out[1][i] = isFound ? wrapDegrees(lon + sign * east) : NaN;
    }
  };
  return stepOf(
    { name: 'gridShift', struct: GRID_SHIFT_PARAMETERS, twin },
    { start, subgrids: grid.headers.length, isInverse: Number(isInverse) },
    [],
  );
}
