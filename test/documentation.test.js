import { expect, test } from 'vitest';
import { blocksIn, filesIn, runExamples, sourceExamples } from './support/examples.js';

const PAGES = ['README.md', ...filesIn('docs', '.md')];

test.each(blocksIn(PAGES, /^```(?:js|ts)\n([^]*?)^```/gm))('the examples in $path', ({ blocks }) =>
  runExamples(blocks),
);

test.each(await sourceExamples())('the examples in $path', async ({ blocks, scope }) => {
  for (const block of blocks) await runExamples([block], scope);
});

test('a wrong example fails', async () => {
  await expect(runExamples(['Math.PI; // 3.1415'])).rejects.toThrow(/3\.1415/);
  await expect(runExamples(['({ a: [1, 2] });\n// { a: [1, 3] }'])).rejects.toThrow(/of 3/);
  await expect(runExamples(['1.2; // 1 m'])).rejects.toThrow();
});
