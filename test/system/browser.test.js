import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { run } from './support.js';

const PROGRAM = `
  import { backendInfo, ecefToEnu, ecefToGeodetic, ecefToGeodeticAsync } from 'pelorus';
  import { airspeeds, magneticVariation } from 'pelorus/aviation';
  import { mean, wrappedNormal } from 'pelorus/circular';
  import { transformer } from 'pelorus/crs';
  import { shiftDatum } from 'pelorus/datum';
  import { designConverter } from 'pelorus/design';
  import { egm96 } from 'pelorus/geoid';
  import { temeToEcef } from 'pelorus/inertial';
  import { remez } from 'pelorus/minimax';
  import { geodesic, greatCircle } from 'pelorus/navigation';
  import { toUtm } from 'pelorus/projection';
  import { expMap } from 'pelorus/rotation';
  import { indexPath, indexPoints, indexPolygons } from 'pelorus/spatial';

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
    ...toUtm(to).northing,
    ...transformer(4326, 28992).forward({ lat: [52], lon: [5] }).northing,
    ...egm96.undulation(to),
    ...shiftDatum(to, { from: 'WGS84', to: 'ED50' }).height,
    ...temeToEcef({ x: [7e6], y: 0, z: 0, time: 1.7e12 }).y,
    ...expMap([0.1, 0.2, 0.3, 1, 2, 3]),
    ...indexPoints([from]).neighbors(to).distance,
    ...indexPath([from, { lat: 0, lon: 150 }]).nearest(to).alongTrack,
    ...indexPolygons({ lat: [0, -50, -50], lon: [140, 130, 150] }).find(to),
  ];
  const report = JSON.stringify({ ...backendInfo(), numbers });
  if (globalThis.document) document.body.textContent = report;
  else console.log(report);`;

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

test.each([
  ['typescript', ''],
  ['wasm', "import 'pelorus/wasm';"],
])(
  'every subject gives the same numbers in Chromium, on %s, as in Node',
  async (backend, first) => {
    // For the browser, esbuild fails on any Node module. Without `tsconfigRaw` it would read lib/.
    const { outputFiles } = buildSync({
      stdin: { contents: first + PROGRAM, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      platform: 'browser',
      tsconfigRaw: {},
      write: false,
    });
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ type: 'module', content: outputFiles[0].text });
    const inBrowser = JSON.parse(await page.locator('body:not(:empty)').textContent());
    const inNode = JSON.parse(run(process.execPath, ['--input-type=module', '-e', PROGRAM]));
    expect(inBrowser).toMatchObject({
      backend,
      reason: expect.stringMatching(/^the addon needs Node/),
    });
    expect(inBrowser.numbers).toBeNear(inNode.numbers, 1e-7);
  },
);
