// Brings a checkout up to date: packages, dist/ and the addon, each only when stale. It is plain
// JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const BUNDLE = 'dist/bundled/index.js';

const { values: flags } = parseArgs({
  options: {
    force: { type: 'boolean' },
    'typescript-only': { type: 'boolean' },
    'addon-optional': { type: 'boolean' },
  },
});

/** @type {(path: string) => number} */
function lastChange(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => lastChange(join(path, name))));
}

/** @type {(product: string, sources: string[]) => boolean} */
function isStale(product, sources) {
  return !existsSync(product) || sources.some((path) => lastChange(path) > lastChange(product));
}

/** @type {(what: string, command: string, args: string[]) => boolean} */
function step(what, command, args) {
  // Standard output stays clean for `npm pack --json`, which runs this too.
  console.error(`pelorus: ${what}`);
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], shell }).status === 0;
}

/** @type {() => boolean} */
function installPackages() {
  if (!isStale('node_modules/.package-lock.json', ['package-lock.json'])) return true;
  return step('installing packages', 'npm', ['ci', '--ignore-scripts', '--include=dev']);
}

/** @type {() => boolean} */
function buildTypeScript() {
  if (!flags.force && !isStale(BUNDLE, ['lib', 'tsconfig.build.json'])) return true;
  rmSync('dist', { recursive: true, force: true });
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noEmitOnError'];
  if (!step('compiling TypeScript', process.execPath, tsc)) return false;
  if (!step('marking constants', process.execPath, ['scripts/mark-pure.js', 'dist'])) return false;
  chmodSync('dist/cli/main.js', 0o755);
  // Node spends half a millisecond on each module, so it gets the root entry as one file. That file
  // is as deep as the loader's own, which finds the addon by a relative path.
  createRequire(import.meta.url)('esbuild').buildSync({
    entryPoints: ['dist/index.js'],
    outfile: BUNDLE,
    bundle: true,
    format: 'esm',
    platform: 'node',
    tsconfigRaw: {},
  });
  return true;
}

/** @type {() => boolean} */
function buildAddon() {
  if (!flags.force && !isStale('build/Release/pelorus.node', ['native', 'binding.gyp']))
    return true;
  const gyp = ['node_modules/node-gyp/bin/node-gyp.js', 'rebuild', '--jobs=max', '--silent'];
  // Most installations of Node carry their headers, which saves node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  if (existsSync(join(prefix, 'include/node/common.gypi'))) gyp.push(`--nodedir=${prefix}`);
  process.env.MAKEFLAGS ??= '--silent';
  if (step('compiling the kernels', process.execPath, gyp)) return true;
  console.error('pelorus: the kernels did not compile; they need a C++17 compiler and Python');
  return flags['addon-optional'] === true;
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const steps = flags['typescript-only']
  ? [buildTypeScript]
  : [installPackages, buildTypeScript, buildAddon];
if (!steps.every((run) => run())) process.exitCode = 1;
