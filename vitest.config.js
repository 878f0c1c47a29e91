import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// test/system runs some of these tests again on an emulated processor, by naming the Node to fork.
if (process.env.PELORUS_TEST_NODE) process.execPath = process.env.PELORUS_TEST_NODE;

// Tests import the built package by name, as users do, and Node loads it untransformed.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'system' ? ['test/system/*.test.js'] : ['test/**/*.test.js', '!test/system'],
    setupFiles: ['test/support/setup.js'],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    fileParallelism: mode !== 'system',
    testTimeout: mode === 'system' ? 600_000 : 120_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
  },
}));
