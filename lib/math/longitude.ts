import { sumError } from './sum-error.js';

/** The same meridian from −180 to 180, exactly. Either end keeps its sign. */
export function wrapDegrees(lon: number): number {
  if (Math.abs(lon) <= 180) return lon;
  const rest = lon % 360;
  return Math.abs(rest) > 180 ? rest - 360 * Math.sign(rest) : rest + 0;
}

/** How far `lon` is east of `meridian`, from about −180 to 180, rounded once. */
export function degreesEastOf(meridian: number, lon: number): number {
  if (Math.abs(lon - meridian) <= 180) return lon - meridian;
  const wrapped = wrapDegrees(lon);
  const difference = wrapped - meridian;
  return wrapDegrees(difference) + sumError(wrapped, -meridian, difference);
}
