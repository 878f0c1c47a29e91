import type { AnglesOption, BackendOption, OutOption, UnitOption } from '../../runtime/index.js';
import type { Ellipsoid } from './ellipsoid.js';

/** Earth-centred, Earth-fixed metres: x through (0°, 0°) and z through the north pole. */
export interface Ecef {
  x: number;
  y: number;
  z: number;
}

/** Geodetic latitude, north-positive, and longitude, east-positive. */
export interface LatLon {
  lat: number;
  lon: number;
}

export interface Geodetic extends LatLon {
  /** Metres above the ellipsoid, which is not sea level. */
  height: number;
}

export interface Place extends LatLon {
  /** Metres above the ellipsoid, 0 by default. */
  height?: number;
}

/** The ellipsoid's outward unit normal in ECEF axes (Gade 2010). It has no poles and no seam. */
export interface NVector {
  nx: number;
  ny: number;
  nz: number;
}

export interface NVectorPosition extends NVector {
  /** Metres above the ellipsoid. */
  height: number;
}

/** A position whose height, if left out, is 0. */
export type OptionalHeight<Position> = Omit<Position, 'height'> & { height?: number };

export interface EllipsoidOption {
  /** The reference ellipsoid. The default is `ellipsoids.WGS84`. */
  ellipsoid?: Ellipsoid;
}

export interface AccuracyOption {
  /**
   * The largest error to allow, in metres, at radii up to 6,500 km; beyond that it grows in
   * proportion. 0.001 and 1 are faster than the default, 7e-9, which is the best there is.
   */
  accuracy?: number;
}

export interface ConversionOptions<Result>
  extends
    OutOption<Result>,
    BackendOption,
    AnglesOption,
    UnitOption,
    EllipsoidOption,
    AccuracyOption {}
