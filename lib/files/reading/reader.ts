// What a reader of any format gives.
import type { BadRows } from '../formats/bad-rows.js';
import type { RowBatch } from '../formats/batch.js';
import type { Reading } from './reading.js';

export interface Reader {
  readonly reading: Omit<Reading, 'warnings'>;
  /** The names of its properties, as far as its first rows show. */
  readonly names: readonly string[];
  /** The input was live, and those rows were all that came in time. */
  readonly isHasty?: boolean;
  readonly badRows: BadRows;
  /** What was passed over and is no row, such as a sentence with a bad checksum. */
  readonly skipped?: BadRows;
  batches(): AsyncIterable<RowBatch>;
}
