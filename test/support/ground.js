const METRES_PER_DEGREE = 111_320;

/** The largest distance between nearly equal places, in two records of columns. NaN if any is. */
export function worstOnGround(a, b) {
  const gaps = Array.from(a.lat, (lat, i) => {
    const turn = a.lon[i] - b.lon[i];
    const east = (turn - 360 * Math.round(turn / 360)) * Math.cos((lat * Math.PI) / 180);
    return METRES_PER_DEGREE * Math.hypot(lat - b.lat[i], east);
  });
  return Math.max(...gaps);
}

/** Likewise over the fields named. */
export const worstApart = (a, b, keys) =>
  Math.max(...Array.from(a[keys[0]], (_, i) => Math.hypot(...keys.map((k) => a[k][i] - b[k][i]))));

/** A column of numbers spread evenly over an interval. */
export const uniform = (random, length, low, high) =>
  Float64Array.from({ length }, () => low + (high - low) * random());
