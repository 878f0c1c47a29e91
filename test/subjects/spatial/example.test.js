import { execFileSync } from 'node:child_process';
import { expect } from 'vitest';
import { dataTest } from '../../support/data.js';

dataTest("the example's answers are those of the other libraries", (path) => {
  const files = ['ourairports_runways_8000ft.csv', 'ne_110m_admin_0_countries.geojson'].map(path);
  const printed = execFileSync(
    process.execPath,
    ['--import', 'tsx', 'examples/traffic.ts', ...files],
    {
      env: { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.build.json' },
      encoding: 'utf8',
    },
  );
  const [ours, theirs] = printed.split('\n').map((line) => line.split(': ')[1]);
  expect(ours).toMatch(/^\d{4} over land, \d+ pairs/);
  expect(ours).toBe(theirs);
});
