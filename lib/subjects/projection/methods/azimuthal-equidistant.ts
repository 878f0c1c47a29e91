import { operandList } from '../../../runtime/index.js';
import { destinationTwin, GEODESIC, inverseTwin } from '../../navigation/index.js';
import { mapSteps, type MapDefinition, type MapSteps, type Pair } from '../map-steps.js';
import { angleOf, sinCosOf } from '../spheres.js';

/** By the geodesics from the centre. */
export function azimuthalEquidistant(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0 } = definition;
  const surface = GEODESIC.parameters({ ellipsoid });
  const [row, results] = [4, 3].map((count) => operandList(count, () => new Float64Array(1)));
  function fromCentre(twin: typeof inverseTwin, third: number, fourth: number): Pair {
    [row[0][0], row[2][0], row[3][0]] = [lat0, third, fourth];
    twin(row, results, 1, surface);
    return [results[0][0], results[1][0]];
  }
  return mapSteps(definition, {
    project(lat, lon) {
      const [distance, course] = fromCentre(inverseTwin, lat, lon);
      const [sin, cos] = sinCosOf(course);
      return distance === 0 ? [0, 0] : [distance * sin, distance * cos];
    },
    unproject(x, y) {
      const distance = Math.hypot(x, y);
      const place = fromCentre(destinationTwin, angleOf(x, y), distance);
      // Past the antipode, a shorter line leads there.
      return distance > 3 * ellipsoid.a && fromCentre(inverseTwin, ...place)[0] < distance - 1e-3
        ? null
        : place;
    },
  });
}
