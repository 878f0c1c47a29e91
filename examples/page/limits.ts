export const LARGEST_FILE = 50e6;

export const tooLarge = (): RangeError =>
  new RangeError(`This page takes up to ${LARGEST_FILE / 1e6} MB. Split the file into parts.`);
