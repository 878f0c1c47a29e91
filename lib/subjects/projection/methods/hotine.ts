// native/kernels/projection/hotine.h has the method. With an azimuth of 90° it is the Swiss form.
import { mapSteps, type MapDefinition, type MapSteps } from '../map-steps.js';
import { ObliqueSphere } from '../oblique.js';
import { AT_ANTIPODE, MAP_EDGE, OBLIQUE_PARAMETERS } from '../parameters.js';
import { angleOf, fromIsometric, RADIAN, sinCosOf } from '../spheres.js';

function hotine(definition: MapDefinition, countsFromEquator: boolean): MapSteps {
  const { azimuth = 90, gridAngle = azimuth } = definition;
  const sphere = new ObliqueSphere(definition, 'gauss');
  const { radius, sin0, cos0, falseEasting, falseNorthing } = sphere.parameters;
  // The method is defined by the azimuth's sine alone, so its line always runs northward.
  const [sinAzimuth, cosAzimuth] = [sinCosOf(azimuth)[0], Math.abs(sinCosOf(azimuth)[1])];
  const [sinGrid, cosGrid] = sinCosOf(gridAngle);
  const toCentre = countsFromEquator ? radius * Math.atan2(sin0, cos0 * cosAzimuth) : 0;
  const parameters = {
    ...sphere.parameters,
    sinAzimuth,
    cosAzimuth,
    sinGrid,
    cosGrid,
    falseEasting: falseEasting + toCentre * sinGrid,
    falseNorthing: falseNorthing + toCentre * cosGrid,
  };
  return mapSteps(
    parameters,
    {
      project(lat, lon) {
        const p = sphere.toCentre(lat, lon);
        if (!p) return null;
        const along = p[0] * sinAzimuth + p[1] * cosAzimuth;
        const right = p[0] * cosAzimuth - p[1] * sinAzimuth;
        const u = radius * RADIAN * angleOf(along, p[2]);
        const v = (radius / 2) * Math.log((1 + right) / (1 - right));
        return 1 - Math.abs(right) > AT_ANTIPODE
          ? [v * cosGrid + u * sinGrid, u * cosGrid - v * sinGrid]
          : null;
      },
      unproject(x, y) {
        const arc = (x * sinGrid + y * cosGrid) / (radius * RADIAN);
        if (Math.abs(arc) > MAP_EDGE) return null;
        const [right, cos] = fromIsometric((x * cosGrid - y * sinGrid) / radius);
        const [sinArc, cosArc] = sinCosOf(arc);
        const along = cos * sinArc;
        return sphere.fromCentre(
          along * sinAzimuth + right * cosAzimuth,
          along * cosAzimuth - right * sinAzimuth,
          cos * cosArc,
        );
      },
    },
    { name: 'hotine', struct: OBLIQUE_PARAMETERS },
  );
}

/** Variant A, whose false origin is where the line crosses the sphere's equator. */
export const hotineFromEquator = (definition: MapDefinition): MapSteps => hotine(definition, true);

/** Variant B. */
export const hotineFromCentre = (definition: MapDefinition): MapSteps => hotine(definition, false);
