// The rises and falls of one segment, less those too small to be more than noise.

export interface ClimbTotals {
  climb: number;
  descent: number;
}

export class Climb {
  /** Since the latest turn that counted. Once a rise or fall counts, only its own end matters. */
  private lowest = Infinity;
  private highest = -Infinity;
  private direction = 0;

  add(height: number, least: number, totals: ClimbTotals): void {
    const rise = height - (this.direction > 0 ? this.highest : this.lowest);
    const fall = (this.direction < 0 ? this.lowest : this.highest) - height;
    const rises = rise > 0 && (this.direction > 0 || rise >= least);
    const falls = fall > 0 && (this.direction < 0 || fall >= least);
    totals.climb = (totals.climb || 0) + (rises ? rise : 0);
    totals.descent = (totals.descent || 0) + (falls ? fall : 0);
    if (rises || falls) {
      this.direction = rises ? 1 : -1;
      this.lowest = this.highest = height;
    } else if (this.direction === 0) {
      this.lowest = Math.min(this.lowest, height);
      this.highest = Math.max(this.highest, height);
    }
  }
}
