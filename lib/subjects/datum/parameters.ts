import { GEODETIC_PARAMETERS } from '../geodetic/index.js';

/** Three rows of four: each result is its row times (x, y, z, 1). */
export const AFFINE_PARAMETERS = { affine: 12 } as const;

/** `a` and `f` are those of the datum shifted to, for the kernel that finishes the shift. */
export const DATUM_PARAMETERS = {
  ...GEODETIC_PARAMETERS,
  ...AFFINE_PARAMETERS,
  sourceA: 1,
  sourceF: 1,
} as const;

/** In degrees. */
export const OFFSET_PARAMETERS = { lat: 1, lon: 1 } as const;

/** `start` is where the grid lies in the table. */
export const GRID_SHIFT_PARAMETERS = { start: 1, subgrids: 1, isInverse: 1 } as const;

/** Doubles among a grid's floats. Its nodes run east and then north from `firstNode`. */
export const SUBGRID_HEADER = {
  middleLat: 1,
  middleLon: 1,
  halfHeight: 1,
  halfWidth: 1,
  cellsPerLat: 1,
  cellsPerLon: 1,
  rows: 1,
  columns: 1,
  firstNode: 1,
} as const;

/** In degrees: what rounding may put past an edge, and the most that a grid moves a point. */
export const GRID_EDGE = 1e-9;
export const LARGEST_GRID_SHIFT = 0.05;
/** The inverse has settled after a step this small. The next would be a thousandth of it. */
export const GRID_SETTLED = 1e-10;
export const MOST_GRID_STEPS = 20;
