// The duration and speeds of a track. A time is counted only once the next has borne it out.

/** Milliseconds, with the metres along the segment and the row's place in the input. */
interface Moment {
  readonly time: number;
  readonly along: number;
  readonly line: number;
}

/** The latest of a segment's times that counted, and the one after it. */
export interface Clock {
  counted?: Moment;
  pending?: Moment;
}

export class Timing {
  /** Seconds, and metres a second. */
  duration = NaN;
  maxSpeed = NaN;
  length = 0;
  backwards = 0;
  readonly strays = { count: 0, first: 0 };
  readonly longest = { seconds: 0, line: 0 };
  fastestLine = 0;

  add(clock: Clock, time: number, along: number, line: number): void {
    const { counted, pending } = clock;
    // Fixes that share a time make one step.
    if (Number.isNaN(time) || time === pending?.time) return;
    const isStray =
      counted &&
      pending &&
      time > counted.time &&
      (pending.time < counted.time || pending.time > time);
    if (!isStray) this.count(clock);
    else if (this.strays.count++ === 0) this.strays.first = pending.line;
    clock.pending = { time, along, line };
  }

  /** Counts the pending time, as at the end of its segment. */
  count(clock: Clock): void {
    const { counted, pending } = clock;
    clock.counted = pending;
    if (!counted || !pending) return;
    const seconds = (pending.time - counted.time) / 1000;
    if (seconds < 0) this.backwards++;
    if (!(seconds > 0)) return;
    const metres = pending.along - counted.along;
    this.duration = (this.duration || 0) + seconds;
    this.length += metres;
    if (!(metres / seconds <= this.maxSpeed))
      [this.maxSpeed, this.fastestLine] = [metres / seconds, pending.line];
    if (seconds > this.longest.seconds)
      Object.assign(this.longest, { seconds, line: pending.line });
  }
}
