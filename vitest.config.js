import { defineConfig } from 'vitest/config';

// Tests import the built package by name, as users do, and Node loads it untransformed.
export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    setupFiles: ['test/support/setup.js'],
    testTimeout: 120_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
