// The browser's and Leaflet's names for a position, and heights that would be passed over.
import { otherHeights, type PlainObject } from '../../generated/record-access.js';
import { isColumn, toColumn } from '../check/columns.js';
import { typeError } from '../check/errors.js';
import { warnOnce } from '../check/warnings.js';
import { COPY_ROWS, isStrided } from './shapes.js';

type Aliases = Readonly<Record<string, string | undefined>>;

const OURS: Aliases = {};
const BROWSER: Aliases = { lat: 'latitude', lon: 'longitude', height: 'altitude' };
const LEAFLET: Aliases = { lon: 'lng', height: 'alt' };
const LEAFLET_WITH_HEIGHT: Aliases = { lon: 'lng' };

/** The keys under which `item` holds the fields that it does not call as we do. */
export function aliasesOf(item: PlainObject): Aliases {
  if (item.lon !== undefined) return OURS;
  if (item.lng !== undefined) return item.height === undefined ? LEAFLET : LEAFLET_WITH_HEIGHT;
  if (item.lat !== undefined || item.latitude === undefined) return OURS;
  if (item.height === undefined) return BROWSER;
  throw typeError(
    'Expected { lat, lon, height }, but received { latitude, longitude, height }, which is in ' +
      "radians if it is Cesium's. Rename the fields, and give angles: 'radians' if it is",
  );
}

/** Both have their altitude in metres, and null if there is none. */
export function altitudeIn(metres: number, name: string, altitude: unknown): unknown {
  if (altitude === null || altitude === undefined) return 0;
  if (metres === 1) return altitude;
  if (typeof altitude === 'number') return altitude / metres;
  const column = isStrided(altitude) ? altitude[COPY_ROWS](name, 1) : toColumn(name, altitude);
  return column.map((x) => x / metres);
}

export const OTHER_HEIGHTS = ['h', 'alt', 'altitude', 'ele', 'elevation'];

/** Beside `lat` and `lon` those keys are not read, since they are often in feet or above the sea. */
export function warnOfOtherHeight(item: PlainObject): void {
  if (otherHeights.isReported) return;
  const key = OTHER_HEIGHTS.find((name) => {
    const value = item[name];
    return typeof value === 'number' || isColumn(value) || isStrided(value);
  });
  if (!key) return;
  otherHeights.isReported = true;
  const message =
    `pelorus took the height as 0, because a position has ${key} and no height. Give it as ` +
    `height, in metres above the ellipsoid, or use records(list, { height: '${key}' })`;
  warnOnce('PELORUS_HEIGHT', message);
}
