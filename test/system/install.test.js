// Installs the package into empty folders in each way that users do, and runs the main job there.
// Each way starts from a clone of the last commit that was never built.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { backends } from 'pelorus';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, scratchFolder, withTools } from './support.js';

const root = scratchFolder();
const [BEST] = backends();
const { exports: ENTRIES } = JSON.parse(readFileSync('package.json', 'utf8'));
const NO_COMPILER = { CC: 'false', CXX: 'false' };
const HERE = `${process.platform}-${process.arch}`;
const COMPILING = /pelorus: compiling the kernels/;
/** Node 26, npm 12, pnpm 11 and the newest Bun; then Bun 1.3 and Deno. */
const NEWER = withTools('npm/node_modules/.bin', 'node/bin');
const RUNTIMES = { ...withTools('runtimes/bin'), DENO_NO_UPDATE_CHECK: '1' };

function clone(name) {
  run('git', ['clone', '--quiet', '.', join(root, name)]);
  return join(root, name);
}

let packed, tarball;
beforeAll(() => {
  const cwd = clone('to-pack');
  [packed] = JSON.parse(run('npm', ['pack', '--json'], { cwd }));
  tarball = join(cwd, packed.filename);
});

/** Runs shell commands in a new project. */
function project(name, commands, env = {}) {
  const cwd = join(root, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  const settings = { cwd, env: { npm_config_prefer_offline: 'true', ...env }, withErrors: true };
  return { cwd, printed: run('sh', ['-ec', commands], settings) };
}

const withTarball = (name) => project(name, `npm install --ignore-scripts ${tarball}`).cwd;

const MAIN_JOB = `(({ backendInfo, ecefToGeodetic }) => ({
  ...backendInfo(),
  result: [...ecefToGeodetic([4904199.584207, -668448.815366, 4009276.930772])],
}))`;

const PROGRAM = `import * as pelorus from 'pelorus';
  console.log(JSON.stringify(${MAIN_JOB}(pelorus)));`;

function expectReport(printed, backend, reason) {
  const report = JSON.parse(printed);
  expect(report).toMatchObject({ backend, reason: expect.stringMatching(reason) });
  expect(report.result).toBeNear([39.19685, -7.76166, 0], 1e-6);
}

function expectWorking(cwd, backend, reason = /best available/, { runtime = ['node'], env } = {}) {
  const start = (args, input) =>
    run(runtime[0], [...runtime.slice(1), ...args], { cwd, env, input });
  writeFileSync(join(cwd, 'main.mjs'), PROGRAM);
  expectReport(start(['main.mjs']), backend, reason);

  const command = 'node_modules/pelorus/dist/cli/main.js';
  expect(start([command, 'geodetic', '-'], 'x,y,z\n0,7000000,0\n')).toMatch(
    /^0,7000000,0,0\.0+,90\.0+,621863\.0+$/m,
  );
  const info = start([command, 'info']);
  expect(info).toMatch(new RegExp(`Back end +${backend}`));
  expect(info.match(new RegExp(reason, 'g'))).toHaveLength(1);
  expect(/^Remedy/m.test(info)).toBe(backend !== BEST);
  expect(run('node_modules/.bin/pelorus', ['--version'], { cwd })).toBe(`${packed.version}\n`);
}

describe('the tarball', () => {
  test("holds only what users need, with this machine's addon", () => {
    const paths = packed.files.map(({ path }) => path);
    const wanted =
      /^(dist\/.*\.(c?js|d\.ts)|docs\/.*\.(md|svg)|package\.json|README\.md|LICENSE|NOTICE)$/;
    expect(paths.filter((path) => !wanted.test(path))).toEqual([
      `prebuilds/${HERE}/pelorus.glibc.node`,
    ]);
  });

  test('satisfies publint and arethetypeswrong', () => {
    expect(run('node_modules/.bin/publint', ['--strict', tarball])).toMatch(/All good/);
    // Its report for people changes layout with the environment.
    const { analysis } = JSON.parse(
      run('node_modules/.bin/attw', ['--profile', 'esm-only', '--format', 'json', tarball]),
    );
    expect(analysis.types).toEqual({ kind: 'included' });
    expect(Object.keys(analysis.entrypoints)).toEqual(Object.keys(ENTRIES));
    // Node 20.19 can require an ES module, which the tool does not allow for.
    expect(analysis.problems.filter(({ kind }) => kind !== 'CJSResolvesToESM')).toEqual([]);
  });

  test.each([
    ['npm', 'npm install --ignore-scripts', {}],
    ['npm-12', 'npm install', NEWER],
    ['pnpm', 'pnpm add', NEWER],
    ['bun', 'bun add', NEWER],
  ])('gives the native back end under %s, with no compiler', (name, install, env) => {
    const { cwd } = project(name, `${install} ${tarball}`, { ...NO_COMPILER, ...env });
    expectWorking(cwd, BEST, undefined, { env });
  });
});

// As README.md and docs/install.md give them.
test.each([
  ['a folder', 'npm install --foreground-scripts SOURCE', {}],
  ['a git URL', 'npm install --foreground-scripts git+file://SOURCE', {}],
  [
    'a folder under npm 12',
    'npm install SOURCE; npm install-scripts approve pelorus; npm rebuild --foreground-scripts pelorus',
    NEWER,
  ],
  ['a git URL under Bun', 'bun add --trust --verbose git+file://SOURCE', NEWER],
])('%s compiles the native back end, and says so', (title, commands, env) => {
  const name = title.replaceAll(' ', '-');
  const { cwd, printed } = project(name, commands.replace('SOURCE', clone(`${name}.git`)), env);
  expect(printed).toMatch(COMPILING);
  expectWorking(cwd, BEST);
});

describe('WebAssembly takes over, and says why,', () => {
  test('on a platform that has no binary', () => {
    const cwd = withTarball('elsewhere');
    const prebuilds = join(cwd, 'node_modules/pelorus/prebuilds');
    renameSync(join(prebuilds, HERE), join(prebuilds, 'sunos-mips'));
    expectWorking(cwd, 'wasm', /No native build was found/);
  });

  test('in a package that was made with no compiler', () => {
    const source = join(root, 'to-pack');
    for (const folder of ['build', 'prebuilds']) rmSync(join(source, folder), { recursive: true });
    const { cwd, printed } = project(
      'bare',
      `npm install --foreground-scripts ${source}`,
      NO_COMPILER,
    );
    expect(printed).toMatch(/did not compile[^]*WebAssembly instead/);
    expectWorking(cwd, 'wasm', /No native build was found/);
  });

  test('with a corrupt binary', () => {
    const cwd = withTarball('corrupt');
    writeFileSync(
      join(cwd, `node_modules/pelorus/prebuilds/${HERE}/pelorus.glibc.node`),
      'not a library',
    );
    expectWorking(cwd, 'wasm', /did not load.*\.node/);
  });

  test('under --no-addons', () =>
    expectWorking(withTarball('no-addons'), 'wasm', /addons is disabled/, {
      runtime: ['node', '--no-addons'],
    }));

  test('in a bundle by esbuild or webpack, away from its packages', () => {
    const cwd = withTarball('bundled');
    writeFileSync(join(cwd, 'main.mjs'), PROGRAM);
    buildSync({
      absWorkingDir: cwd,
      entryPoints: ['main.mjs'],
      bundle: true,
      platform: 'node',
      outfile: 'dist/esbuild.js',
    });
    const build = `require('${resolve('build-tools/npm/node_modules/webpack')}')(
      { entry: './main.mjs', target: 'node', mode: 'production' },
      (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`;
    expect(run('node', ['-e', build], { cwd }).trim()).toMatch(/^$|compiled successfully/);
    rmSync(join(cwd, 'node_modules'), { recursive: true });
    for (const bundle of ['dist/esbuild.js', 'dist/main.js'])
      expectReport(run('node', [bundle], { cwd }), 'wasm', /in a bundle/);
  });
});

describe('as a runtime,', () => {
  test.each([
    ['the newest Bun', NEWER],
    ['Bun 1.3', RUNTIMES],
  ])('%s has the native back end', (name, env) => {
    const cwd = withTarball(name);
    expectReport(run('bun', ['-e', PROGRAM], { cwd, env }), BEST, /best available/);
    const later = `import { ecefToHeight, toAsync } from 'pelorus';
      console.log((await toAsync(ecefToHeight)({ x: Array(2000).fill(7e6), y: 0, z: 0 }))[1999]);`;
    expect(run('bun', ['-e', later], { cwd, env })).toBe('621863\n');
  });

  test('the newest Bun runs the command', () =>
    expectWorking(withTarball('bun-command'), BEST, undefined, { runtime: ['bun'], env: NEWER }));

  test('Deno has WebAssembly with no permissions, and the addon with three', () => {
    const cwd = withTarball('deno');
    writeFileSync(join(cwd, 'main.mjs'), PROGRAM);
    const deno = (...flags) => run('deno', ['run', ...flags, 'main.mjs'], { cwd, env: RUNTIMES });
    expectReport(deno(), 'wasm', /--allow-ffi/);
    expectReport(deno('--allow-read', '--allow-env', '--allow-ffi'), BEST, /best available/);
  });
});

test("the manual's recipes for Jest and for TypeScript in CommonJS work", () => {
  const cwd = withTarball('commonjs');
  const height = 'ecefToGeodetic({ x: 7e6, y: 0, z: 0 }).height';
  writeFileSync(
    join(cwd, 'a.test.js'),
    `test('a', async () => expect((await import('pelorus')).${height}).toBeCloseTo(621863));`,
  );
  run('jest', [], { cwd, env: { ...NEWER, NODE_OPTIONS: '--experimental-vm-modules' } });
  for (const [module, source] of [
    ['node20', `import { ecefToGeodetic } from 'pelorus'; console.log(${height});`],
    ['node16', `import('pelorus').then(({ ecefToGeodetic }) => console.log(${height}));`],
  ]) {
    writeFileSync(join(cwd, 'main.cts'), source);
    run(resolve('node_modules/.bin/tsc'), ['--module', module, 'main.cts'], { cwd });
    expect(Number(run('node', ['main.cjs'], { cwd }))).toBeCloseTo(621863);
  }
});

test('import and require, on the main thread and in several workers, agree', () => {
  const cwd = withTarball('threads');
  writeFileSync(
    join(cwd, 'main.cjs'),
    `const { isMainThread, parentPort, Worker } = require('node:worker_threads');
    const { once } = require('node:events');
    const job = ${MAIN_JOB};
    for (const entry of Object.keys(require('pelorus/package.json').exports)) require('pelorus' + entry.slice(1));
    import('pelorus').then(async (imported) => {
      const own = [job(imported), job(require('pelorus'))];
      if (!isMainThread) return parentPort.postMessage(own);
      const theirs = await Promise.all([1, 2, 3, 4].map(() => once(new Worker(__filename), 'message')));
      console.log(JSON.stringify([own, theirs].flat(3)));
    });`,
  );
  const reports = JSON.parse(run('node', ['main.cjs'], { cwd }));
  expect(reports[0].backend).toBe(BEST);
  expect(reports).toEqual(Array(10).fill(reports[0]));
});
