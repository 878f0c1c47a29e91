// npm run reference [-- --check]
// Writes docs/reference. Fails if a function lacks a description, an example or its errors, or if
// one of its options has no description.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type ts from 'typescript';
import { itemsIn } from './items.js';
import type { Entry } from './model.js';
import { pagesOf } from './pages.js';
import { checker, oneLine, program } from './program.js';
import { typesNamedIn } from './types.js';

const FOLDER = 'docs/reference';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });
const read = (path: string): string => readFileSync(path, 'utf8');
const { exports } = JSON.parse(read('package.json')) as {
  exports: Record<string, { types?: string }>;
};

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const entries: Entry[] = [];
const modules: ts.Symbol[] = [];
for (const [path, { types }] of Object.entries(exports)) {
  if (!types) continue;
  const name = `pelorus${path.slice(1)}`;
  const file = program.getSourceFile(types.replace(/^\.\/dist(.*)\.d\.ts$/, 'lib$1.ts'));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`Cannot find the source of ${name}`);
  const description = oneLine(/^(?:\/\/.*\n)*/.exec(file.text)?.[0].replace(/^\/\//gm, '') ?? '');
  if (!description) fail(`${file.fileName} does not start with a comment that describes it`);
  const items = itemsIn(module, await import(name));
  for (const item of items) for (const fault of item.faults) fail(`${name}: ${item.name} ${fault}`);
  entries.push({ name, description, items });
  modules.push(module);
}

const named = entries
  .flatMap(({ items }) => items)
  .flatMap(({ usage, options }) => [
    ...usage,
    ...options.filter(({ name }) => name !== 'out').map(({ type }) => type),
  ]);
const pages = pagesOf(read('scripts/reference/preface.md'), entries, typesNamedIn(named, modules));

if (flags.check) {
  const files = readdirSync(FOLDER);
  if (
    files.length !== pages.size ||
    files.some((file) => read(`${FOLDER}/${file}`) !== pages.get(file))
  )
    fail(`${FOLDER} is out of date: run \`npm run reference\``);
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of pages) writeFileSync(`${FOLDER}/${file}`, text);
}
