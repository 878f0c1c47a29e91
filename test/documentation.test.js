import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runExamples } from './support/examples.js';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const withExamples = (paths, pattern) =>
  paths
    .map((path) => [
      path,
      [...readFileSync(path, 'utf8').matchAll(pattern)].map((match) => match[1]),
    ])
    .filter(([, blocks]) => blocks.length > 0);

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));

test.each(withExamples(['README.md', ...filesIn('docs', '.md')], /^```(?:js|ts)\n([^]*?)^```/gm))(
  'the examples in %s',
  (_, blocks) => runExamples(blocks),
);

test.each(withExamples(filesIn('lib', '.ts'), /@example\n([^]*?)\*\//g))(
  'the examples in %s',
  async (path, blocks) => {
    const subject = path.split('/')[1];
    const entry = `pelorus/${subject}`;
    const scope = {
      ...(await import('pelorus')),
      ...(entries[`./${subject}`] && (await import(entry))),
    };
    for (const block of blocks) await runExamples([block.replace(/^ *\* ?/gm, '')], scope);
  },
);

test('a wrong example fails', async () => {
  await expect(runExamples(['Math.PI; // 3.1415'])).rejects.toThrow(/3\.1415/);
  await expect(runExamples(['({ a: [1, 2] });\n// { a: [1, 3] }'])).rejects.toThrow(/of 3/);
  await expect(runExamples(['1.2; // 1 m'])).rejects.toThrow();
});
