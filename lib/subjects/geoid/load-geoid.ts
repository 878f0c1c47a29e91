import { viewOfBytes } from '../../runtime/index.js';
import { geoidOn, type Geoid } from './geoid.js';
import { damaged } from './grid.js';
import { readGtx } from './gtx.js';
import { readPgm } from './pgm.js';

/** What people have in hand when they mean to have a grid. */
const OTHER_FILES: readonly (readonly [starts: readonly string[], cause: string])[] = [
  [['II*\0', 'MM\0*', 'II+\0', 'MM\0+'], 'it is a TIFF, which gdal_translate -of GTX converts'],
  [
    ['\x1f\x8b', 'BZh', 'PK\x03\x04', '\xfd7zXZ'],
    'it is compressed or an archive, so unpack it first',
  ],
  [['<'], 'it is a web page or XML'],
  [['version https:'], 'it is a Git LFS pointer'],
  [['P2'], 'it is a PGM in text, not in binary'],
];

/**
 * A geoid from the bytes of a GTX file, or of one of GeographicLib's PGM files. It keeps a copy of
 * the nodes, four bytes each.
 *
 * @throws RangeError for a file that is damaged, truncated or of another format, naming the cause.
 * @example
 * const header = new TextEncoder().encode('P5\n# Offset -108\n# Scale 0.003\n2 3\n65535\n');
 * const flat = loadGeoid(Uint8Array.of(...header, ...Array(6).fill([156, 64]).flat()));
 * flat.undulation({ lat: 10, lon: 20 }); // 12
 */
export function loadGeoid(bytes: ArrayBufferLike | ArrayBufferView): Geoid {
  const view = viewOfBytes(bytes);
  const start = String.fromCharCode(
    ...new Uint8Array(view.buffer, view.byteOffset, Math.min(view.byteLength, 16)),
  );
  const other = OTHER_FILES.find(([starts]) => starts.some((text) => start.startsWith(text)));
  if (other) throw damaged('GTX or PGM', other[1]);
  const grid = start.startsWith('P5') ? readPgm(view) : readGtx(view);
  return geoidOn(() => grid);
}
