import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { ObliqueSphere } from '../oblique.js';
import { AT_ANTIPODE, OBLIQUE_PARAMETERS } from '../parameters.js';
import { polarRadius } from '../series.js';
import { AuxiliarySphere, parallelRadius } from '../spheres.js';

function stepsOn(sphere: ObliqueSphere, name: string, radius = sphere.parameters.radius): MapSteps {
  const parameters = { ...sphere.parameters, radius };
  return mapSteps(
    parameters,
    {
      project(lat, lon) {
        const p = sphere.toCentre(lat, lon);
        return p && 1 + p[2] > AT_ANTIPODE
          ? [(2 * radius * p[0]) / (1 + p[2]), (2 * radius * p[1]) / (1 + p[2])]
          : null;
      },
      unproject(x, y) {
        const east = x / radius;
        const north = y / radius;
        return sphere.fromCentre(east, north, 1 - (east * east + north * north) / 4);
      },
    },
    { name, struct: OBLIQUE_PARAMETERS },
  );
}

/** Through the conformal sphere, as Snyder has it. About a pole, the scale is true at `lat1`. */
export function stereographic(definition: MapDefinition): MapSteps {
  const { ellipsoid, lat0, lat1 = lat0, scale } = definition;
  const sphere = new ObliqueSphere(definition, 'conformal');
  if (Math.abs(lat0) < 90) return stepsOn(sphere, 'stereographic');
  if (Math.abs(lat1) === 90)
    return stepsOn(sphere, 'stereographic', polarRadius(ellipsoid, scale) / 2);
  const { sin, cos } = new AuxiliarySphere(ellipsoid, 'angles').latitude(Math.abs(lat1));
  return stepsOn(
    sphere,
    'stereographic',
    (scale * parallelRadius(ellipsoid, lat1) * (1 + sin)) / (2 * cos),
  );
}

/** Through Gauss's sphere: EPSG's oblique stereographic. */
export const doubleStereographic = (definition: MapDefinition): MapSteps =>
  Math.abs(definition.lat0) === 90
    ? stereographic(definition)
    : stepsOn(new ObliqueSphere(definition, 'gauss'), 'doubleStereographic');
