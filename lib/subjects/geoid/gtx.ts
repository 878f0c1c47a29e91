// NOAA's GTX, all big-endian: the south-west node's latitude and longitude, the two steps, the
// counts of rows and columns, and then the rows from the south, as floats or in old files doubles.
import { damaged, faultOf, gridOf, type GeoidGrid, type Lattice } from './grid.js';

const HEADER = 40;
const NO_DATA = Math.fround(-88.8888);
// Some files mark missing nodes with a huge number instead. PROJ draws the same line.
const LARGEST_UNDULATION = 1000;

const latticeIn = (view: DataView, littleEndian: boolean): Lattice => ({
  south: view.getFloat64(0, littleEndian),
  west: view.getFloat64(8, littleEndian),
  latStep: view.getFloat64(16, littleEndian),
  lonStep: view.getFloat64(24, littleEndian),
  rows: view.getInt32(32, littleEndian),
  columns: view.getInt32(36, littleEndian),
});

export function readGtx(view: DataView): GeoidGrid {
  if (view.byteLength < HEADER)
    throw damaged('GTX or PGM', `it has ${view.byteLength} bytes, too few for a header`);
  const lattice = latticeIn(view, false);
  const fault = faultOf(lattice);
  if (fault && !faultOf(latticeIn(view, true)))
    throw damaged('GTX', 'it is little-endian, and the format is big-endian');
  if (fault) throw damaged('GTX or PGM', `it does not start with P5, and as GTX ${fault}`);

  const { rows, columns } = lattice;
  const size = (view.byteLength - HEADER) / (rows * columns);
  if (size !== 4 && size !== 8) {
    const expected = HEADER + 4 * rows * columns;
    const cause = size < 4 ? 'it is truncated' : 'it is too long';
    throw damaged(
      'GTX',
      `${cause}, with ${view.byteLength} bytes where its header says ${expected}`,
    );
  }
  return gridOf(lattice, (row, to) => {
    for (let i = 0, at = HEADER + size * row * columns; i < columns; i++, at += size) {
      const node = size === 4 ? view.getFloat32(at) : Math.fround(view.getFloat64(at));
      to[i] = node !== NO_DATA && Math.abs(node) <= LARGEST_UNDULATION ? node : NaN;
    }
  });
}
