// The twin of native/kernels/frames/surface.h, which explains the method.
import { angleUnit, atan2, sinCos, SinCos } from '../../math/index.js';
import { checkNumber, checkUnit, defineRows, eachRow, LENGTH } from '../../runtime/index.js';
import type { AnglesOption, OptionSet, ParametersOf, Twin } from '../../runtime/index.js';
import { GEODETIC, geodeticParameters, LAT_LON } from '../geodetic/index.js';
import type { EllipsoidOption, GeodeticParameters } from '../geodetic/index.js';
import { DIRECTION } from './kinds.js';
import { SURFACE_PARAMETERS } from './parameters.js';

type Surface = GeodeticParameters & ParametersOf<typeof SURFACE_PARAMETERS>;

const aerToSurfaceTwin: Twin<Surface> = eachRow(
  { azimuth: SinCos, elevation: SinCos, lat: SinCos, lon: SinCos },
  ({ azimuth, elevation, lat, lon }, inputs, out, i, { a, f, quarterTurn, height, steps }) => {
    const unit = angleUnit(quarterTurn);
    const e2 = f * (2 - f);
    const secondE2 = e2 / (1 - e2);
    sinCos(inputs[0], i, unit, azimuth);
    sinCos(inputs[1], i, unit, elevation);
    sinCos(inputs[2], i, unit, lat);
    sinCos(inputs[3], i, unit, lon);
    const h = inputs[4][i];
    const north = elevation.cos * azimuth.cos;
    const up = elevation.sin;
    const polar = lat.sin * up + lat.cos * north;
    const n = a / Math.sqrt(1 - e2 * lat.sin * lat.sin);
    let range = NaN;
    let rise = NaN;
    if (steps === 0) {
      const approach = -((n + h) * up + h * secondE2 * lat.sin * polar);
      const clearance = h * (2 * n + h * (1 + secondE2 * lat.sin * lat.sin));
      const root = Math.sqrt(approach * approach - (1 + secondE2 * polar * polar) * clearance);
      if (h >= 0 && approach > 0) range = clearance / (approach + root);
      rise = ((n * (1 - e2) + h) * lat.sin + range * polar) / (1 - e2);
    }
    for (let step = 0, sin = lat.sin; step < steps + (steps >> 1); step++) {
      const radius = a / Math.sqrt(1 - e2 * sin * sin);
      const shift = e2 * (radius * sin - n * lat.sin);
      const approach = -((n + h) * up + shift * polar);
      const clearance =
        (n - radius + (h - height)) * (n + h + radius + height) +
        shift * (2 * (n + h) * lat.sin + shift);
      const root = Math.sqrt(approach * approach - clearance);
      if (step < steps)
        range = Math.abs(
          h < height ? approach + root : approach > 0 ? clearance / (approach + root) : NaN,
        );
      rise = (n + h) * lat.sin + shift + range * polar;
      sin = rise / (radius + height);
    }
    const isValid = Math.max(Math.abs(inputs[1][i]), Math.abs(inputs[2][i])) <= quarterTurn;
    range += isValid ? 0 * lon.sin : NaN;
    const outward = (n + h) * lat.cos + range * (lat.cos * up - lat.sin * north);
    const east = range * elevation.cos * azimuth.sin;
    out[0][i] = atan2(rise, Math.sqrt(outward * outward + east * east), unit);
    out[1][i] = atan2(
      lon.sin * outward + lon.cos * east + 0,
      lon.cos * outward - lon.sin * east + 0,
      unit,
    );
    out[2][i] = range + 0;
  },
);

export interface SurfaceOptions extends AnglesOption, EllipsoidOption {
  /** The surface's height above the ellipsoid, in the call's `unit`. It is met from above or from below. */
  height?: number;
}

const SURFACE_OPTIONS: OptionSet<SurfaceOptions, Surface> = {
  names: ['angles', 'ellipsoid', 'height'],
  parameters(options) {
    const parameters = geodeticParameters(options);
    const { a, f } = parameters;
    if (options.height === undefined) return { ...parameters, height: 0, steps: 0 };
    const metres = checkUnit(options.unit);
    const [least, most] = [-a / 10 / metres, (100 * a) / metres];
    const height =
      metres *
      checkNumber('options.height', options.height, least, most, `from ${least} to ${most}`);
    // What a step leaves of the error is at most this, for a ray that grazes.
    const remains = (1.2 * f * (2 - f)) / (1 - f) ** 2;
    return { ...parameters, height, steps: 1 + Math.ceil(Math.log(1e-14) / Math.log(remains)) };
  },
};

/**
 * Where a line of sight from an origin first meets the ellipsoid, and how far away that is. Null if
 * it passes above the horizon, or if the origin is below the ellipsoid. Terrain is ignored.
 * With `height`, it is where the line first reaches that height, within 1e-6 m.
 *
 * @example
 * aerToSurface({ azimuth: 60, elevation: -30 }, { lat: 45, lon: 10, height: 1000 });
 * // { lat: 45.00779, lon: 10.01903, range: 2000.5 }
 * aerToSurface({ azimuth: 60, elevation: -0.5 }, { lat: 45, lon: 10, height: 1000 }); // null
 * aerToSurface({ azimuth: 0, elevation: -90 }, { lat: 40.7, lon: -74, height: -20 }, { height: -32 }).range; // 12
 */
export const aerToSurface = defineRows({
  inputs: DIRECTION,
  flat: 'typed',
  arguments: [{ origin: GEODETIC }],
  outputs: { ...LAT_LON, range: LENGTH },
  options: SURFACE_OPTIONS,
  partial: true,
  kernel: { name: 'aerToSurface', struct: SURFACE_PARAMETERS, twin: aerToSurfaceTwin },
});
