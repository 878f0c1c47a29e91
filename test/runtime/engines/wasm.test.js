// What is particular to the back end `wasm`. Its kernels are tested with those of the others.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, inflateRawSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { backendInfo, ecefToHeight } from 'pelorus';
import { vectorMean } from 'pelorus/circular';
import { loadGeoid } from 'pelorus/geoid';
import { describe, expect, test } from 'vitest';
import { stepOf } from '../../../dist/runtime/engines/kernel.js';
import { loadAddon } from '../../../dist/runtime/engines/load-addon.js';
import { View } from '../../../dist/runtime/engines/view.js';
import { WASM } from '../../../dist/generated/wasm.js';
import { wasmEngine } from '../../../dist/runtime/engines/wasm/engine.js';
import { instantiate, textAt } from '../../../dist/runtime/engines/wasm/module.js';
import { WASM_SIZES } from '../../../dist/runtime/engines/wasm/parameters.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
const backend = 'wasm';

const REPORT = `
  import { backendInfo, ecefToHeight } from 'pelorus';
  import { toUtm } from 'pelorus/projection';
  const [height] = ecefToHeight({ x: [7e6], y: 0, z: 0 });
  const { backend, reason } = backendInfo();
  const [zone] = toUtm({ lat: [48], lon: 2 }, { backend }).zone;
  console.log(JSON.stringify({ backend, reason, height, zone }));`;
const RIGHT = { height: 621863, zone: 31 };

const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { stdio: 'pipe' }));

function bundle(contents, options) {
  const settings = { bundle: true, minify: true, tsconfigRaw: {}, write: false, logLevel: 'error' };
  const stdin = { contents, resolveDir: '.' };
  return buildSync({ stdin, format: 'esm', ...settings, ...options }).outputFiles[0].text;
}

function runBundle(name, text) {
  writeFileSync(join(folder, name), text);
  return node(join(folder, name));
}

// After a change to the C++ the build turns the module off, and CI fails until it is made again.
if (!WASM.bytes) console.warn(`Skipped, because ${backendInfo().unavailable.wasm}`);

describe.skipIf(!WASM.bytes)('the module', () => {
  test('has every kernel of the addon', () => {
    const module = instantiate(WASM, inflateRawSync);
    const { kernels } = loadAddon();
    expect(
      kernels.map((_, i) => [textAt(module, module.kernelName(i)), module.parameterCount(i)]),
    ).toEqual(kernels.map(({ name, parameterCount }) => [name, parameterCount]));
  });

  test('is under 280 kB gzipped, in a bundle for the browser with its loader', () => {
    expect(gzipSync(bundle("import 'pelorus/wasm';")).length).toBeNear(230_000, 50_000);
  });

  test('takes over under --no-addons', () =>
    expect(node('--no-addons', '--input-type=module', '-e', REPORT)).toEqual({
      ...RIGHT,
      backend,
      reason: expect.stringMatching(/addons is disabled/),
    }));

  test.each([
    ['esm', 'server.mjs'],
    ['cjs', 'server.cjs'],
  ])('takes over in a bundle for Node, as %s', (format, name) =>
    expect(runBundle(name, bundle(REPORT, { platform: 'node', format }))).toEqual({
      ...RIGHT,
      backend,
      reason: expect.stringMatching(/in a bundle/),
    }),
  );

  test('is in a bundle for the browser only if imported', () => {
    expect(runBundle('with.mjs', bundle(`import 'pelorus/wasm';${REPORT}`))).toMatchObject({
      ...RIGHT,
      backend,
    });
    expect(runBundle('without.mjs', bundle(REPORT))).toEqual({
      ...RIGHT,
      backend: 'typescript',
      reason: "the addon needs Node, and 'pelorus/wasm' has not been imported",
    });
  });

  test('leaves the work to TypeScript where there is no WebAssembly', () =>
    expect(node('--no-addons', '--jitless', '--input-type=module', '-e', REPORT)).toEqual({
      ...RIGHT,
      backend: 'typescript',
      reason: expect.stringMatching(/no WebAssembly/),
    }));

  test('never grows', () => {
    const { memory } = instantiate(WASM, inflateRawSync);
    expect(memory.buffer.byteLength).toBeLessThan(27e6);
    expect(() => memory.grow(1)).toThrow(RangeError);
  });

  test('takes columns and tables that are larger than its memory', () => {
    const length = WASM_SIZES.columns + 1;
    const heights = ecefToHeight(
      { x: new Float64Array(length).fill(7e6), y: 0, z: 0 },
      { backend },
    );
    expect(heights.every((height) => height === 621863)).toBe(true);
    const angles = new Float64Array(length).fill(10).fill(50, 1 + (length >> 1));
    expect(vectorMean(angles, { backend }).direction).toBeNear(30, 1e-4);

    const header = Buffer.from('P5\n# Offset -108\n# Scale 0.003\n3000 1501\n65535\n');
    const large = loadGeoid(Buffer.concat([header, Buffer.alloc(2 * 3000 * 1501, 0x10)]));
    expect(large.undulation({ lat: [10], lon: 20 }, { backend })).toBeNear(
      [-108 + 0.003 * 0x1010],
      1e-5,
    );
  });

  test.each(['unheard of', 'circular.wrap'])(
    'gives the twin a kernel that it lacks: %s',
    (name) => {
      const twin = ([from], [to]) => (to[0] = from[0] + 1);
      const step = stepOf({ name, twin }, undefined, [{ min: 0, max: 9, lowest: 0, highest: 9 }]);
      const [input, output] = [2, 0].map((x) => new View(Float64Array.of(x), 0, 1, 1, undefined));
      wasmEngine(WASM, inflateRawSync).run({ step, inputs: [input], outputs: [output], count: 1 });
      expect(output.array[0]).toBe(3);
    },
  );
});
