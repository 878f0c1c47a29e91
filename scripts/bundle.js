// Node spends about a millisecond on each module, so the command and each entry are joined into one
// file. All lie as deep in dist/ as the loader, which finds the addon by a relative path.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FOLDER = 'dist/bundled/node';
const COMMAND = 'dist/cli/main.js';

// Most processes need none of these, and each takes milliseconds to load.
const ON_DEMAND = /generated\/(epsg-\w+|pole-series)\.js$|^fflate/;

/**
 * Loads such a module when one of its names is first read.
 * @type {import('esbuild').Plugin}
 */
const onDemand = {
  name: 'on demand',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: ON_DEMAND }, ({ path }) => ({
      path: path.replace(/^[./]+/, '../../'),
      namespace: 'on-demand',
    }));
    onLoad({ filter: /./, namespace: 'on-demand' }, async ({ path }) => {
      const names = Object.keys(await import(path.replace('../../', '../dist/')));
      const contents = `let loaded;
        const load = () => (loaded ??= process.getBuiltinModule('module').createRequire(ownUrl)('${path}'));
        for (const name of ${JSON.stringify(names)}) Object.defineProperty(exports, name, { enumerable: true, get: () => load()[name] });`;
      return { contents };
    });
  },
};

// The stream and the command use more of pelorus/crs than it exports, and only if they are given a system.
const SYSTEMS = { module: resolve('dist/subjects/crs/index.js'), bundle: 'systems.js' };

/** @type {(homes: Map<string, string>) => import('esbuild').Plugin} */
const elsewhere = (homes) => ({
  name: 'other bundles',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
      const home = kind !== 'entry-point' && homes.get(resolve(resolveDir, path));
      return home ? { path: `./${home}`, external: true } : undefined;
    });
  },
});

/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  bundle: true,
  platform: 'node',
  packages: 'external',
  conditions: [],
  tsconfigRaw: {},
  alias: { '#native': './dist/runtime/engines/load-addon.js' },
};

// As CommonJS, so that a package or the geoid is loaded only by a command that uses it.
const command = await build({
  ...FOR_NODE,
  entryPoints: ['dist/apps/cli/main.js'],
  write: false,
  minify: true,
  format: 'cjs',
  external: ['../../generated/egm96.js'],
  plugins: [onDemand, elsewhere(new Map([[SYSTEMS.module, SYSTEMS.bundle]]))],
  define: { 'import.meta.url': 'ownUrl' },
  banner: {
    js: `'use strict';\nconst ownUrl = require('node:url').pathToFileURL(__filename).href;`,
  },
});
// V8 keeps the source on the heap, at two bytes a character unless all are ASCII. Past 8 MB of heap
// it answers the file's buffers with full collections, which makes a long table a quarter slower.
const escaped = (/** @type {string} */ unit) =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
mkdirSync(FOLDER, { recursive: true });
writeFileSync(
  `${FOLDER}/command.cjs`,
  command.outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped),
);
mkdirSync('dist/cli');
writeFileSync(
  COMMAND,
  `#!/usr/bin/env node
import { createRequire } from 'node:module';
createRequire(import.meta.url)('../bundled/node/command.cjs');
`,
);
chmodSync(COMMAND, 0o755);

/**
 * esbuild makes a `var` of every constant, whose value V8 then does not compile in. That adds a
 * fifth to the time of one point.
 * @type {(options: import('esbuild').BuildOptions & { outfile: string }) => Promise<void>}
 */
async function bundle(options) {
  const { outputFiles } = await build({
    ...FOR_NODE,
    ...options,
    define: { ownUrl: 'import.meta.url' },
    format: 'esm',
    write: false,
  });
  const text = outputFiles[0].text.replace(/^var (\w+?)(\d*) = /gm, (line, name, suffix) =>
    VARIABLES.has(name) ? line : `const ${name}${suffix} = `,
  );
  // This refuses an assignment to a constant.
  await build({
    stdin: { contents: text },
    bundle: true,
    external: ['*'],
    write: false,
    logLevel: 'error',
  });
  writeFileSync(options.outfile, text);
}

const VARIABLES = new Set(
  readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.js'))
    .flatMap((path) => [
      ...readFileSync(`dist/${path}`, 'utf8').matchAll(/^(?:export )?let (\w+)/gm),
    ])
    .map(([, name]) => name),
);

// What every entry shares, so that a process has one runtime.
const CORE = ['math', 'runtime', 'subjects/geodetic', 'subjects/frames'].map((folder) =>
  resolve('dist', folder, 'index.js'),
);

/** @type {Record<string, { node: string, default: string }>} */
const { '.': root, ...others } = JSON.parse(readFileSync('package.json', 'utf8')).exports;
const entries = Object.values(others).filter((entry) => entry.node && entry !== others['./crs']);
/** The bundle that holds each module, by its path. */
const homes = new Map(CORE.map((path) => [path, 'core.js']));
for (const entry of entries) homes.set(resolve(entry.default), basename(entry.node));

homes.set(SYSTEMS.module, SYSTEMS.bundle);

const plugins = [onDemand, elsewhere(homes)];
for (const entry of entries)
  await bundle({ entryPoints: [entry.default], outfile: entry.node, plugins });
await bundle({ entryPoints: [SYSTEMS.module], outfile: `${FOLDER}/${SYSTEMS.bundle}`, plugins });
const crs = Object.keys(await import(pathToFileURL(others['./crs'].default).href));
writeFileSync(others['./crs'].node, `export { ${crs.join(', ')} } from './${SYSTEMS.bundle}';\n`);

// The root entry holds the core, since a second module would add a tenth to its import. It may
// export only its own names, so it hands the rest to core.js under a symbol.
const shared = await Promise.all(CORE.map((path) => import(pathToFileURL(path).href)));
const names = [...new Set(shared.flatMap(Object.keys))].join(', ');
writeFileSync(
  `${FOLDER}/core.js`,
  `import { backends as holder } from './index.js';\nexport const { ${names} } = holder[Symbol.for('pelorus.core')]();\n`,
);
const contents = [
  `export * from '${root.default}';`,
  ...CORE.map(
    (path, i) => `import { ${Object.keys(shared[i]).join(', ')} } from ${JSON.stringify(path)};`,
  ),
  `Object.defineProperty(backends, Symbol.for('pelorus.core'), { value: () => ({ ${names} }) });`,
].join('\n');
// Last, since setup.js takes it for the sign of a finished build.
await bundle({ stdin: { contents, resolveDir: '.' }, outfile: root.node });
