// The length, time and climb of a track, in constant memory. Separate segments are never joined.
import { BATCH_ROWS, GOOD, type RowBatch } from '../../files/formats/batch.js';
import type { Reading } from '../../files/reading/reading.js';
import { openConversion } from '../../files/steps/conversion.js';
import { ColumnPool } from '../../files/steps/position.js';
import type { ConversionSettings } from '../../files/steps/step.js';
import type { Chunks } from '../../files/text/gunzip.js';
import { quote, TableError } from '../../files/text/settings.js';
import { geodesic } from '../../subjects/navigation/index.js';
import { Climb } from './climb.js';
import type { Outline, Place } from './outline.js';
import { Timing, type Clock } from './timing.js';

/** Metres and seconds. What the input cannot tell is NaN. */
export interface TrackSummary {
  points: number;
  segments: number;
  length: number;
  /** Of the steps that have a time at both ends, as the speeds are. */
  duration: number;
  climb: number;
  descent: number;
  meanSpeed: number;
  maxSpeed: number;
}

// Segments may take turns, as satellites do. One that has been silent for this many others has ended.
const MOST_OPEN = 100_000;

// Metres a second. Nothing that stays near the Earth is faster.
const ESCAPE_SPEED = 11_200;
// A step of a month, and a hundred times all the rest, is more likely a clock that was not set.
const GAP = { seconds: 30 * 86_400, share: 0.99 };

export interface TrackSettings extends ConversionSettings {
  /** In metres. */
  readonly minClimb?: number;
}

interface Tip extends Place, Clock {
  /** The segment's length so far. */
  along: number;
  readonly climb: Climb;
}

class Tally {
  readonly totals = { points: 0, segments: 0, length: 0, climb: NaN, descent: NaN };
  readonly timing = new Timing();
  lone = 0;
  private tips = new Map<string, Tip>();
  private olderTips = new Map<string, Tip>();
  /** The rows of a batch that are joined, their segments' tips, and the ends of their steps. */
  private readonly rows = new Int32Array(BATCH_ROWS);
  private readonly rowTips: Tip[] = [];
  private readonly pool = new ColumnPool();

  constructor(
    private readonly settings: TrackSettings,
    private readonly outline: Outline | undefined,
  ) {}

  add(batch: RowBatch, [lat, lon, heights]: Float64Array[]): void {
    const { totals, timing, rows, rowTips, pool } = this;
    const { ellipsoid, minClimb = 0 } = this.settings;
    pool.startBatch(batch.count);
    const from = pool.record('lat', 'lon');
    let count = 0;
    for (let row = 0; row < batch.count; row++) {
      const name = batch.kinds[row] === GOOD ? batch.segment(row) : null;
      if (name === undefined) this.lone++;
      if (typeof name !== 'string') continue;
      const tip = this.tipOf(name, lat[row], lon[row]);
      from.lat[row] = tip.lat;
      from.lon[row] = tip.lon;
      tip.lat = lat[row];
      tip.lon = lon[row];
      rowTips[count] = tip;
      rows[count++] = row;
    }
    const steps = geodesic.distance(from, { lat, lon }, { ellipsoid, out: pool.column() });
    const times = batch.values.time as Float64Array | undefined;
    for (let i = 0; i < count; i++) {
      const row = rows[i];
      const tip = rowTips[i];
      totals.length += steps[row];
      tip.along += steps[row];
      if (!Number.isNaN(heights[row])) tip.climb.add(heights[row], minClimb, totals);
      if (times) timing.add(tip, times[row], tip.along, batch.lines[row]);
      this.outline?.add(lat[row], lon[row], tip.segment, totals.length, heights[row]);
    }
    totals.points += count;
  }

  finish(): TrackSummary {
    this.retire();
    this.retire();
    const { points, segments, length, climb, descent } = this.totals;
    const { duration, maxSpeed } = this.timing;
    const meanSpeed = this.timing.length / duration;
    return { points, segments, length, duration, climb, descent, meanSpeed, maxSpeed };
  }

  private tipOf(name: string, lat: number, lon: number): Tip {
    let tip = this.tips.get(name);
    if (tip) return tip;
    tip = this.olderTips.get(name) ?? {
      lat,
      lon,
      segment: ++this.totals.segments,
      along: 0,
      climb: new Climb(),
      counted: undefined,
      pending: undefined,
    };
    this.olderTips.delete(name);
    if (this.tips.size === MOST_OPEN) this.retire();
    this.tips.set(name, tip);
    return tip;
  }

  /** Ends the older segments, and makes the others the older. */
  private retire(): void {
    for (const tip of this.olderTips.values()) this.timing.count(tip);
    [this.olderTips, this.tips] = [this.tips, new Map()];
  }
}

/** What makes the figures doubtful. `place` is what the input's rows are counted in. */
function* doubtsOf(
  { lone, timing }: Tally,
  { columns }: Reading,
  place: string,
  settings: TrackSettings,
): Generator<string> {
  const { backwards, strays, longest, maxSpeed, duration } = timing;
  const flag = settings.nameOfSetting('segment');
  if (lone > 0) yield `${lone} points are part of no track, and were left out.`;
  if (columns.identity && !settings.columns.segment)
    yield `Rows that differ in ${quote(columns.identity.name)} were joined. If they are separate tracks, name that column with ${flag}.`;
  else if (maxSpeed > ESCAPE_SPEED)
    yield `The step to ${place} ${timing.fastestLine} is impossibly fast. If the input holds several tracks, name the column that tells them apart with ${flag}.`;
  if (strays.count > 0)
    yield `The time on ${place} ${strays.first} is out of step with those on both sides, and was left out${strays.count > 1 ? `, as were ${strays.count - 1} more` : ''}.`;
  if (backwards > 0)
    yield `Time goes backwards ${backwards} times. Those steps count for length, but not for duration or speed.`;
  if (
    longest.seconds > GAP.seconds &&
    longest.seconds > GAP.share * duration &&
    longest.seconds < duration
  )
    yield `Nearly all of the duration is the one step to ${place} ${longest.line}. Check the times there.`;
}

export async function measureTrack(
  source: Chunks,
  given: TrackSettings,
  outline?: Outline,
): Promise<TrackSummary> {
  const settings = { ...given, areHeightsRelative: true };
  const purpose = { time: 'relative', reads: ['segment'], hasNoTarget: true } as const;
  const { reader, reading, convert } = await openConversion(source, settings, purpose);
  const tally = new Tally(settings, outline);
  for await (const batch of reader.batches()) {
    const [lat, lon, height, elevation = height] = convert(batch) as Float64Array[];
    tally.add(batch, [lat, lon, elevation]);
  }

  for (const report of [
    reader.skipped?.describe('skipped', 'line'),
    reader.badRows.describe('left out'),
  ])
    if (report) given.warn(report);
  const summary = tally.finish();
  if (summary.points === 0)
    throw new TableError(
      `There is no track${tally.lone > 0 ? `, only ${tally.lone} separate points` : ''}`,
    );
  for (const doubt of doubtsOf(tally, reading, reader.badRows.place, settings)) given.warn(doubt);
  return summary;
}
