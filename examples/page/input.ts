// What the visitor gave, whether dropped or typed.
import { inPageWords } from './advice.js';

export interface Input {
  readonly content: Blob;
  /** A kind of position or a system, where the content is not left to show it. */
  readonly from?: string;
  /** How text was read, which the content no longer shows. */
  readonly reading?: string;
  /** The library's messages about it, in words that fit. */
  readonly reword: (messages: readonly string[]) => string[];
}

const HINT =
  'To have it read in another way, choose an input system, or name the columns and their units in the file, as in: lat (deg), lon (deg), height (ft).';

export const fileInput = (content: Blob, from: string | undefined): Input => ({
  content,
  from,
  reword: (messages) => inPageWords(messages, HINT),
});
