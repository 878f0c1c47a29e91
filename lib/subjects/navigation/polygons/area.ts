import { checkUnit, defineReduction, rangeError } from '../../../runtime/index.js';
import type { Options, OptionSet } from '../../../runtime/index.js';
import { geodesicSurface } from '../geodesic/series.js';
import { geometry, type Geometry, type Vertices } from '../paths/read-geometry.js';
import { onSurface, type PathOptions, type Surface } from '../surface.js';
import { areStraight, measurePolygon, straightRings, type EdgesOption } from './rings.js';
import { straightAreas } from './straight-area.js';

/** Of each ring's smaller side, over a². */
function geodesicAreas(polygon: Vertices, given: Surface, options: Options): number[] {
  const surface = geodesicSurface(given);
  const whole = 4 * Math.PI * surface.authalic;
  return measurePolygon(polygon, surface, options).parts.map(({ area, turns }) => {
    // A ring round the axis has a hemisphere between it and the equator, less its own area.
    const side = area - (turns % 2) * (whole / 2);
    return Math.abs(side - whole * Math.round(side / whole));
  });
}

/** `usual` is the name of the edges that it has by default. */
export function areaOf<Given, Usual extends string>(
  model: OptionSet<Given, Surface>,
  usual: Usual,
): (polygon: Geometry, options?: PathOptions<Given> & EdgesOption<Usual>) => number {
  return defineReduction({
    arguments: { polygon: geometry('Polygon') },
    options: onSurface(model, 'backend', 'unit', 'edges'),
    reduce({ polygon }, { surface, options }) {
      const areas = areStraight(options.edges, usual)
        ? straightAreas(straightRings(polygon, surface.unit), surface)
        : geodesicAreas(polygon, surface, options);
      const total = areas.reduce(
        (sum, area, i) => sum + (polygon.parts[i].isHole ? -area : area),
        0,
      );
      if (total < -1e-15)
        throw rangeError(
          'Expected the holes of polygon to lie within it, but they are larger than it',
        );
      return Math.max(0, total) * (surface.radius / checkUnit(options.unit)) ** 2;
    },
  });
}
