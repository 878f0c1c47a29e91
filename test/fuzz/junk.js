export const ROUNDS = Number(process.env.PELORUS_FUZZ_ROUNDS ?? 1);

export const pick = (random, list) => list[Math.floor(random() * list.length)];

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.5,
  2,
  3,
  90,
  -180,
  360,
  1e-9,
  5e-324,
  1e-308,
  1e6,
  6378137,
  2 ** 31,
  2 ** 53,
  1e154,
  1e308,
  -1e308,
  NaN,
  Infinity,
  -Infinity,
];

export const oddNumber = (random) =>
  random() < 0.7 ? pick(random, NUMBERS) : (random() - 0.5) * 10 ** (8 * random());

export const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

/** A Float64Array on an ordinary, shared or resizable buffer, or a view inside a larger one. */
export function oddColumn(random, length, kind = Math.floor(4 * random())) {
  const bytes = 8 * length;
  const column = [
    () => new Float64Array(length),
    () => new Float64Array(new SharedArrayBuffer(bytes)),
    () => new Float64Array(new ArrayBuffer(bytes, { maxByteLength: 2 * bytes })),
    () => new Float64Array(length + 3).subarray(3),
  ][kind]();
  // Half of them are tame, or most kernels would never get past their first test.
  const tame = random() < 0.5;
  for (let i = 0; i < length; i++) column[i] = tame ? random() : oddNumber(random);
  return column;
}

export function junk(random) {
  const length = pick(random, [0, 1, 2, 3, 9, 36]);
  return pick(random, [
    () => oddNumber(random),
    () => oddNumber(random),
    () => oddColumn(random, length),
    () =>
      pick(random, [
        undefined,
        null,
        true,
        '',
        '12',
        1n,
        Symbol('junk'),
        {},
        [],
        [[]],
        () => 1,
        new Date(NaN),
      ]),
    () => new (pick(random, [Int8Array, Float32Array, BigInt64Array, Array, ArrayBuffer]))(length),
    () => new DataView(new ArrayBuffer(8 * length)),
    () => new Proxy(new Float64Array(length), {}),
    () => Object.create(Float64Array.prototype),
    () => Object.defineProperty(new Float64Array(1), 'length', { value: length }),
    () => Object.setPrototypeOf(new Int8Array(length), Float64Array.prototype),
    () => {
      const column = new Float64Array(length);
      detach(column);
      return column;
    },
    () => {
      const buffer = new ArrayBuffer(8 * length, { maxByteLength: 8 * length });
      const column = new Float64Array(buffer, 0, length);
      buffer.resize(0);
      return column;
    },
  ])();
}
