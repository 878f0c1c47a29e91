import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';

/** The columns of a clean numeric CSV, by header. */
export function readColumns(path) {
  const [header, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return Object.fromEntries(
    header.map((name, j) => [name, Float64Array.from(rows, (row) => Number(row[j]))]),
  );
}

export const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url);

/** A test on other people's data. `run` gets a function from a file's name to its path. */
export function dataTest(title, run) {
  const folder = process.env.PELORUS_DATA;
  if (folder) return test(title, () => run((name) => join(folder, name)));
  console.warn(`Skipped, because PELORUS_DATA is not set: ${title}`);
  return test.skip(title, run);
}
