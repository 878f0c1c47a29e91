import { onCone } from '../cone.js';
import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { ObliqueSphere } from '../oblique.js';
import { AT_ANTIPODE, MAP_EDGE } from '../parameters.js';
import { angleOf, checkOffPoles, fromIsometric, isometricOf, sinCosOf } from '../spheres.js';

/**
 * A conformal cone on Gauss's sphere. Its axis lies `azimuth` from the pole, and it touches at the
 * pseudo-parallel `lat1`. The result is east and north, and the false origin counts the other way.
 */
export function krovak(definition: MapDefinition): MapSteps {
  const { lon0, lat1 = 78.5, azimuth = 30.28813975277778 } = definition;
  const sphere = new ObliqueSphere(definition, 'gauss');
  const { radius, sin0, cos0 } = sphere.parameters;
  const [sinTilt, cosTilt] = sinCosOf(90 - azimuth - angleOf(sin0, cos0));
  const [n, cosParallel] = sinCosOf(checkOffPoles(lat1));
  const level = isometricOf(n, cosParallel);
  const rho1 = (radius * cosParallel) / n;
  return mapSteps(
    { lon0, falseEasting: -definition.falseEasting, falseNorthing: -definition.falseNorthing },
    {
      project(lat, lon) {
        const p = sphere.toCentre(lat, lon);
        if (!p) return null;
        const [axial, south] = [p[2] * cosTilt + p[1] * sinTilt, p[2] * sinTilt - p[1] * cosTilt];
        const rho = rho1 * Math.exp(n * (level - isometricOf(axial, Math.hypot(p[0], south))));
        return 1 + axial > AT_ANTIPODE ? onCone(rho, n, angleOf(p[0], south)) : null;
      },
      unproject(x, y) {
        const turn = angleOf(x, -y) / n;
        const [axial, cos] = fromIsometric(level - Math.log(Math.hypot(x, y) / rho1) / n);
        const [east, south] = sinCosOf(turn).map((part) => cos * part);
        return Math.abs(turn) > MAP_EDGE
          ? null
          : sphere.fromCentre(
              east,
              axial * sinTilt - south * cosTilt,
              axial * cosTilt + south * sinTilt,
            );
      },
    },
  );
}
