import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { MERCATOR_PARAMETERS } from '../parameters.js';
import { AuxiliarySphere, checkOffPoles, parallelRadius, RADIAN } from '../spheres.js';

/** Variant A by `scale`, and B by `lat1`. */
export function mercator({
  ellipsoid,
  lat1 = 0,
  lon0,
  scale,
  falseEasting,
  falseNorthing,
}: MapDefinition): MapSteps {
  const sphere = new AuxiliarySphere(ellipsoid, 'angles');
  const radius = scale * parallelRadius(ellipsoid, checkOffPoles(lat1));
  const perDegree = radius * RADIAN;
  const parameters = { ...sphere, lon0, falseEasting, falseNorthing, radius };
  return mapSteps(
    parameters,
    {
      project: (lat, lon) =>
        Math.abs(lat) < 90 ? [lon * perDegree, radius * sphere.isometric(lat)] : null,
      unproject: (x, y) => [sphere.fromIsometric(y / radius), x / perDegree],
      repeats: true,
    },
    { name: 'mercator', struct: MERCATOR_PARAMETERS },
  );
}
