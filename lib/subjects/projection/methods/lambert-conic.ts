import { outOfRange } from '../../../runtime/index.js';
import { coneOf, onCone } from '../cone.js';
import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { AT_APEX, CONE_PARAMETERS } from '../parameters.js';
import { angleOf, AuxiliarySphere, checkOffPoles, parallelRadius } from '../spheres.js';

/** With one standard parallel or two. The origin may lie on any other. */
export function lambertConic(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0, lon0, scale, falseEasting, falseNorthing } = definition;
  const sphere = new AuxiliarySphere(ellipsoid, 'angles');
  const [parallel, n] = coneOf(
    definition,
    (lat1, lat2) =>
      Math.log(parallelRadius(ellipsoid, lat1) / parallelRadius(ellipsoid, lat2)) /
      (sphere.isometric(lat2) - sphere.isometric(lat1)),
  );
  const radius = (scale * parallelRadius(ellipsoid, checkOffPoles(parallel))) / n;
  const level = sphere.isometric(parallel);
  const rhoOf = (lat: number): number => radius * Math.exp(n * (level - sphere.isometric(lat)));
  const hasImage = (lat: number): boolean => lat * Math.sign(n) > -90;
  if (!hasImage(lat0))
    throw outOfRange('the latitude of the origin', "off the cone's far pole", lat0);
  const parameters = {
    ...sphere,
    lon0,
    falseEasting,
    falseNorthing: falseNorthing + rhoOf(lat0),
    radius,
    n,
    level,
  };
  return mapSteps(
    parameters,
    {
      project: (lat, lon) => (hasImage(lat) ? onCone(rhoOf(lat), n, lon) : null),
      unproject(x, y) {
        const east = x / radius;
        const south = -y / radius;
        const rho2 = Math.max(east * east + south * south, 1e-300);
        return [
          sphere.fromIsometric(level - Math.log(rho2) / (2 * n)),
          rho2 > AT_APEX ? angleOf(east, south) / n : 0,
        ];
      },
    },
    { name: 'lambertConic', struct: CONE_PARAMETERS },
  );
}
