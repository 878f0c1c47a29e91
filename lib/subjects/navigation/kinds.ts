// The records and lists of arguments that navigation's functions share.
import { travelAccess } from '../../generated/record-access.js';
import { ANGLE, LENGTH, NUMBER, withAccess, type Kind } from '../../runtime/index.js';
import { LAT_LON, type LatLon } from '../geodetic/index.js';

export interface Travel {
  /** Clockwise from true north, at the start. */
  course: number;
  /** Metres. A negative distance goes backwards. */
  distance: number;
}

/** A point and a course from it. */
export interface Radial extends LatLon {
  course: number;
}

const TRAVEL: Kind<Travel> = withAccess(travelAccess, {
  course: ANGLE,
  distance: LENGTH,
});
export const RADIAL: Kind<Radial, 'angle'> = { ...LAT_LON, course: ANGLE };

export const FROM_TO = [{ from: LAT_LON }, { to: LAT_LON }] as const;
export const POINT_FROM_TO = [{ point: LAT_LON }, ...FROM_TO] as const;
export const TWO_LEGS = [
  { from1: LAT_LON },
  { to1: LAT_LON },
  { from2: LAT_LON },
  { to2: LAT_LON },
] as const;

// What great circles, rhumb lines and geodesics all answer.
export const DISTANCE = { arguments: FROM_TO, outputs: LENGTH };
export const COURSE = { arguments: FROM_TO, outputs: ANGLE };
export const INVERSE = {
  arguments: FROM_TO,
  outputs: { distance: LENGTH, course: ANGLE, finalCourse: ANGLE },
};
export const DESTINATION = {
  arguments: [{ from: LAT_LON }, { travel: TRAVEL }] as const,
  outputs: LAT_LON,
};
export const INTERMEDIATE = {
  arguments: [...FROM_TO, { fraction: NUMBER }] as const,
  outputs: LAT_LON,
};
export const CROSSING = { arguments: TWO_LEGS, outputs: LAT_LON, partial: true } as const;
