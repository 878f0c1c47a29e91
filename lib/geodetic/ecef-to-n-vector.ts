import type { Twin } from '../backend/kernel.js';
import { exactFootPoint } from './exact-foot-point.js';
import { BLOCK, findFootPoints, findHeights, foot } from './foot-point.js';

export const ecefToNVectorTwin: Twin = (xyz, [nx, ny, nz, height], count, parameters) => {
  for (let first = 0; first < count; first += BLOCK) {
    const rows = Math.min(BLOCK, count - first);
    findFootPoints(xyz, first, rows, parameters);
    findHeights(rows, parameters);
    for (let row = 0, i = first; row < rows; row++, i++) {
      const x = xyz[0][i];
      const y = xyz[1][i];
      const z = xyz[2][i];
      if (Number.isNaN(foot.q2[row])) {
        const exact = exactFootPoint(x, y, z, parameters[0], parameters[1]);
        nx[i] = exact.cosLat * exact.cosLon;
        ny[i] = exact.cosLat * exact.sinLon;
        nz[i] = exact.sinLat;
        height[i] = exact.height;
        continue;
      }
      const polar = foot.polar[row];
      const equatorial = foot.equatorial[row];
      const excess = foot.excess[row];
      const both = polar * equatorial + (polar + equatorial);
      const common = 1 / (foot.r[row] + foot.r[row] * (both * excess + (both + excess)));
      const horizontal = common + common * equatorial;
      nx[i] = x * horizontal;
      ny[i] = y * horizontal;
      nz[i] = z * (common + common * polar);
      height[i] = foot.height[row];
    }
  }
};
