// GeographicLib's geoids: a 16-bit PGM image of the whole Earth from 90° N, 0° E, whose comments
// give the offset and the scale from pixels to metres.
import { damaged, faultOf, gridOf, type GeoidGrid } from './grid.js';

const LONGEST_HEADER = 8192;
const HEADER = /^P5\s+((?:#[^\n]*\n\s*)*)(\d+)\s+(\d+)\s+(\d+)\s/;
const LARGEST_PIXEL = 65535;

const commentOf = (comments: string, key: string): string | undefined =>
  new RegExp(`^[ \\t]*#[ \\t]*${key}[ \\t](.*)`, 'm').exec(comments)?.[1].trim();

function numberIn(comments: string, key: string): number {
  const text = commentOf(comments, key);
  if (!text) throw damaged('PGM', `it has no '# ${key}' line, so it may be a plain image`);
  if (!/^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(text) || !Number.isFinite(Number(text)))
    throw damaged('PGM', `its ${key} is not a number`);
  return Number(text);
}

export function readPgm(view: DataView): GeoidGrid {
  const start = new Uint8Array(
    view.buffer,
    view.byteOffset,
    Math.min(view.byteLength, LONGEST_HEADER),
  );
  const header = HEADER.exec(String.fromCharCode(...start));
  if (!header)
    throw damaged('PGM', 'its header does not give a width, a height and a largest value');
  const [{ length }, comments] = header;
  const [columns, rows, largest] = header.slice(2).map(Number);
  if (largest !== LARGEST_PIXEL)
    throw damaged('PGM', `its largest value is ${largest}, not ${LARGEST_PIXEL}`);
  const [offset, scale] = ['Offset', 'Scale'].map((key) => numberIn(comments, key));
  if (!(scale > 0 && scale <= 1 && Math.abs(offset) <= 1e5))
    throw damaged('PGM', `its Offset is ${offset} and its Scale ${scale}`);
  if (!/^90N\s+0E$/.test(commentOf(comments, 'Origin') ?? '90N 0E'))
    throw damaged('PGM', 'its Origin is not 90N 0E');

  const lattice = {
    south: -90,
    west: 0,
    latStep: 180 / (rows - 1),
    lonStep: 360 / columns,
    rows,
    columns,
  };
  if (faultOf(lattice) || columns % 2 === 1 || rows % 2 === 0)
    throw damaged(
      'PGM',
      `it has ${rows} rows of ${columns} nodes, not an odd number of an even number`,
    );
  const expected = length + 2 * rows * columns;
  if (view.byteLength !== expected) {
    const cause =
      view.byteLength < expected ? 'it is truncated' : 'it is too long, or was copied as text';
    throw damaged(
      'PGM',
      `${cause}, with ${view.byteLength} bytes where its header says ${expected}`,
    );
  }
  return gridOf(lattice, (row, to) => {
    const at = length + 2 * (rows - 1 - row) * columns;
    for (let i = 0; i < columns; i++) to[i] = offset + scale * view.getUint16(at + 2 * i);
  });
}
