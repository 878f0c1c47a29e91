// As much of TIFF 6 as geodetic grids use: 32-bit floats in strips or tiles, plain or deflated, with
// the floating-point predictor of Adobe's Technical Note 3.
import { unzlibSync } from 'fflate/browser';
import { MOST_SUBGRIDS, type Refuse } from './checks.js';

const TAGS = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  stripOffsets: 273,
  samples: 277,
  stripRows: 278,
  stripBytes: 279,
  planar: 284,
  predictor: 317,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileBytes: 325,
  format: 339,
};
/** Bytes, by type: BYTE, ASCII, SHORT, LONG and DOUBLE. */
const SIZES: Readonly<Record<number, number>> = { 1: 1, 2: 1, 3: 2, 4: 4, 12: 8 };
// No deflated stream grows by more.
const MOST_GROWTH = 1032;
const MOST_VALUES = 1 << 20;

export const isTiff = (view: DataView): boolean =>
  view.byteLength >= 8 && [0x4949, 0x4d4d].includes(view.getUint16(0));

/** One image of a file. */
export class Directory {
  readonly next: number;
  private readonly entries = new Map<number, number>();
  private readonly isLittle: boolean;

  constructor(
    private readonly view: DataView,
    at: number,
    private readonly refuse: Refuse,
  ) {
    this.isLittle = view.getUint8(0) === 0x49;
    const count = this.integer(at, 2);
    this.next = this.integer(at + 2 + 12 * count, 4);
    for (let entry = at + 2; entry < at + 2 + 12 * count; entry += 12)
      this.entries.set(this.integer(entry, 2), entry);
  }

  get width(): number {
    return this.first(TAGS.width, 0);
  }

  get height(): number {
    return this.first(TAGS.height, 0);
  }

  get samples(): number {
    return this.first(TAGS.samples, 1);
  }

  values(tag: number): number[] {
    const { at, count, size } = this.locate(tag);
    return Array.from({ length: count }, (_, i) =>
      size === 8
        ? this.view.getFloat64(at + 8 * i, this.isLittle)
        : this.integer(at + size * i, size),
    );
  }

  first(tag: number, otherwise: number): number {
    return this.values(tag)[0] ?? otherwise;
  }

  text(tag: number): string {
    const { at, count } = this.locate(tag);
    return new TextDecoder().decode(this.bytes(at, count).slice());
  }

