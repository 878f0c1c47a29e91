// The area of a ring whose edges are straight in longitude and latitude.
import { Sum } from '../../../math/index.js';
import type { Vertices } from '../paths/read-geometry.js';
import type { Surface } from '../surface.js';

/**
 * The area between the equator and latitude φ, for each radian of longitude and over a², is
 * (1 − e²) Σ (k + 1) / (2k + 1) e²ᵏ sin²ᵏ⁺¹ φ. These are its coefficients of sin φ, sin 3φ and so on.
 */
function zoneSeries(flattening: number): number[] {
  const e2 = flattening * (2 - flattening);
  const series: number[] = [];
  // Of sin²ᵏ⁺¹ φ, from which multiplying by sin² φ = (1 − cos 2φ) / 2 gives the next.
  let power = [1];
  for (let k = 0, scale = 1 - e2; Math.abs(scale) > 1e-18; k++, scale *= e2) {
    power.forEach((c, j) => (series[j] = (series[j] ?? 0) + (scale * c * (k + 1)) / (2 * k + 1)));
    const last = [-power[0], ...power, 0, 0];
    power = last.slice(2).map((_, j) => last[j + 1] / 2 - (last[j] + last[j + 2]) / 4);
  }
  return series;
}

/** Of each closed ring, over a². Along an edge each sine has a mean in closed form. */
export function straightAreas(
  { lat, lon, parts }: Vertices,
  { flattening, unit }: Surface,
): number[] {
  const series = zoneSeries(flattening);
  return parts.map(({ first, end }) => {
    const area = new Sum();
    for (let i = first; i < end - 1; i++) {
      const middle = 0.5 * (lat[i + 1] + lat[i]) * unit.inRadians;
      const rise = 0.5 * (lat[i + 1] - lat[i]) * unit.inRadians;
      let zone = 0;
      for (let j = series.length - 1, n = 2 * j + 1; j >= 0; j--, n -= 2)
        zone +=
          series[j] * Math.sin(n * middle) * (rise === 0 ? 1 : Math.sin(n * rise) / (n * rise));
      area.add(zone * (lon[i + 1] - lon[i]));
    }
    return Math.abs(area.value) * unit.inRadians;
  });
}
