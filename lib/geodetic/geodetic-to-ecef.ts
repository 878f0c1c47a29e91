import type { Twin } from '../backend/kernel.js';
import { normalOfLatLon, type NormalFinder } from './lat-lon-to-n-vector.js';

const n = /* @__PURE__ */ new Float64Array(3);

/** A twin that finds a normal from its first `fields` inputs and takes the next as the height. */
export function toEcef(findNormal: NormalFinder, fields: number): Twin {
  return (inputs, xyz, count, parameters) => {
    const a = parameters[0];
    const e2 = parameters[1] * (2 - parameters[1]);
    const heights = inputs[fields];
    const x = xyz[0];
    const y = xyz[1];
    const z = xyz[2];
    for (let i = 0; i < count; i++) {
      findNormal(inputs, i, parameters, n);
      // NaN unless it is finite.
      const height = heights[i] + 0 * heights[i];
      // N − a, free of cancellation, so that N + h is rounded about once.
      const w2 = e2 * n[2] * n[2];
      const root = Math.sqrt(1 - w2);
      const excess = (a * w2) / (root * root + root);
      const equatorial = a + (excess + height);
      x[i] = equatorial * n[0];
      y[i] = equatorial * n[1];
      z[i] = (a + (excess * (1 - e2) - a * e2 + height)) * n[2];
    }
  };
}

export const geodeticToEcefTwin = /* @__PURE__ */ toEcef(normalOfLatLon, 2);
