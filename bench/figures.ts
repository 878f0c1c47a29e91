// npm run figures [-- --check]
// Puts the saved results into the manual: each table between its markers, and the charts.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { errorAgainstTime } from './charts/methods.js';
import { speedBars } from './charts/speed.js';
import { inProject } from './support/native.js';
import { toMarkdown, type Saved, type Table, type TextTable } from './support/report.js';

const MARKED = /<!-- table: (.*) -->\n[^]*?<!-- \/table -->/g;

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });
const read = (path: string): string => readFileSync(inProject(path), 'utf8');

const results = readdirSync(inProject('bench/results')).flatMap((file) => {
  const { machine, tables } = JSON.parse(read(`bench/results/${file}`)) as Saved;
  return tables.map((table) => ({ table, machine, suite: basename(file, '.json') }));
});

function titled(title: string): (typeof results)[number] {
  const result = results.find(({ table }) => table.title === title);
  if (!result) throw new Error(`No saved table is called "${title}"`);
  return result;
}

function markedTable(_: string, title: string): string {
  const { table, machine, suite } = titled(title);
  const caption = `_${title}. ${machine}: \`npm run bench -- ${suite}\`._`;
  return `<!-- table: ${title} -->\n\n${toMarkdown(table)}\n${caption}\n\n<!-- /table -->`;
}

function publish(path: string, text: string): void {
  if (existsSync(inProject(path)) && read(path) === text) return;
  if (!flags.check) return writeFileSync(inProject(path), text);
  console.error(`${path} does not show the saved results: run \`npm run figures\``);
  process.exitCode = 1;
}

for (const page of readdirSync(inProject('docs')).filter((name) => name.endsWith('.md'))) {
  const filepath = inProject(`docs/${page}`);
  const filled = read(`docs/${page}`).replace(MARKED, markedTable);
  publish(`docs/${page}`, await format(filled, { ...(await resolveConfig(filepath)), filepath }));
}
const speed = titled('ecefToGeodetic, 4,096 points a call');
publish('docs/charts/speed.svg', speedBars(speed.table as Table, speed.machine));
const methods = titled('Methods in C++, from -5 to 100 km');
publish('docs/charts/methods.svg', errorAgainstTime(methods.table as TextTable, methods.machine));
