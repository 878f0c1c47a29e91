import { coneOf, onCone } from '../cone.js';
import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { CONE_PARAMETERS, INVERSE_SLACK } from '../parameters.js';
import { angleOf, authalicRadius, AuxiliarySphere, parallelRadius } from '../spheres.js';

export function albers(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0, lon0, falseEasting, falseNorthing } = definition;
  const sphere = new AuxiliarySphere(ellipsoid, 'areas');
  const authalic = authalicRadius(ellipsoid);
  const sinOf = (lat: number): number => sphere.latitude(lat).sin;
  const halfSquare = (lat: number): number => (parallelRadius(ellipsoid, lat) / authalic) ** 2 / 2;
  const [parallel, n] = coneOf(
    definition,
    (lat1, lat2) => (halfSquare(lat1) - halfSquare(lat2)) / (sinOf(lat2) - sinOf(lat1)),
  );
  const radius = (Math.SQRT2 * authalic) / n;
  const level = halfSquare(parallel) + n * sinOf(parallel);
  const rhoOf = (lat: number): number => radius * Math.sqrt(Math.max(level - n * sinOf(lat), 0));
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
      project: (lat, lon) => onCone(rhoOf(lat), n, lon),
      unproject(x, y) {
        const east = x / radius;
        const south = -y / radius;
        const sin = (level - south * south - east * east) / n;
        if (Math.abs(sin) > 1 + INVERSE_SLACK) return null;
        return [
          sphere.geodetic(sin, Math.sqrt(Math.max((1 - sin) * (1 + sin), 0))),
          angleOf(east, south) / n,
        ];
      },
    },
    { name: 'albers', struct: CONE_PARAMETERS },
  );
}
