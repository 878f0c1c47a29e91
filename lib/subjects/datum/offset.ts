import { wrapDegrees } from '../../math/index.js';
import { stepOf, type ParametersOf, type Step, type Twin } from '../../runtime/index.js';
import { OFFSET_PARAMETERS } from './parameters.js';

const offsetTwin: Twin<ParametersOf<typeof OFFSET_PARAMETERS>> = (place, out, count, by) => {
  for (let i = 0; i < count; i++) {
    const lat = place[0][i] + by.lat;
    const lon = wrapDegrees(wrapDegrees(place[1][i]) + by.lon);
    const isValid = Math.abs(place[0][i]) <= 90 && Math.abs(lat) <= 90 && !Number.isNaN(lon);
    out[0][i] = isValid ? lat : NaN;
    out[1][i] = isValid ? lon : NaN;
  }
};

/** Adds constants in degrees, such as a prime meridian. */
export const offsetStep = (lat: number, lon: number): Step =>
  stepOf({ name: 'offset', struct: OFFSET_PARAMETERS, twin: offsetTwin }, { lat, lon }, []);
