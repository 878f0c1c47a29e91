export const SERIES_SIZES = { terms: 8 } as const;

const { terms } = SERIES_SIZES;

/** native/kernels/projection/krueger.h explains the series. */
export const PROJECTION_PARAMETERS = {
  /** The rectifying radius, times the scale on the central meridian. */
  radius: 1,
  lon0: 1,
  /** Of the point where the central meridian crosses the equator. */
  falseEasting: 1,
  falseNorthing: 1,
  /** UTM alone: a forced zone or −1, a forced hemisphere or 0, and the equator's radius in UPS. */
  zone: 1,
  hemisphere: 1,
  polarRadius: 1,
  rise: terms,
  slant: terms,
  toRectifying: terms,
  fromRectifying: terms,
  toGeodetic: terms,
} as const;

/** The series are those between geodetic latitude and the sphere's. */
const ON_SPHERE = {
  toSphere: terms,
  fromSphere: terms,
  lon0: 1,
  falseEasting: 1,
  falseNorthing: 1,
  radius: 1,
} as const;

/** Each method's kernel explains its own. */
export const MERCATOR_PARAMETERS = ON_SPHERE;
export const CONE_PARAMETERS = { ...ON_SPHERE, n: 1, level: 1 } as const;
export const OBLIQUE_PARAMETERS = {
  ...ON_SPHERE,
  n: 1,
  shift: 1,
  /** Of the centre's latitude on the sphere. */
  sin0: 1,
  cos0: 1,
  stretch: 1,
  sinAzimuth: 1,
  cosAzimuth: 1,
  sinGrid: 1,
  cosGrid: 1,
} as const;

/** In metres. No square overflows within it. */
export const FARTHEST_ON_MAP = 1e30;
/** 1 + cos of the arc from a centre, within a metre or so of its antipode. */
export const AT_ANTIPODE = 1e-14;
/** The square of a distance from a cone's apex, in radii, that is only rounding. */
export const AT_APEX = 1e-28;

/** 4,400 km on the Earth. The inverse goes a little further, to take back every rounded result. */
export const LARGEST_ETA = 0.691;
export const INVERSE_SLACK = 1e-9;
export const UTM_FALSE_EASTING = 500e3;
export const SOUTHERN_FALSE_NORTHING = 10_000e3;
export const UPS_POLE = 2000e3;
/** An edge of the map that was printed to a millimetre stays on its own side. */
export const MAP_EDGE = 180 + 1e-8;
