import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each([
  ['siderealAngle({ time: 2025.5 })', 1],
  ['siderealAngle(Float64Array.of(1772704800))', 1],
  ['temeToEcef({ x: [7e6], y: 0, z: 0, time: [1772704800] })', 1],
  ['siderealAngle({ time: 1772704800000 })', 0],
])('%s, twice, warns %i times that it is in 1970', (call, count) => {
  const program = `const { siderealAngle, temeToEcef } = require('pelorus/inertial'); ${call}; ${call}`;
  const { stderr, status } = spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
  expect([status, stderr.split('PELORUS_TIME').length - 1]).toEqual([0, count]);
});
