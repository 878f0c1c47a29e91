import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export { scratchFolder } from '../support/scratch.js';

// What `npm run` and vitest add would lead a child back into this checkout.
const OUTSIDE = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_nodedir)|VITEST|INIT_CWD|NODE_ENV)/.test(name),
  ),
);
OUTSIDE.PATH = OUTSIDE.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':');

/** The PATH with folders of scripts/test-tools.sh before it. */
export const withTools = (...folders) => ({
  PATH: [...folders.map((folder) => resolve('build-tools', folder)), OUTSIDE.PATH].join(':'),
});

/** The standard output of a command that must succeed, and with `withErrors` its other output. */
export function run(command, args, { env, withErrors, ...options } = {}) {
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 590_000,
    env: { ...OUTSIDE, NO_COLOR: '1', ...env },
    ...options,
  });
  if (status === 0) return withErrors ? stdout + stderr : stdout;
  throw new Error(
    `${command} ${args.join(' ')} ended with ${error ?? signal ?? status}:\n${`${stdout}${stderr}`.slice(-6000)}`,
  );
}

/** Runs some of the ordinary tests in another setting, and gives the number that passed. */
export function rerunTests(args, env) {
  const output = run(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', ...args],
    { env },
  );
  return Number(output.match(/Tests +(\d+) passed/)?.[1] ?? 0);
}

/** Builds with CMake, and gives the environment in which the package loads that build. */
export function buildWithCmake(name, definitions, env) {
  const flags = Object.entries({ PELORUS_WERROR: 'ON', ...definitions }).map(
    ([key, value]) => `--CD${key}=${value}`,
  );
  run(
    process.execPath,
    [
      'node_modules/cmake-js/bin/cmake-js',
      'build',
      '--out',
      `${name}/build`,
      '--parallel',
      '2',
      ...flags,
    ],
    { env },
  );
  return { PELORUS_PREBUILD: join(process.cwd(), name) };
}

export const KERNEL_TESTS = [
  'test/subjects/geodetic',
  'test/subjects/frames',
  'test/subjects/projection',
  'test/subjects/datum',
  'test/subjects/crs',
  'test/subjects/geoid',
  'test/subjects/inertial/teme',
  'test/subjects/inertial/gcrf',
  'test/subjects/navigation/kernels',
  'test/subjects/rotation',
  'test/subjects/spatial/path',
  'test/subjects/spatial/points',
  'test/subjects/spatial/polygons',
  'test/subjects/circular/values',
  'test/subjects/circular/statistics',
  'test/subjects/circular/distributions.test',
  'test/subjects/design/converter',
];
