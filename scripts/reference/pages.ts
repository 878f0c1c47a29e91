// The reference as Markdown: an index, a page for each entry, and one for the types.
import type { Entry, Field, Item, NamedType } from './model.js';
import { typeNamesIn } from './types.js';

/** An option that this many functions on a page take is described in full only at its top. */
const SHARED_BY = 4;

const anchorOf = (heading: string): string => heading.replaceAll('.', '').toLowerCase();
const fileOf = ({ name }: Entry): string => `${name.replace('pelorus/', '')}.md`;
const block = (code: string): string => (code ? `\`\`\`js\n${code}\n\`\`\`` : '');
const list = (lines: readonly string[], indent = ''): string =>
  lines.map((line) => `${indent}- ${line}`).join('\n');
const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');
// A full stop after an initial does not end a sentence.
const firstSentence = (text: string): string => text.split(/(?<!\b[A-Z])\.(?: |$)/)[0];

function typeLinks(texts: readonly string[], types: readonly NamedType[]): string {
  const names = texts.flatMap(typeNamesIn);
  return types
    .filter(({ name }) => names.includes(name))
    .map(({ name }) => `[${name}](types.md#${anchorOf(name)})`)
    .join(', ');
}

function fieldLine({ name, type, isOptional, description }: Field): string {
  // The type of `out` follows the call's arguments.
  const label = name === 'out' ? 'out?' : `${name}${isOptional ? '?' : ''}: ${type}`;
  return `\`${label}\`${description && ` — ${description}`}`;
}

function sharedOptions(items: readonly Item[]): string[] {
  const lines = items.flatMap(({ options }) => options.map(fieldLine));
  const isShared = (line: string): boolean =>
    lines.filter((other) => other === line).length >= SHARED_BY;
  return [...new Set(lines)].filter(isShared).sort();
}

function optionLines({ options }: Item, shared: readonly string[]): string {
  const own = options.map(fieldLine).filter((line) => !shared.includes(line));
  const brief = options
    .filter((option) => shared.includes(fieldLine(option)))
    .map(({ name, description }) => {
      const summary = firstSentence(description).replace(/^[A-Z](?![A-Z])/, (a) => a.toLowerCase());
      return `\`${name}\`: ${summary}`;
    })
    .sort();
  const common = brief.length > 0 ? ` ([shared](#shared-options)) ${brief.join('; ')}.` : '';
  return options.length > 0 ? `**Options**${common}\n${list(own, '  ')}`.trim() : '';
}

function section(item: Item, shared: readonly string[], types: readonly NamedType[]): string {
  const { name, usage, description, facts, options, errors, example } = item;
  const thrown = errors.map((error) => error.replace(/^\w+/, '`$&`')).join(' ');
  const own = options.filter((option) => !shared.includes(fieldLine(option)));
  const links = typeLinks(
    [...usage.map((line) => line.replace(name, '')), ...own.map(({ type }) => type)],
    types,
  );
  const lines = [
    ...facts,
    optionLines(item, shared),
    usage.length > 0 ? `**Throws** ${thrown || 'nothing of its own.'}` : '',
    links && `**Types** ${links}.`,
  ];
  return paragraphs(
    `## ${name}`,
    block(usage.join('\n')),
    description,
    list(lines.filter(Boolean)),
    block(example),
  );
}

function entryPage(entry: Entry, types: readonly NamedType[]): string {
  const shared = sharedOptions(entry.items);
  return paragraphs(
    `# ${entry.name}`,
    entry.description,
    `[Index](README.md#${entry.name.replace('/', '')}) · [How to read this page](README.md#how-to-read-it) · [Types](types.md)`,
    shared.length > 0 ? `## Shared options\n\n${list(shared)}` : '',
    ...entry.items.map((item) => section(item, shared, types)),
  );
}

function indexPage(preface: string, entries: readonly Entry[]): string {
  const lines = (entry: Entry): string[] =>
    entry.items.map(
      ({ name, description }) =>
        `[${name}](${fileOf(entry)}#${anchorOf(name)}): ${firstSentence(description)}.`,
    );
  return paragraphs(
    preface.trim(),
    '## Entries',
    list(
      entries.map(
        ({ name, description }) =>
          `[${name}](#${name.replace('/', '')}): ${firstSentence(description)}.`,
      ),
    ),
    ...entries.map((entry) =>
      paragraphs(`## ${entry.name}`, list(lines(entry)) || entry.description),
    ),
  );
}

function typesPage(types: readonly NamedType[]): string {
  return paragraphs(
    '# Types',
    'The types of the arguments and results in [the reference](README.md).',
    ...types.map(({ name, description, definition, fields }) => {
      const others = types.filter((type) => type.name !== name);
      const links = typeLinks([definition ?? '', ...fields.map(({ type }) => type)], others);
      return paragraphs(
        `## ${name}`,
        description,
        definition ? `\`${definition}\`` : list(fields.map(fieldLine)),
        links && `See ${links}.`,
      );
    }),
  );
}

/** By file name. An entry that exports nothing has only its place in the index. */
export function pagesOf(
  preface: string,
  entries: readonly Entry[],
  types: readonly NamedType[],
): Map<string, string> {
  const pages = entries
    .filter(({ items }) => items.length > 0)
    .map((entry) => [fileOf(entry), entryPage(entry, types)]);
  pages.push(['README.md', indexPage(preface, entries)], ['types.md', typesPage(types)]);
  return new Map(pages.map(([file, text]) => [file, `${text}\n`]));
}
