import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ecefToGcrf, gcrfToEcef, loadEop } from 'pelorus/inertial';
import { expect, test } from 'vitest';
import { numbersIn, pelorus } from '../../apps/cli/support.js';
import { dataTest } from '../../support/data.js';
import { finals } from '../../support/finals.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();

test('a state is converted whole, by the file of Earth orientation', () => {
  const text = finals(Date.UTC(2025, 0), [
    [0.3, 0.1, 0.4],
    [0.301, 0.1, 0.4],
  ]);
  const path = join(folder, 'finals2000A.all');
  writeFileSync(path, text);
  const rows = ['2025-01-01T06:00Z', '2025-02-01T06:00Z']
    .map((time) => `${time},7000,0,1000,0,7.5,0\n`)
    .join('');
  const { stdout, stderr } = pelorus(
    ['convert', '-', '--from', 'gcrf', '--to', 'ecef', '--km', '--eop', path],
    `time,x_j2000,y_j2000,z_j2000,vx,vy,vz\n${rows}`,
  );
  const state = { x: 7e6, y: 0, z: 1e6, vx: 0, vy: 7500, vz: 0, time: Date.UTC(2025, 0, 1, 6) };
  expect(numbersIn(stdout)[0].slice(-6)).toBeNear(
    Object.values(gcrfToEcef(state, { eop: loadEop(text) })),
    1e-4,
  );
  expect(stderr).toMatch(/line 3: the time is outside those of --eop/);
});

dataTest(
  "in GCRF a satellite's plane stays fixed through the day, and SP3's times are GPS's",
  (path) => {
    const orbitIn = (to) => {
      const rows = pelorus(['convert', path('igs15904.sp3'), '--to', to]).stdout.split('\n');
      return rows
        .filter((row) => row.includes(',G02,'))
        .map((row) => row.split(',').slice(-3).map(Number));
    };
    /** The degrees by which the plane through two successive positions strays from the first. */
    function swing(orbit) {
      const normals = orbit.slice(1).map((b, i) => {
        const cross = [1, 2, 3].map(
          (k) => orbit[i][k % 3] * b[(k + 1) % 3] - orbit[i][(k + 1) % 3] * b[k % 3],
        );
        return cross.map((x) => x / Math.hypot(...cross));
      });
      return (
        (Math.max(...normals.map((n) => Math.hypot(...n.map((x, k) => x - normals[0][k])))) * 180) /
        Math.PI
      );
    }
    const [gcrf, ecef] = [orbitIn('gcrf'), orbitIn('ecef')];
    expect(gcrf.length).toBe(96);
    expect(swing(gcrf)).toBeLessThan(0.05);
    expect(swing(ecef)).toBeGreaterThan(45);
    const [x, y, z] = ecef[0];
    expect(gcrf[0]).toBeNear(
      Object.values(ecefToGcrf({ x, y, z, time: Date.UTC(2010, 6, 1) }, { timeScale: 'gps' })),
      1e-3,
    );
  },
);
