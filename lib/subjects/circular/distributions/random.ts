import { checkNumber, outOfRange, wrongType } from '../../../runtime/index.js';

/** Two outputs of Steele, Lea and Flood's SplitMix64, low half first. They are never both 0. */
function stateFrom(seed: number): Int32Array {
  const state = new Int32Array(4);
  for (let i = 0; i < 2; i++) {
    let z = BigInt.asUintN(64, BigInt(seed) + BigInt(i + 1) * 0x9e3779b97f4a7c15n);
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    z ^= z >> 31n;
    state[2 * i] = Number(z & 0xffffffffn);
    state[2 * i + 1] = Number(z >> 32n);
  }
  return state;
}

const rotate = (x: number, bits: number): number => (x << bits) | (x >>> (32 - bits));

/** One step of Blackman and Vigna's xoshiro128** 1.1. */
function nextWord(state: Int32Array): number {
  const b = state[1];
  const c = state[2] ^ state[0];
  const d = state[3] ^ b;
  state[0] ^= d;
  state[1] = b ^ c;
  state[2] = c ^ (b << 9);
  state[3] = rotate(d, 11);
  return Math.imul(rotate(Math.imul(b, 5), 7), 9);
}

/**
 * Numbers spread evenly over [0, 1), from our generator's state or from a function. One class for
 * both lets the engine inline `next`, and so keep its result out of the heap.
 */
export class Random {
  readonly #source: Int32Array | (() => unknown);

  constructor(source: Int32Array | (() => unknown)) {
    this.#source = source;
  }

  next(): number {
    const source = this.#source;
    if (typeof source === 'function') return checkUniform(source());
    return ((nextWord(source) >>> 5) * 2 ** 26 + (nextWord(source) >>> 6)) * 2 ** -53;
  }
}

const checkUniform = (u: unknown): number =>
  checkNumber('the result of options.random', u, 0, 1 - 2 ** -53, 'in [0, 1)');

export function randomFrom(name: string, seed: unknown): Random {
  if (typeof seed !== 'number') throw wrongType(name, 'a safe integer', seed);
  if (!Number.isSafeInteger(seed)) throw outOfRange(name, 'a safe integer', seed);
  return new Random(stateFrom(seed));
}

/**
 * A repeatable `Math.random` with 53 random bits, from xoshiro128**. A seed gives the same stream
 * on every platform and in every release. It is not cryptographically secure.
 *
 * @throws RangeError unless the seed is a safe integer.
 * @example
 * const random = seededRandom(1);
 * random() === seededRandom(1)(); // true
 */
export function seededRandom(seed: number): () => number {
  const random = randomFrom('seed', seed);
  return () => random.next();
}
