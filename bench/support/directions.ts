import { seededRandom, uniformColumn } from './random.js';

/** Degrees in a bell about north. Each is made in place, so that memory peaks at the column itself. */
function bell(count: number, width: number): Float64Array {
  const random = seededRandom(3);
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++)
    values[i] = (360 + width * (random() + random() + random() - 1.5)) % 360;
  return values;
}

function changed(values: Float64Array, change: (x: number, i: number) => number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = change(values[i], i);
  return values;
}

const wind = (count: number): Float64Array => bell(count, 120);

/** Columns of directions, by their shape. */
export const DIRECTIONS: Record<string, (count: number) => Float64Array> = {
  'spread 60°': wind,
  sorted: (count) => wind(count).sort(),
  constant: (count) => new Float64Array(count).fill(123.4),
  'rounded to 10°': (count) => changed(wind(count), (x) => 10 * Math.round(x / 10)),
  uniform: (count) => {
    const random = seededRandom(3);
    return changed(new Float64Array(count), () => 360 * random());
  },
  'spread 0.001°': (count) => bell(count, 0.002),
  'evenly spaced, so all tie': (count) =>
    changed(new Float64Array(count), (_, i) => (360 * ((i * 7919) % count)) / count),
};

export const speeds = (count: number): Float64Array =>
  uniformColumn(count, 0.1, 20, seededRandom(5));
