// Makes the whole page as one file, which opens from a disk or any static host.
//   npm run page
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** @type {(path: string) => string} */
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const PAGE = beside('../../build-page/index.html');

// The page reads files with the command's own readers, which expect a little of Node.
const { outputFiles } = await build({
  entryPoints: [beside('main.ts')],
  bundle: true,
  minify: true,
  write: false,
  tsconfigRaw: {},
  inject: [beside('node/buffer.ts')],
  plugins: [
    {
      name: 'readers',
      setup({ onResolve }) {
        onResolve({ filter: /^node:|\/(load-addon|gunzip)\.js$/ }, () => ({
          path: beside('node/stand-ins.ts'),
        }));
        onResolve({ filter: /^\.\.\/\.\.\/lib\// }, ({ path }) => ({
          path: beside(path.replace('lib', 'dist')),
        }));
      },
    },
  ],
});

const script = outputFiles[0].text;
const template = readFileSync(beside('index.html'), 'utf8').replaceAll('\r\n', '\n');
const style = template.slice(
  template.indexOf('<style>') + '<style>'.length,
  template.indexOf('</style>'),
);
/** @type {(text: string) => string} */
const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(style)}`;

mkdirSync(beside('../../build-page'), { recursive: true });
writeFileSync(
  PAGE,
  template
    .replace('POLICY', policy)
    .replace('NOTICE', () => readFileSync(beside('../../NOTICE'), 'utf8'))
    .replace(/<script>[^]*<\/script>/, () => `<script>${script}</script>`),
);
console.log(`Open ${PAGE}`);
