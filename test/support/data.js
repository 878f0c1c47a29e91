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

/** The rows of a clean CSV as records, with numbers where a cell is one. */
export function readRows(path) {
  const [header, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const valueOf = (cell) => (/^-?[\d.]+(e[+-]?\d+)?$/.test(cell) ? Number(cell) : cell);
  return rows.map((row) => Object.fromEntries(header.map((name, j) => [name, valueOf(row[j])])));
}

/** The columns of a table of numbers with spaces between them, under the names given. */
export function readSpaced(path, names) {
  const rows = readFileSync(path, 'utf8').trim().split('\n');
  const column = (j) => Float64Array.from(rows, (row) => Number(row.trim().split(/\s+/)[j]));
  return Object.fromEntries(names.map((name, j) => [name, column(j)]));
}
