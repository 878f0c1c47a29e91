// What the command's input and output share.
import { fstatSync, statSync, type Stats } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;

export const isFile = (path: string | undefined): path is string =>
  path !== undefined && path !== '-';

/** Of a path or a descriptor. Whatever is wrong with it shows when it is opened. */
export function statsOf(file: string | number): Stats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}

/** Rather than a pipe or a device, whose next row may be long in coming. */
export const isRegularFile = (input: string | undefined): boolean =>
  statsOf(isFile(input) ? input : STANDARD_INPUT)?.isFile() ?? false;

/** Whether writing to `output` would reach the file that `input` reads. Each may be standard. */
export function isSameFile(input: string | undefined, output: string | undefined): boolean {
  const a = statsOf(isFile(input) ? input : STANDARD_INPUT);
  const b = statsOf(isFile(output) ? output : STANDARD_OUTPUT);
  return a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

/** Words a system error for people. Any other passes through. */
export function failure(verb: string, path: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new Error(`Cannot ${verb} ${path}: ${reason}`) : error;
}
