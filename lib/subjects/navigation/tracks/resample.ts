import { checkNumber, defineReduction, readRows } from '../../../runtime/index.js';
import type { AnglesOption, BackendOption, Columns } from '../../../runtime/index.js';
import type { LatLon } from '../../geodetic/index.js';
import { intermediate } from '../great-circle.js';
import { firstReaching } from '../paths/measure.js';
import { newColumns } from '../search/vectors.js';
import { onSurface, SPHERE } from '../surface.js';
import { hasField, INSTANT, readTrack, type Times, type Track } from './read-track.js';

export interface ResampleOptions extends AnglesOption, BackendOption {
  /** The most milliseconds between two points that are still joined. By default there is no limit. */
  maxGap?: number;
}

/**
 * Where a track is at given times, moving steadily along great circles between its points. It has
 * `height` if the track has. There is no answer before the track or after it, in a gap longer than
 * `maxGap`, or beside a missing point: that is NaN in columns, and null for one time. Of points at
 * the same time, the first is the one at that time.
 *
 * @throws RangeError if a time of the track is missing, or earlier than the one before it.
 * @example
 * const track = { lat: [0, 0], lon: [179, -179], height: [100, 300], time: [0, 60000] };
 * resampleTrack(track, 45000); // { lat: 0, lon: -179.5, height: 250 }
 * [...resampleTrack(track, [0, 30000], { maxGap: 10000 }).lon]; // [179, NaN]
 */
export const resampleTrack = defineReduction({
  arguments: {
    track: (name, given, { unit }) => readTrack(name, given, unit, hasField(given, 'height')),
    times: (name, given) => readRows(name, INSTANT, given),
  },
  options: { ...onSurface(SPHERE), names: ['angles', 'backend', 'maxGap'] },
  reduce({ track, times }, { options: { maxGap = Infinity, ...options } }) {
    const longest = checkNumber('options.maxGap', maxGap, 0, Infinity, 'milliseconds, at least 0');
    const { lat, lon, time, height } = track;
    const [wanted] = times.columns;
    const [lat1, lon1, lat2, lon2, fraction] = newColumns(5, wanted.length);
    const heights = new Float64Array(height ? wanted.length : 0).fill(NaN);
    for (let i = 0; i < wanted.length; i++) {
      const end = firstReaching(time, wanted[i]);
      const start = time[end] === wanted[i] ? end : end - 1;
      const gap = time[end] - time[start];
      if (!(wanted[i] <= time[end] && gap <= longest)) {
        lat1[i] = NaN;
        continue;
      }
      lat1[i] = lat[start];
      lon1[i] = lon[start];
      lat2[i] = lat[end];
      lon2[i] = lon[end];
      fraction[i] = gap && (wanted[i] - time[start]) / gap;
      if (height) heights[i] = height[start] + fraction[i] * (height[end] - height[start]);
    }
    const found = intermediate(
      { lat: lat1, lon: lon1 },
      { lat: lat2, lon: lon2 },
      fraction,
      options,
    );
    if (times.numbers[0] === undefined) return height ? { ...found, height: heights } : found;
    const point = { lat: found.lat[0], lon: found.lon[0], ...(height && { height: heights[0] }) };
    return Number.isNaN(point.lat) ? null : point;
  },
}) as <When extends number | Date | Times>(
  track: Track,
  times: When,
  options?: ResampleOptions,
) => [When] extends [number | Date]
  ? (LatLon & { height?: number }) | null
  : Columns<LatLon> & { height?: Float64Array };
