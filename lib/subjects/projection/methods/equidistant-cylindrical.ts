import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { INVERSE_SLACK } from '../parameters.js';
import { checkOffPoles, meridianFrom, parallelRadius, RADIAN } from '../spheres.js';

export function equidistantCylindrical(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0, lat1 = 0 } = definition;
  const meridian = meridianFrom(ellipsoid, lat0);
  const perDegree = parallelRadius(ellipsoid, checkOffPoles(lat1)) * RADIAN;
  const [south, north] = [meridian.distance(-90), meridian.distance(90)];
  const slack = INVERSE_SLACK * ellipsoid.a;
  return mapSteps(definition, {
    project: (lat, lon) => [lon * perDegree, meridian.distance(lat)],
    unproject: (x, y) =>
      y < south - slack || y > north + slack ? null : [meridian.latitude(y), x / perDegree],
    repeats: true,
  });
}
