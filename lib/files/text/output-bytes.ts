// Output that is built a byte at a time, with no string for a number.
import { WIDEST_NUMBER, writeFixed } from './fixed-point.js';
import { POWERS_OF_TEN } from './numerals.js';

const [POINT, ZERO] = [46, 48];
const ANY_ASCII = new Uint8Array(128).fill(1);

export class OutputBytes {
  private bytes = Buffer.alloc(0);
  private view = new DataView(this.bytes.buffer);
  private at = 0;
  private readonly scratch = new Float64Array(1);

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.at++] = code;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.at += this.bytes.write(text, this.at);
  }

  /** False, with nothing written, unless `isAllowed` is 1 for every character. */
  ascii(text: string, isAllowed: Uint8Array): boolean {
    this.reserve(text.length);
    const { bytes, at } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= isAllowed.length || isAllowed[code] === 0) return false;
      bytes[at + i] = code;
    }
    this.at += text.length;
    return true;
  }

  fixed(column: Float64Array, row: number, decimals: number): void {
    this.reserve(WIDEST_NUMBER);
    this.at = writeFixed(this.view, this.at, column, row, decimals, POINT);
  }

  /** As `String` writes it. A double that is nearest to a decimal of 15 digits has no shorter form. */
  number(value: number): void {
    const size = Math.abs(value);
    const decimals = size < 1e9 && Number.isInteger(size) ? 0 : size < 1e6 ? 9 : 6;
    const scale = POWERS_OF_TEN[decimals];
    if (!(size < 1e9) || (size < 1e-6 && size > 0) || Math.round(size * scale) / scale !== size)
      return void this.ascii(String(value), ANY_ASCII);
    this.scratch[0] = value;
    this.fixed(this.scratch, 0, decimals);
    while (decimals > 0 && this.bytes[this.at - 1] === ZERO) this.at--;
  }

  /** All that has been written since the last time. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.at));
    this.at = 0;
    return taken;
  }

  private reserve(room: number): void {
    if (this.at + room <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.at + room));
    this.bytes.copy(larger, 0, 0, this.at);
    [this.bytes, this.view] = [larger, new DataView(larger.buffer, larger.byteOffset)];
  }
}
