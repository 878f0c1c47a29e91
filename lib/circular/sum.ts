/** A sum that carries its rounding errors along, by Knuth's two-sum. */
export class Sum {
  // −0 is not a small integer, so the engine stores these fields as doubles from the start.
  private rounded = -0;
  private error = -0;

  add(x: number): void {
    const sum = this.rounded + x;
    const part = sum - this.rounded;
    this.error += this.rounded - (sum - part) + (x - part);
    this.rounded = sum;
  }

  clear(): void {
    this.rounded = this.error = -0;
  }

  get value(): number {
    return this.rounded + this.error + 0;
  }
}

/** Σ values[i] × weights[i], or the plain sum without weights. */
export function sumOf(values: Float64Array, weights?: Float64Array): number {
  const sum = new Sum();
  for (let i = 0; i < values.length; i++) sum.add(weights ? values[i] * weights[i] : values[i]);
  return sum.value;
}
