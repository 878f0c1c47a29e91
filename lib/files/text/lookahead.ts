// Reading ahead in an input that may be live, where the next row could be minutes away.

// Three tenths of a second, counted in ticks so that a stall of our own process costs only one.
const TICKS = 6;
const TICK_MS = 50;

export class Lookahead<T> {
  /** It has given up waiting at least once. */
  wasCutShort = false;
  private readonly source: AsyncIterator<T>;
  private pending: Promise<IteratorResult<T>> | undefined;
  private deadline: Promise<false> | undefined;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    source: AsyncIterable<T>,
    private readonly isLive = false,
  ) {
    this.source = source[Symbol.asyncIterator]();
  }

  next(): Promise<IteratorResult<T>> {
    const next = this.pending ?? this.source.next();
    this.pending = undefined;
    return next;
  }

  /** Whether `next` settles before the deadline, which runs from the first such question. */
  async comesInTime(): Promise<boolean> {
    if (!this.isLive) return true;
    this.deadline ??= new Promise((resolve) => {
      let ticks = 0;
      this.timer = setInterval(() => ++ticks === TICKS && resolve(false), TICK_MS);
    });
    const yes = (): boolean => true;
    const comes = (this.pending ??= this.source.next()).then(yes, yes);
    this.wasCutShort ||= !(await Promise.race([comes, this.deadline]));
    return !this.wasCutShort;
  }

  /** Must follow the last question. */
  stopClock(): void {
    clearInterval(this.timer);
  }
}
