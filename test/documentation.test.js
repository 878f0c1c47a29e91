import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksIn, filesIn, runExamples, sourceExamples } from './support/examples.js';

const ALL_PAGES = ['README.md', ...filesIn('docs', '.md')];
// The reference's examples are the source's.
const PAGES = ALL_PAGES.filter((path) => !path.startsWith('docs/reference'));

test.each(blocksIn(PAGES, /^```(?:js|ts)\n([^]*?)^```/gm))('the examples in $path', ({ blocks }) =>
  runExamples(blocks),
);

test.each(await sourceExamples())('the examples in $path', async ({ blocks, scope }) => {
  for (const block of blocks) await runExamples([block], scope);
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsIn = (path) =>
    readFileSync(path, 'utf8')
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      );
  const dead = blocksIn(ALL_PAGES, /\]\((?!https?:)([^)]+)\)/g).flatMap(({ path, blocks }) =>
    blocks.filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
    }),
  );
  expect(dead).toEqual([]);
});

test('no link leaves what is installed', () => {
  const installed = [...JSON.parse(readFileSync('package.json', 'utf8')).files, 'README.md'];
  const targets = blocksIn(ALL_PAGES, /\]\((?!https?:|#)([^)#]+)/g).flatMap(({ path, blocks }) =>
    blocks.map((link) => join(dirname(path), link)),
  );
  expect(
    targets.filter((target) => !installed.includes(target.split('/')[0]) || !existsSync(target)),
  ).toEqual([]);
});

test("the manual's index has every page", () => {
  const index = readFileSync('docs/README.md', 'utf8');
  expect(PAGES.filter((path) => !index.includes(`${basename(path)})`))).toEqual([]);
});

test('a wrong example fails', async () => {
  await expect(runExamples(['Math.PI; // 3.1415'])).rejects.toThrow(/3\.1415/);
  await expect(runExamples(['({ a: [1, 2] });\n// { a: [1, 3] }'])).rejects.toThrow(/of 3/);
  await expect(runExamples(['1.2; // 1 m'])).rejects.toThrow();
});
