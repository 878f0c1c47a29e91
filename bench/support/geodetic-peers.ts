// Other libraries' ECEF conversions, each in its own loop so that the engine can specialise it.
import { Ellipsoid } from '@math.gl/geospatial';
import projector from 'ecef-projector';
import { Cartesian } from 'geodesy/latlon-ellipsoidal.js';
import type { Columns, Ecef, Geodetic } from 'pelorus';
import proj4 from 'proj4';
import { compile, pipeDoubles } from './native.js';
import { deinterleave, interleave } from './positions.js';

export type Converter = (ecef: Columns<Ecef>, out: Columns<Geodetic>) => unknown;

const projection = proj4('+proj=geocent +datum=WGS84', '+proj=longlat +datum=WGS84');
const scratch = [0, 0, 0];

function store(out: Columns<Geodetic>, i: number, lat: number, lon: number, height: number): void {
  out.lat[i] = lat;
  out.lon[i] = lon;
  out.height[i] = height;
}

export const NPM_PEERS: Record<string, Converter> = {
  'ecef-projector': ({ x, y, z }, out) => {
    for (let i = 0; i < x.length; i++) {
      const point = projector.unproject(x[i], y[i], z[i]);
      store(out, i, point[0], point[1], point[2]);
    }
  },
  geodesy: ({ x, y, z }, out) => {
    for (let i = 0; i < x.length; i++) {
      const point = new Cartesian(x[i], y[i], z[i]).toLatLon();
      store(out, i, point.lat, point.lon, point.height);
    }
  },
  '@math.gl/geospatial': ({ x, y, z }, out) => {
    for (let i = 0; i < x.length; i++) {
      const point = Ellipsoid.WGS84.cartesianToCartographic([x[i], y[i], z[i]], scratch);
      store(out, i, point[1], point[0], point[2]);
    }
  },
  proj4: ({ x, y, z }, out) => {
    for (let i = 0; i < x.length; i++) {
      const point = projection.forward([x[i], y[i], z[i]]);
      store(out, i, point[1], point[0], point[2]);
    }
  },
};

export interface NativeRun {
  readonly name: string;
  readonly ns: number;
  readonly result: Columns<Geodetic>;
  readonly angles: 'degrees' | 'radians';
}

const NATIVE_PEERS = [
  {
    name: 'ERFA',
    angles: 'radians',
    program: compile('peers.cc', 'erfa', ['-DPEER_ERFA', '-lerfa']),
  },
  {
    name: 'GeographicLib',
    angles: 'degrees',
    program: compile('peers.cc', 'geographiclib', ['-lGeographicLib']),
  },
] as const;

/** ERFA and GeographicLib, called and timed in C++, where they are installed. */
export function runNativePeers(ecef: Columns<Ecef>): NativeRun[] {
  return NATIVE_PEERS.flatMap(({ name, angles, program }) => {
    if (!program) return [];
    const output = pipeDoubles(program, interleave(ecef));
    return {
      name,
      angles,
      ns: output[output.length - 1],
      result: deinterleave(output, ecef.x.length),
    };
  });
}
