// The command's input and output. A file is replaced only by a complete successor.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, statSync, type Stats } from 'node:fs';
import { access, constants, open, realpath, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { CHUNK_BYTES, type Chunks } from '../table/text/decode.js';
import { UsageError } from './flags.js';
import { withProgress } from './terminal.js';

type Content = AsyncIterable<Buffer> | Iterable<string>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const isFile = (path: string | undefined): path is string =>
  path !== undefined && path !== '-';

const statsOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });

export function isSameFile(one: string | undefined, other: string | undefined): boolean {
  const [a, b] = [one, other].map((path) => (isFile(path) ? statsOf(path) : undefined));
  return a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

/** Words a system error for people. Any other passes through. */
function failure(verb: string, path: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new Error(`Cannot ${verb} ${path}: ${reason}`) : error;
}

async function* readFile(path: string, showProgress: boolean): Chunks {
  try {
    const file = await open(path);
    const { size } = await file.stat();
    const chunks = file.createReadStream({ highWaterMark: CHUNK_BYTES });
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

/** Each chunk is written while the next is being made. */
async function writeFile(
  path: string,
  flags: string,
  content: Content,
  like?: Stats,
): Promise<void> {
  const file = await open(path, flags, like?.mode);
  let writing: Promise<void> | undefined;
  try {
    for await (const chunk of content) {
      await writing;
      writing = file.writeFile(chunk);
      // Its failure is met at the next await, and must not count as unhandled until then.
      writing.catch(() => {});
    }
    await writing;
    if (!like) return;
    await file.chown(like.uid, like.gid).catch(() => {});
    await file.chmod(like.mode);
    // The old content is about to go, so the new must be on the disk.
    await file.datasync();
  } finally {
    await file.close();
  }
}

async function replaceFile(path: string, content: Content): Promise<void> {
  const old = statsOf(path);
  if (old && !old.isFile()) return writeFile(path, 'w', content);
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const draft = join(dirname(target), `.pelorus-${randomBytes(6).toString('hex')}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    await writeFile(draft, 'wx', content, old);
    await rename(draft, target);
  } finally {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

export async function writeOutput(path: string | undefined, content: Content): Promise<void> {
  if (isFile(path)) {
    return replaceFile(path, content).catch((error: unknown) => {
      throw failure('write', path, error);
    });
  }
  for await (const chunk of content)
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}
