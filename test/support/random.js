/** Seeded doubles in [0, 1) with 53 random bits, from Doty-Humphrey's sfc32. */
export function seededRandom(seed) {
  let [a, b, c, counter] = [0, seed | 0, 0x9e3779b9 | 0, 1];
  const next = () => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (let i = 0; i < 12; i++) next();
  return () => ((next() >>> 11) * 2 ** 32 + next()) / 2 ** 53;
}
