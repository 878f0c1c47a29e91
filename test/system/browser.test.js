import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { run, scratchFolder } from './support.js';

const folder = scratchFolder();

const PROGRAM = `
  import { backendInfo, ecefToEnu, ecefToGeodetic, ecefToGeodeticAsync } from 'pelorus';
  import { airspeeds, magneticVariation } from 'pelorus/aviation';
  import { mean, wrappedNormal } from 'pelorus/circular';
  import { designConverter } from 'pelorus/design';
  import { remez } from 'pelorus/minimax';
  import { geodesic, greatCircle } from 'pelorus/navigation';
  import { expMap } from 'pelorus/rotation';

  const xyz = [4e6, 3e6, 4e6];
  const [from, to] = [{ lat: 10, lon: 20 }, { lat: [-30], lon: [140] }];
  const numbers = [
    ...ecefToGeodetic(xyz),
    ...(await ecefToGeodeticAsync(xyz)),
    ecefToEnu({ x: 4e6, y: 3e6, z: 4e6 }, from).up,
    airspeeds({ mach: 0.8, pressureAltitudeFt: 35000 }).casKt,
    magneticVariation({ ...from, date: new Date('2026-01-01') }).variation,
    mean([350, 20]),
    wrappedNormal({ mean: 0, sd: 30 }).pdf(10),
    ...designConverter({ heights: [0, 5e4], horizontal: 1, vertical: 1 }).convert(xyz),
    remez({ f: Math.exp, interval: [0, 1], degree: 3 }).maxError,
    ...greatCircle.distance(from, to),
    ...geodesic.distance(from, to),
    ...expMap([0.1, 0.2, 0.3, 1, 2, 3]),
  ];
  const report = JSON.stringify({ reason: backendInfo().reason, numbers });
  if (globalThis.document) document.body.textContent = report;
  else console.log(report);`;

test('every subject gives the same numbers in Chromium as in Node', () => {
  // For the browser, esbuild fails on any Node module. Without `tsconfigRaw` it would read lib/.
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    tsconfigRaw: {},
    write: false,
  });
  writeFileSync(
    join(folder, 'page.html'),
    `<meta charset="utf-8"><body><script type="module">${outputFiles[0].text}</script>`,
  );
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
    (feature) => `--disable-${feature}`,
  );
  const page = run(process.env.CHROMIUM ?? 'chromium', [
    '--headless',
    '--no-first-run',
    ...quiet,
    `--user-data-dir=${folder}/profile`,
    // Chromium refuses to start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--virtual-time-budget=20000',
    '--dump-dom',
    `file://${folder}/page.html`,
  ]);
  const inBrowser = JSON.parse(page.match(/<body>(\{.*\})<\/body>/)[1]);
  const inNode = JSON.parse(run(process.execPath, ['--input-type=module', '-e', PROGRAM]));
  expect(inBrowser.reason).toBe('the addon needs Node');
  expect(inBrowser.numbers).toBeNear(inNode.numbers, 1e-7);
});
