// What the readers of grid files share.
import type { ErrorKind } from '../../../runtime/index.js';
import type { Subgrid } from '../../datum/index.js';

/** 256 MB as floats. */
const MOST_NODES = 1 << 25;
export const MOST_SUBGRIDS = 4096;

/** Makes the error for a file, from what is wrong with it. */
export type Refuse = (problem: string, kind?: ErrorKind) => RangeError;

/** Before any memory is taken. */
export function checkSubgrids(subgrids: readonly Subgrid[], refuse: Refuse): void {
  if (subgrids.length === 0) throw refuse('holds no grid');
  let nodes = 0;
  for (const { south, west, latStep, lonStep, rows, columns } of subgrids) {
    const isWhole = Number.isInteger(rows) && Number.isInteger(columns) && rows > 1 && columns > 1;
    const isOnEarth =
      latStep > 1e-9 &&
      lonStep > 1e-9 &&
      south >= -90.001 &&
      south + latStep * (rows - 1) <= 90.001 &&
      Math.abs(west) <= 540 &&
      lonStep * (columns - 1) <= 360.001;
    if (!isWhole || !isOnEarth)
      throw refuse('is damaged: the bounds of a grid are not those of latitude and longitude');
    nodes += rows * columns;
  }
  if (nodes > MOST_NODES)
    throw refuse(`has ${nodes} nodes, and the limit is ${MOST_NODES}`, 'OUT_OF_RANGE');
}
