// Judges a conversion by the distance between its input and the exact position of its result.
import { add, dd, div, mul, sinCos, sqrt, sub, toRadians } from './double-double.js';

export const WGS84 = { a: 6378137, f: 1 / 298.257223563 };

export function normalAt(lat, lon, angles = 'degrees') {
  const [[sinLat, cosLat], [sinLon, cosLon]] = [lat, lon].map((x) =>
    sinCos(angles === 'degrees' ? toRadians(x) : dd(x)),
  );
  return [mul(cosLat, cosLon), mul(cosLat, sinLon), sinLat];
}

export function normalized(...components) {
  const length = sqrt(components.map((x) => mul(dd(x), dd(x))).reduce(add));
  return components.map((x) => div(dd(x), length));
}

export function positionAt(normal, height, { a, f } = WGS84) {
  const e2 = mul(dd(f), sub(dd(2), dd(f)));
  const radius = div(dd(a), sqrt(sub(dd(1), mul(e2, mul(normal[2], normal[2])))));
  const equatorial = add(radius, dd(height));
  return [
    mul(equatorial, normal[0]),
    mul(equatorial, normal[1]),
    mul(sub(equatorial, mul(radius, e2)), normal[2]),
  ];
}

/** How the bounds grow with the ellipsoid and with the radius. */
export const boundScale = (x, y, z, { a } = WGS84) =>
  Math.max(a / WGS84.a, Math.hypot(x, y, z) / 6.5e6);

export function scaledDistance(exact, x, y, z, ellipsoid) {
  return (
    Math.hypot(...[x, y, z].map((value, i) => sub(exact[i], dd(value))[0])) /
    boundScale(x, y, z, ellipsoid)
  );
}

/** The largest of `errorAt(i)`; a NaN counts as infinite. */
export function worst(count, errorAt) {
  let found = { error: -1, row: -1 };
  for (let row = 0; row < count; row++) {
    const error = errorAt(row);
    if (!(error <= found.error)) found = { error: Number.isNaN(error) ? Infinity : error, row };
  }
  if (found.row < 0) throw new Error('No rows were compared');
  return found;
}

export function worstGeodetic({ x, y, z }, { lat, lon, height }, { angles, ellipsoid } = {}) {
  return worst(x.length, (i) =>
    scaledDistance(
      positionAt(normalAt(lat[i], lon[i], angles), height[i], ellipsoid),
      x[i],
      y[i],
      z[i],
      ellipsoid,
    ),
  );
}

export function worstNVector({ x, y, z }, { nx, ny, nz, height }, { ellipsoid } = {}) {
  return worst(x.length, (i) =>
    scaledDistance(
      positionAt(normalized(nx[i], ny[i], nz[i]), height[i], ellipsoid),
      x[i],
      y[i],
      z[i],
      ellipsoid,
    ),
  );
}

/**
 * Positions from 100 km down to far beyond the Moon, with extra ones near the poles, the equator
 * and longitude 180. `worst` judges a result by its first-order distance from these exact ones,
 * which is what makes a million of them affordable on every back end.
 */
export function samplePositions(count, random, ellipsoid = WGS84) {
  const column = () => new Float64Array(count);
  const geodetic = { lat: column(), lon: column(), height: column() };
  const ecef = { x: column(), y: column(), z: column() };
  const rounding = { x: column(), y: column(), z: column() };
  const local = {
    east: column(),
    north: column(),
    up: column(),
    perLon: column(),
    perLat: column(),
    scale: column(),
  };
  const { a, f } = ellipsoid;
  const e2 = f * (2 - f);
  for (let i = 0; i < count; i++) {
    const sign = random() < 0.5 ? -1 : 1;
    const tiny = 10 ** (-10 * random());
    const lat = sign * ([90 - tiny, tiny][i % 16] ?? 90 * random());
    const lon = i % 16 === 2 ? sign * (180 - tiny) : 360 * random() - 180;
    const height = (a / WGS84.a) * (i % 3 ? 2e5 * random() - 1e5 : 10 ** (5 + 5 * random()));
    const normal = normalAt(lat, lon);
    const exact = positionAt(normal, height, ellipsoid);
    [geodetic.lat[i], geodetic.lon[i], geodetic.height[i]] = [lat, lon, height];
    [ecef.x[i], ecef.y[i], ecef.z[i]] = exact.map((value) => value[0]);
    const [dx, dy, dz] = exact.map((value) => value[1]);
    [rounding.x[i], rounding.y[i], rounding.z[i]] = [dx, dy, dz];

    const [nx, ny, sinLat] = normal.map((value) => value[0]);
    const cosLat = Math.hypot(nx, ny);
    const outward = (dx * nx + dy * ny) / cosLat;
    const w2 = 1 - e2 * sinLat ** 2;
    local.east[i] = (dy * nx - dx * ny) / cosLat;
    local.north[i] = dz * cosLat - outward * sinLat;
    local.up[i] = dz * sinLat + outward * cosLat;
    local.perLon[i] = ((a / Math.sqrt(w2) + height) * cosLat * Math.PI) / 180;
    local.perLat[i] = (((a * (1 - e2)) / w2 ** 1.5 + height) * Math.PI) / 180;
    local.scale[i] = boundScale(ecef.x[i], ecef.y[i], ecef.z[i], ellipsoid);
  }
  const length = (u, v, w) => Math.sqrt(u * u + v * v + w * w);
  return {
    geodetic,
    ecef,
    worstGeodetic: ({ lat, lon, height }) =>
      worst(
        count,
        (i) =>
          length(
            local.east[i] + (lon[i] - geodetic.lon[i]) * local.perLon[i],
            local.north[i] + (lat[i] - geodetic.lat[i]) * local.perLat[i],
            local.up[i] + (height[i] - geodetic.height[i]),
          ) / local.scale[i],
      ),
    worstEcef: ({ x, y, z }) =>
      worst(
        count,
        (i) =>
          length(
            x[i] - ecef.x[i] - rounding.x[i],
            y[i] - ecef.y[i] - rounding.y[i],
            z[i] - ecef.z[i] - rounding.z[i],
          ) / local.scale[i],
      ),
  };
}

/** Random ECEF positions between two heights, half of them at the ends and some by the poles. */
export function positionsBetween([low, high], count, random, ellipsoid = WGS84) {
  const [x, y, z] = [0, 1, 2].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    const lat = (random() < 0.5 ? -1 : 1) * (i % 13 ? 90 * random() : 90 - 10 ** (-9 * random()));
    const height = [low, high][i % 4] ?? low + (high - low) * random();
    [x[i], y[i], z[i]] = positionAt(normalAt(lat, 360 * random() - 180), height, ellipsoid).map(
      (value) => value[0],
    );
  }
  return { x, y, z };
}
