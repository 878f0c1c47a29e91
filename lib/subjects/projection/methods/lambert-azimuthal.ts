import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { ObliqueSphere } from '../oblique.js';
import { AT_ANTIPODE, INVERSE_SLACK, OBLIQUE_PARAMETERS } from '../parameters.js';
import { authalicRadius } from '../spheres.js';

export function lambertAzimuthal(definition: MapDefinition): MapSteps {
  const sphere = new ObliqueSphere(definition, 'authalic');
  const radius = authalicRadius(definition.ellipsoid);
  const stretch = Math.abs(definition.lat0) === 90 ? 1 : sphere.parameters.radius / radius;
  const parameters = { ...sphere.parameters, radius, stretch };
  return mapSteps(
    parameters,
    {
      project(lat, lon) {
        const p = sphere.toCentre(lat, lon);
        if (!p || p[2] <= AT_ANTIPODE - 1) return null;
        const scale = radius * Math.sqrt(2 / (1 + p[2]));
        return [scale * stretch * p[0], (scale / stretch) * p[1]];
      },
      unproject(x, y) {
        const east = x / (radius * stretch);
        const north = (y * stretch) / radius;
        const chord2 = east * east + north * north;
        const cosHalf = Math.sqrt(Math.max(1 - chord2 / 4, 0));
        return chord2 > 4 + INVERSE_SLACK
          ? null
          : sphere.fromCentre(east * cosHalf, north * cosHalf, 1 - chord2 / 2);
      },
    },
    { name: 'lambertAzimuthal', struct: OBLIQUE_PARAMETERS },
  );
}
