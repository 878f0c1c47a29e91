import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['build*/', 'dist/', 'prebuilds/']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // Overloads for numbers and for columns are kept apart so that each has its exact type.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['{lib,scripts,bench,examples}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Reference values are quoted with all the digits that their source gives.
  { files: ['test/**'], rules: { 'no-loss-of-precision': 'off' } },
);
