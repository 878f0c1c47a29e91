// What PROJ calls ellipsoids, datums, units, methods and parameters.
import type { Role } from './methods.js';

/** A radius and an inverse flattening, or above 1000 a polar radius. */
// prettier-ignore
export const ELLIPSOIDS: Readonly<Record<string, readonly [number, number]>> = {
  WGS84: [6378137, 298.257223563], GRS80: [6378137, 298.257222101], WGS72: [6378135, 298.26],
  WGS66: [6378145, 298.25], NWL9D: [6378145, 298.25], GRS67: [6378160, 298.247167427], IAU76: [6378140, 298.257],
  airy: [6377563.396, 299.3249646], mod_airy: [6377340.189, 6356034.446], aust_SA: [6378160, 298.25],
  bessel: [6377397.155, 299.1528128], bess_nam: [6377483.865, 299.1528128], clrk66: [6378206.4, 6356583.8],
  clrk80: [6378249.145, 293.4663], clrk80ign: [6378249.2, 6356515], danish: [6377019.2563, 300],
  evrst30: [6377276.345, 300.8017], evrst48: [6377304.063, 300.8017], evrst56: [6377301.243, 300.8017],
  evrst69: [6377295.664, 300.8017], evrstSS: [6377298.556, 300.8017], fschr60m: [6378155, 298.3],
  helmert: [6378200, 298.3], hough: [6378270, 297], intl: [6378388, 297], krass: [6378245, 298.3],
  GSK2011: [6378136.5, 298.2564151], PZ90: [6378136, 298.25784], plessis: [6376523, 6355863], sphere: [6370997, 0],
};

export const DATUM_CODES: Readonly<Record<string, number>> = {
  WGS84: 6326,
  NAD83: 6269,
  NAD27: 6267,
  GGRS87: 6121,
  potsdam: 6314,
  carthage: 6223,
  hermannskogel: 6312,
  ire65: 6299,
  nzgd49: 6272,
  OSGB36: 6277,
};

// prettier-ignore
export const UNIT_METRES: Readonly<Record<string, number>> = {
  m: 1, km: 1000, cm: 0.01, mm: 0.001, ft: 0.3048, 'us-ft': 1200 / 3937, yd: 0.9144, 'us-yd': 3600 / 3937,
  mi: 1609.344, kmi: 1852, fath: 1.8288, ch: 20.1168, link: 0.201168, 'ind-ft': 0.30479841, 'ind-yd': 0.91439523,
};

export const METHOD_CODES: Readonly<Record<string, number>> = {
  tmerc: 9807,
  etmerc: 9807,
  utm: 9807,
  lcc: 9802,
  aea: 9822,
  laea: 9820,
  ups: 9810,
  sterea: 9809,
  omerc: 9815,
  somerc: 9815,
  merc: 9804,
  webmerc: 1024,
  cass: 9806,
  col_urban: 1052,
  krovak: 1041,
  poly: 9818,
  eqc: 1028,
  cea: 9835,
  aeqd: 1125,
};
export const GEOGRAPHIC = ['longlat', 'latlong', 'lonlat', 'latlon'];

export const ROLE_OF: Readonly<Record<string, Role>> = {
  lat_0: 'lat0',
  lon_0: 'lon0',
  lonc: 'lon0',
  k: 'scale',
  k_0: 'scale',
  x_0: 'falseEasting',
  y_0: 'falseNorthing',
  lat_1: 'lat1',
  lat_ts: 'lat1',
  lat_2: 'lat2',
  alpha: 'azimuth',
  gamma: 'gridAngle',
  h_0: 'height',
};