  /** Gives each value of one sample, with its row from the top and its column. */
  readSample(sample: number, take: (row: number, column: number, value: number) => void): void {
    const { width, height, refuse } = this;
    if (this.first(TAGS.bits, 1) !== 32 || this.first(TAGS.format, 1) !== 3)
      throw refuse('does not hold 32-bit floats, the only kind supported', 'UNSUPPORTED');
    const isTiled = this.entries.has(TAGS.tileWidth);
    const across = isTiled ? this.first(TAGS.tileWidth, 0) : width;
    const down = isTiled
      ? this.first(TAGS.tileHeight, 0)
      : Math.min(this.first(TAGS.stripRows, height), height);
    const [offsets, lengths] = (
      isTiled ? [TAGS.tileOffsets, TAGS.tileBytes] : [TAGS.stripOffsets, TAGS.stripBytes]
    ).map((tag) => this.values(tag));
    const isPlanar = this.first(TAGS.planar, 1) === 2;
    const stride = isPlanar ? 1 : this.samples;
    const inRow = Math.ceil(width / across);
    const inPlane = inRow * Math.ceil(height / down);
    const first = isPlanar ? sample * inPlane : 0;
    if (!(first + inPlane <= Math.min(offsets.length, lengths.length)))
      throw refuse('is damaged: some of its strips or tiles are missing');
    for (let block = 0; block < inPlane; block++) {
      const [top, left] = [down * Math.floor(block / inRow), across * (block % inRow)];
      const rows = Math.min(down, height - top);
      const floats = this.decode(
        this.bytes(offsets[first + block], lengths[first + block]),
        isTiled ? down : rows,
        across * stride,
        stride,
      );
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < Math.min(across, width - left); column++)
          take(
            top + row,
            left + column,
            floats((row * across + column) * stride + (isPlanar ? 0 : sample)),
          );
      }
    }
  }

  /** The bytes of floats that the file has room for, at most. */
  get capacity(): number {
    return this.view.byteLength * (this.first(TAGS.compression, 1) === 1 ? 1 : MOST_GROWTH);
  }

  private decode(
    stored: Uint8Array,
    rows: number,
    inRow: number,
    stride: number,
  ): (index: number) => number {
    const [compression, predictor] = [
      this.first(TAGS.compression, 1),
      this.first(TAGS.predictor, 1),
    ];
    if (![1, 8, 32946].includes(compression) || ![1, 3].includes(predictor))
      throw this.refuse(
        `has compression ${compression} and predictor ${predictor}. Save it with COMPRESS=DEFLATE and PREDICTOR=3`,
        'UNSUPPORTED',
      );
    const length = 4 * rows * inRow;
    const bytes = compression === 1 ? Uint8Array.from(stored) : this.inflate(stored, length);
    if (bytes.length < length) throw this.refuse('is damaged: a strip or tile is too short');
    if (predictor === 1) {
      const view = new DataView(bytes.buffer, bytes.byteOffset);
      return (index) => view.getFloat32(4 * index, this.isLittle);
    }
    // Each row holds differences of bytes: all the most significant ones, and then the next.
    const joined = new Int32Array(rows * inRow);
    for (let row = 0, at = 0; row < rows; row++, at += 4 * inRow) {
      for (let i = at + stride; i < at + 4 * inRow; i++) bytes[i] += bytes[i - stride];
      for (let i = 0, from = at; i < inRow; i++, from++)
        joined[row * inRow + i] =
          (bytes[from] << 24) |
          (bytes[from + inRow] << 16) |
          (bytes[from + 2 * inRow] << 8) |
          bytes[from + 3 * inRow];
    }
    const floats = new Float32Array(joined.buffer);
    return (index) => floats[index];
  }

  private inflate(stored: Uint8Array, length: number): Uint8Array {
    const damaged = (): RangeError =>
      this.refuse('is damaged: a strip or tile does not inflate to its size and checksum');
    if (length > stored.length * MOST_GROWTH || stored.length < 6) throw damaged();
    let bytes: Uint8Array;
    try {
      bytes = unzlibSync(stored, { out: new Uint8Array(length) });
    } catch {
      throw damaged();
    }
    // fflate does not check zlib's Adler-32.
    let [low, high] = [1, 0];
    for (let i = 0; i < bytes.length; i++) high = (high + (low = (low + bytes[i]) % 65521)) % 65521;
    if (
      new DataView(stored.buffer, stored.byteOffset).getUint32(stored.length - 4) !==
      high * 65536 + low
    )
      throw damaged();
    return bytes;
  }

  private locate(tag: number): { at: number; count: number; size: number } {
    const entry = this.entries.get(tag);
    if (entry === undefined) return { at: 0, count: 0, size: 1 };
    const [size, count] = [SIZES[this.integer(entry + 2, 2)], this.integer(entry + 4, 4)];
    if (!size || count > MOST_VALUES) throw this.refuse(`is damaged: tag ${tag} cannot be read`);
    const at = size * count > 4 ? this.integer(entry + 8, 4) : entry + 8;
    this.bytes(at, size * count);
    return { at, count, size };
  }

  private bytes(at: number, length: number): Uint8Array {
    const { buffer, byteOffset, byteLength } = this.view;
    if (!(at >= 0 && length >= 0 && at + length <= byteLength))
      throw this.refuse(
        `is truncated: it has ${byteLength} bytes, and needs at least ${at + length}`,
      );
    return new Uint8Array(buffer, byteOffset + at, length);
  }

  private integer(at: number, size: number): number {
    const bytes = this.bytes(at, size);
    return (this.isLittle ? bytes.reduceRight : bytes.reduce).call(
      bytes,
      (sum, byte) => 256 * (sum as number) + byte,
      0,
    ) as number;
  }
}

export function directoriesOf(view: DataView, refuse: Refuse): Directory[] {
  const isLittle = view.getUint8(0) === 0x49;
  if (view.getUint16(2, isLittle) !== 42)
    throw refuse('is BigTIFF or damaged. Save it with BIGTIFF=NO', 'UNSUPPORTED');
  const directories: Directory[] = [];
  const seen = new Set<number>();
  for (
    let at = view.getUint32(4, isLittle);
    at !== 0;
    at = directories[directories.length - 1].next
  ) {
    if (seen.has(at) || seen.add(at).size > MOST_SUBGRIDS)
      throw refuse(`is damaged, or has more than ${MOST_SUBGRIDS} subgrids`);
    directories.push(new Directory(view, at, refuse));
  }
  return directories;
}
