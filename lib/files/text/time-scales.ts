// The scales on which files keep time, as UTC.
import { convertTime } from '../../subjects/inertial/index.js';

const FROM_GPS = { from: 'gps' } as const;
export const GPS_EPOCH = Date.UTC(1980, 0, 6);
const LATEST = Date.UTC(3000, 0);

// In seconds.
const AHEAD_OF_GPS = new Map(
  Object.entries({ gps: 0, gal: 0, qzs: 0, irn: 0, bdt: -14, tai: 19, tt: 51.184 }),
);
const AHEAD_OF_UTC = new Map(Object.entries({ utc: 0, glo: 0, jst: 9 * 3600 }));

/** Milliseconds since 1970. NaN on a scale that is not known. */
export function toUtc(time: number, scale: string): number {
  const ahead = AHEAD_OF_UTC.get(scale);
  if (ahead !== undefined) return time - 1000 * ahead;
  const gps = time - 1000 * (AHEAD_OF_GPS.get(scale) ?? NaN);
  return gps >= GPS_EPOCH && gps < LATEST ? convertTime(gps, FROM_GPS) : gps;
}
