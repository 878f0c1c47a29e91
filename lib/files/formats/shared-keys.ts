const MOST_KEPT = 8;

/** Gives rows that have the same keys the same array, so that what follows from it is found once. */
export class SharedKeys {
  private readonly recent: (readonly string[])[] = [];
  private numbers: readonly string[] = [];

  of(object: object): readonly string[] {
    const keys = Object.keys(object);
    for (const known of this.recent)
      if (keys.length === known.length && keys.every((key, i) => key === known[i])) return known;
    if (this.recent.unshift(keys) > MOST_KEPT) this.recent.pop();
    return keys;
  }

  /** For a row that is an array. */
  numbered(length: number): readonly string[] {
    if (length !== this.numbers.length)
      this.numbers = Array.from({ length }, (_, i) => `column_${i + 1}`);
    return this.numbers;
  }
}

/** Works something out from shared keys, and keeps it for the next rows that have them. */
export function byKeys<T>(find: (keys: readonly string[]) => T): (keys: readonly string[]) => T {
  let found = new Map<readonly string[], T>();
  return (keys) => {
    let value = found.get(keys);
    if (value !== undefined) return value;
    if (found.size > 4 * MOST_KEPT) found = new Map();
    found.set(keys, (value = find(keys)));
    return value;
  };
}
