import { rangeError, viewOfBytes, wrongType } from '../../runtime/index.js';
import { layOutGrid, type ShiftGrid } from '../datum/index.js';
import { checkSubgrids, type Refuse } from './grid-files/checks.js';
import { readGeoTiff } from './grid-files/geotiff.js';
import { isNtv2, readNtv2 } from './grid-files/ntv2.js';
import { isTiff } from './grid-files/tiff.js';

/** A grid of horizontal shifts, for the option `grids`. */
export interface Grid {
  readonly name: string;
}

const contents = new WeakMap<object, ShiftGrid>();

/** As a route would name it: without folders, in any case. */
export const fileKey = (name: string): string =>
  name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).toLowerCase();

/**
 * Reads an NTv2 or GeoTIFF grid of up to 33 million nodes, and keeps a copy. Routes find it by
 * `name`, which is the file's as PROJ or the agency has it.
 *
 * @throws RangeError for a file that is damaged, too large or of another format, naming the cause.
 * @example
 * const [name] = transformer(27700, 4258).missingGrids;
 * name; // 'uk_os_OSTN15_NTv2_OSGBtoETRS.tif'
 * const withGrid = (bytes) => transformer(27700, 4258, { grids: [loadGrid(bytes, name)] });
 */
export function loadGrid(bytes: ArrayBufferView | ArrayBuffer, name: string): Grid {
  if (typeof name !== 'string' || name === '')
    throw wrongType('name', "the name of the grid's file", name);
  const view = viewOfBytes(bytes);
  const refuse: Refuse = (problem, kind = 'INVALID_DATA') =>
    rangeError(`The grid ${name} ${problem}`, kind);
  const read = isNtv2(view) ? readNtv2 : isTiff(view) ? readGeoTiff : undefined;
  if (!read)
    throw refuse('is neither binary NTv2 nor GeoTIFF. PROJ-data has most grids as GeoTIFF');
  const subgrids = read(view, refuse);
  checkSubgrids(subgrids, refuse);
  const grid = Object.freeze({ name });
  contents.set(grid, layOutGrid(subgrids));
  return grid;
}

/** The option `grids`, by each one's `fileKey`. */
export function checkGrids(grids: unknown = []): Map<string, ShiftGrid> {
  if (!Array.isArray(grids))
    throw wrongType('options.grids', 'a list of what loadGrid gives', grids);
  return new Map(
    Array.from(grids, (grid: Grid, i) => {
      const content = contents.get(grid);
      if (!content) throw wrongType(`options.grids[${i}]`, 'what loadGrid gives', grid);
      return [fileKey(grid.name), content];
    }),
  );
}
