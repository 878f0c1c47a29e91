// Installs the package into empty folders in each way that users do, and runs the main job there.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backends } from 'pelorus';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, scratchFolder } from './support.js';

const root = scratchFolder();
const [BEST] = backends();
const { exports: ENTRIES } = JSON.parse(readFileSync('package.json', 'utf8'));
const NO_COMPILER = { CC: 'false', CXX: 'false' };
const PREBUILDS = readdirSync('prebuilds', { recursive: true }).filter((name) =>
  name.endsWith('.node'),
);

let packed;
const tarball = () => join(root, packed.filename);
beforeAll(() => {
  [packed] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', root]));
});

function install(name, source, flags = [], env = {}) {
  const cwd = join(root, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--prefer-offline', source, ...flags], { cwd, env });
  return cwd;
}

const MAIN_JOB = `(({ backendInfo, ecefToGeodetic }) => ({
  ...backendInfo(),
  result: [...ecefToGeodetic([4904199.584207, -668448.815366, 4009276.930772])],
}))`;

function expectWorking(cwd, backend, reason = /best available/, env = {}) {
  const report = JSON.parse(
    run(
      'node',
      [
        '--input-type=module',
        '-e',
        `console.log(JSON.stringify(${MAIN_JOB}(await import('pelorus'))))`,
      ],
      { cwd, env },
    ),
  );
  expect(report).toMatchObject({ backend, reason: expect.stringMatching(reason) });
  expect(report.result).toBeNear([39.19685, -7.76166, 0], 1e-6);

  const command = (args, input) => run('node_modules/.bin/pelorus', args, { cwd, env, input });
  expect(command(['geodetic', '-'], 'x,y,z\n0,7000000,0\n')).toMatch(
    /^0,7000000,0,0\.0+,90\.0+,621863\.0+$/m,
  );
  const info = command(['info']);
  expect(info).toContain(backend);
  expect(info).toMatch(reason);
}

describe('the tarball', () => {
  test('holds only what users need', () => {
    const paths = packed.files.map(({ path }) => path);
    const wanted =
      /^(dist\/.*\.(js|d\.ts)|native\/.*\.(h|cc)|prebuilds\/.*\.node|binding\.gyp|CMakeLists\.txt|package\.json|README\.md|LICENSE)$/;
    expect(paths.filter((path) => !wanted.test(path))).toEqual([]);
    expect(paths.filter((path) => path.startsWith('prebuilds/linux-'))).toHaveLength(2);
  });

  test('satisfies publint and arethetypeswrong', () => {
    expect(run('node_modules/.bin/publint', ['--strict', tarball()])).toMatch(/All good/);
    // Its report for people changes layout with the environment.
    const { analysis } = JSON.parse(
      run('node_modules/.bin/attw', ['--profile', 'esm-only', '--format', 'json', tarball()]),
    );
    expect(analysis.types).toEqual({ kind: 'included' });
    expect(Object.keys(analysis.entrypoints)).toEqual(Object.keys(ENTRIES));
    // Node 20.19 can require an ES module, which the tool does not allow for.
    expect(analysis.problems.filter(({ kind }) => kind !== 'CJSResolvesToESM')).toEqual([]);
  });

  // Node 20's own binaries are built for glibc 2.28 and the libstdc++ of GCC 8.
  test.each(PREBUILDS)('%s asks for no newer libraries than Node 20', (name) => {
    const versions = [
      ...run('readelf', ['--version-info', `prebuilds/${name}`]).matchAll(
        /Name: (GLIBC|GLIBCXX|CXXABI)_([\d.]+)/g,
      ),
    ];
    const newest = { GLIBC: '2.28', GLIBCXX: '3.4.21', CXXABI: '1.3.9' };
    expect(versions.length).toBeGreaterThan(0);
    expect(
      versions
        .filter(
          ([, library, version]) =>
            version.localeCompare(newest[library], 'en', { numeric: true }) > 0,
        )
        .map(([text]) => text),
    ).toEqual([]);
  });

  test('installs the native back end', () => expectWorking(install('plain', tarball()), BEST));

  test('needs neither scripts nor a compiler', () =>
    expectWorking(install('no-scripts', tarball(), ['--ignore-scripts'], NO_COMPILER), BEST));
});

test('a git URL compiles the native back end', () => {
  const cwd = install('git', `git+file://${process.cwd()}`, [], { JOBS: 'max' });
  expect(readdirSync(join(cwd, 'node_modules/pelorus/build/Release'))).toContain('pelorus.node');
  expectWorking(cwd, BEST);
});

describe('TypeScript takes over, and says why,', () => {
  test('with no prebuilt binary and no compiler', () => {
    run('tar', ['xzf', tarball()], { cwd: root });
    rmSync(join(root, 'package/prebuilds'), { recursive: true });
    run('tar', ['czf', 'bare.tgz', 'package'], { cwd: root });
    expectWorking(
      install('bare', join(root, 'bare.tgz'), [], NO_COMPILER),
      'typescript',
      /No native build was found/,
    );
  });

  test('with a corrupt binary', () => {
    const cwd = install('corrupt', tarball());
    for (const name of PREBUILDS)
      writeFileSync(join(cwd, 'node_modules/pelorus/prebuilds', name), 'not a library');
    expectWorking(cwd, 'typescript', /did not load.*\.node/);
  });

  test('under --no-addons', () =>
    expectWorking(install('no-addons', tarball()), 'typescript', /addons is disabled/, {
      NODE_OPTIONS: '--no-addons',
    }));
});

test('import and require, on the main thread and in several workers, agree', () => {
  const cwd = install('threads', tarball());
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
