// Bellamy's pressure-pattern navigation: in a geostrophic wind, the whole drift of a flight depends
// only on the pressures at its ends.
import { DEGREES } from '../../math/index.js';
import { ANGLE, defineRows, LATITUDE, NUMBER, oneOf, type Objection } from '../../runtime/index.js';
import { GRAVITY, INCH_OF_MERCURY, KNOT, NAUTICAL_MILE } from './constants.js';
import { POSITIVE } from './fields.js';
import { FOOT } from './parameters.js';

const EARTH_SPIN = 7.292115e-5;
/** How far a pressure surface rises for each pascal: the pilot's 1,000 ft to the inch of mercury. */
const METRES_PER_PASCAL = (1000 * FOOT) / INCH_OF_MERCURY;

/** The change is the destination's pressure less the departure's, and `lat` the route's mean. */
const CHANGES = { pressureChangeHpa: NUMBER, pressureChangeInHg: NUMBER };
const FLIGHT = { lat: LATITUDE, tasKt: POSITIVE };

const objection = ([, lat]: readonly number[]): Objection | undefined =>
  Math.abs(lat) < 10
    ? [1, 'at least 10° from the equator, where the wind is geostrophic']
    : undefined;

function driftNm([change, lat, tasKt]: readonly number[], unit: string): number {
  const rise = change * (unit === 'pressureChangeHpa' ? 100 : INCH_OF_MERCURY) * METRES_PER_PASCAL;
  const coriolis = 2 * EARTH_SPIN * Math.sin(lat * DEGREES.inRadians);
  return 0 - (GRAVITY * rise) / (coriolis * tasKt * KNOT) / NAUTICAL_MILE;
}

/**
 * The drift over a whole flight, positive to the right. North of the equator, flying towards higher
 * pressure drifts left.
 *
 * @throws RangeError for a single row within 10° of the equator.
 * @example
 * bellamyDriftNm({ pressureChangeInHg: 0.2, lat: 36, tasKt: 100 }); // -73.2
 */
export const bellamyDriftNm = defineRows({
  inputs: { ...oneOf(CHANGES), ...FLIGHT },
  objection,
  formula: driftNm,
});

/**
 * The single wind correction in degrees that cancels that drift, positive to the right. NaN if the
 * drift exceeds the distance.
 *
 * @throws RangeError for a single row within 10° of the equator.
 * @example
 * bellamyCorrectionAngle({ pressureChangeInHg: 0.2, lat: 36, tasKt: 100, distanceNm: 300 }); // 14.1
 */
export const bellamyCorrectionAngle = defineRows({
  inputs: { ...oneOf(CHANGES), ...FLIGHT, distanceNm: POSITIVE },
  outputs: ANGLE,
  objection,
  formula: (row, unit) => 0 - Math.asin(driftNm(row, unit) / row[3]) * DEGREES.perRadian,
});
