import { GEODETIC_PARAMETERS } from '../geodetic/index.js';

export const GLOBAL_KINDS = { ecef: 0, geodetic: 1, velocity: 2 } as const;
export const LOCAL_KINDS = { enu: 0, ned: 1, aer: 2 } as const;

export const FRAME_PARAMETERS = { ...GEODETIC_PARAMETERS, globalKind: 1, localKind: 1 } as const;

/** With the latitude, longitude and height of the origin of every row. */
export const ONE_ORIGIN_PARAMETERS = { ...FRAME_PARAMETERS, origin: 3 } as const;

/** With no `steps`, the surface is the ellipsoid, seen from outside. */
export const SURFACE_PARAMETERS = { ...GEODETIC_PARAMETERS, height: 1, steps: 1 } as const;

/** A squared length that is only rounding, in a quaternion whose largest part is 1. */
export const LOST_IN_ROUNDING = 1e-30;
