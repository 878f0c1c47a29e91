// The command's input, from a file or from standard input.
import { open } from 'node:fs/promises';
import type { Chunks } from '../../files/text/gunzip.js';
import { failure, isFile } from './files.js';
import { UsageError } from './flags.js';
import { withProgress } from './terminal.js';

// Each read is a trip to the thread pool, so it fetches several chunks.
const READ_BYTES = 1 << 18;

async function* readFile(path: string, showProgress: boolean): Chunks {
  try {
    const file = await open(path);
    const { size } = await file.stat();
    const chunks = file.createReadStream({ highWaterMark: READ_BYTES });
    yield* showProgress ? withProgress(chunks, size) : chunks;
  } catch (error) {
    throw failure('read', path, error);
  }
}

/** `busyTerminal` says that results are being printed there, and progress would garble them. */
export function readInput(path: string | undefined, busyTerminal = false): Chunks {
  const showProgress = process.stderr.isTTY && !busyTerminal;
  if (isFile(path)) return readFile(path, showProgress);
  if (path === undefined && process.stdin.isTTY)
    throw new UsageError('Name a file, or - for standard input');
  return showProgress && !process.stdin.isTTY ? withProgress(process.stdin, 0) : process.stdin;
}
