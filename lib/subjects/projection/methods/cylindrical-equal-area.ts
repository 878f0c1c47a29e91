import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { INVERSE_SLACK } from '../parameters.js';
import {
  authalicRadius,
  AuxiliarySphere,
  checkOffPoles,
  parallelRadius,
  RADIAN,
} from '../spheres.js';

/** Lambert's. */
export function cylindricalEqualArea(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat1 = 0, scale } = definition;
  const sphere = new AuxiliarySphere(ellipsoid, 'areas');
  const radius = scale * parallelRadius(ellipsoid, checkOffPoles(lat1));
  const toPole = authalicRadius(ellipsoid) ** 2 / radius;
  return mapSteps(definition, {
    project: (lat, lon) => [radius * lon * RADIAN, toPole * sphere.latitude(lat).sin],
    unproject(x, y) {
      const sin = y / toPole;
      const cos = Math.sqrt(Math.max((1 - sin) * (1 + sin), 0));
      return Math.abs(sin) > 1 + INVERSE_SLACK
        ? null
        : [sphere.geodetic(sin, cos), x / (radius * RADIAN)];
    },
    repeats: true,
  });
}
