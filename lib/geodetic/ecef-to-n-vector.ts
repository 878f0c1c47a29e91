import type { Twin } from '../backend/kernel.js';
import { exactFootPoint } from './exact-foot-point.js';
import { FootPoint } from './foot-point.js';

const foot = /* @__PURE__ */ new FootPoint();

export const ecefToNVectorTwin: Twin = ([xs, ys, zs], [nx, ny, nz, height], count, parameters) => {
  for (let i = 0; i < count; i++) {
    const x = xs[i];
    const y = ys[i];
    const z = zs[i];
    if (foot.find(xs, ys, zs, i, parameters)) {
      const { r, polar, equatorial, excess } = foot;
      const both = polar * equatorial + (polar + equatorial);
      const common = 1 / (r + r * (both * excess + (both + excess)));
      const horizontal = common + common * equatorial;
      nx[i] = x * horizontal;
      ny[i] = y * horizontal;
      nz[i] = z * (common + common * polar);
      height[i] = foot.height;
    } else {
      const exact = exactFootPoint(x, y, z, parameters[0], parameters[1]);
      nx[i] = exact.cosLat * exact.cosLon;
      ny[i] = exact.cosLat * exact.sinLon;
      nz[i] = exact.sinLat;
      height[i] = exact.height;
    }
  }
};
