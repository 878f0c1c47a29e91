import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const run = (args, input) =>
  spawnSync(process.execPath, ['dist/cli/main.js', ...args], { input, encoding: 'utf8' });

test('geodetic keeps every column and adds three', () => {
  expect(run(['geodetic', '-'], 'id,x,y,z\n007,0,7000000,0\n').stdout).toBe(
    'id,x,y,z,lat,lon,height\n007,0,7000000,0,0.0000000000,90.0000000000,621863.0000\n',
  );
});

test('ecef is its inverse', () => {
  expect(run(['ecef', '-'], 'lat,lon,height\n0,90,621863\n').stdout).toMatch(
    /,0.0000,7000000.0000,0.0000\n$/,
  );
});
