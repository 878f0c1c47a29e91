/** A power of two that brings |x| close to 1, or as near as a normal number can. */
export function binade(x: number): number {
  return 2 ** Math.min(Math.max(Math.floor(Math.log2(Math.abs(x))), -1022), 1023);
}

/** √(x² + y²) without overflow or underflow, and closer than Math.hypot. */
export function hypotenuse(x: number, y: number): number {
  const scale = binade(Math.max(Math.abs(x), Math.abs(y)));
  return scale * Math.sqrt((x / scale) ** 2 + (y / scale) ** 2);
}
