export const FRAME_KINDS = { ecef: 0, teme: 1, gcrf: 2 } as const;

/** UT1 − UTC, in milliseconds. */
export const SIDEREAL_PARAMETERS = { dut1: 1 } as const;

export const EARTH_ORIENTATION = {
  source: 1,
  target: 1,
  /** 1 if times are UTC. Otherwise TAI is `toTai` milliseconds ahead of them. */
  isUtc: 1,
  toTai: 1,
  /** UT1 − UTC in milliseconds, and the pole in radians, where there is no table. */
  dut1: 1,
  poleX: 1,
  poleY: 1,
  /** The table's rows, and the time of its first. */
  days: 1,
  firstDay: 1,
} as const;

/** The floats in a row of that table: whole numbers of 0.1 µs, and of microarcseconds. */
export const EOP_FIELDS = { dut1: 0, poleX: 1, poleY: 2, dX: 3, dY: 4, length: 5 } as const;
export const MICROARCSECOND = Math.PI / 648e9;

/** Milliseconds, and the epoch's since 1970. */
export const DAY = 86_400_000;
export const J2000 = Date.UTC(2000, 0, 1, 12);
export const TAI_TO_TT = 32_184;

/**
 * When TAI − UTC became 10 s, 11 s and so on, from the IERS's Bulletin C. The next cannot come
 * before the end of June 2027.
 */
// prettier-ignore
export const LEAP_SECONDS = [
  1972, 1972.5, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1980, 1981.5, 1982.5, 1983.5, 1985.5,
  1988, 1990, 1991, 1992.5, 1993.5, 1994.5, 1996, 1997.5, 1999, 2006, 2009, 2012.5, 2015.5, 2017,
].map((year) => Date.UTC(Math.floor(year), 12 * (year % 1)));

/** The IAU's sidereal time of 1982 in seconds, by powers of Julian centuries. */
export const GMST = [67310.54841, 8640184.812866, 0.093104, -6.2e-6];
/** The Earth rotation angle in turns: at J2000, and what a day adds beyond one. */
export const ROTATION_ANGLE = [0.779057273264, 0.00273781191135448];
/** Radians a second, against the stars. */
export const EARTH_SPIN = 7.292115146706979e-5;
/** The TIO locator s′, in microarcseconds a century. */
export const TIO_DRIFT = -47;

/** The celestial pole's series are summed this many milliseconds apart, counted from J2000. */
export const NODE_SPACING = DAY / 4;

/** IERS Conventions (2010), 5.43: l, l′, F, D and Ω in arcseconds, by powers of centuries. */
// prettier-ignore
export const LUNISOLAR_ARGUMENTS = [
  485868.249036, 1717915923.2178, 31.8792, 0.051635, -0.0002447,
  1287104.793048, 129596581.0481, -0.5532, 0.000136, -0.00001149,
  335779.526232, 1739527262.8478, -12.7512, -0.001037, 0.00000417,
  1072260.703692, 1602961601.209, -6.3706, 0.006593, -0.00003169,
  450160.398036, -6962890.5431, 7.4722, 0.007702, -0.00005939,
];

/** And 5.44: the planets' mean longitudes and the general precession, in radians. */
// prettier-ignore
export const PLANETARY_ARGUMENTS = [
  4.402608842, 2608.7903141574, 0, 3.176146697, 1021.3285546211, 0, 1.753470314, 628.3075849991, 0,
  6.203480913, 334.06124267, 0, 0.599546497, 52.9690962641, 0, 0.874016757, 21.329910496, 0,
  5.481293872, 7.4781598567, 0, 5.311886287, 3.8133035638, 0, 0, 0.02438175, 0.00000538691,
];

/** No term has a larger multiple of one of them. */
export const LARGEST_MULTIPLIER = 21;
