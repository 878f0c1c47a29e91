// Every name here is promised for good. Add to the list; never take from it.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { fixture } from './support/data.js';

const PROMISED = JSON.parse(readFileSync(fixture('exports.json'), 'utf8'));
const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => [`pelorus${path.slice(1)}`, types]);

const program = ts.createProgram(
  entries.map(([, types]) => types),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

/** The members of a namespace, a record of constants or a class. */
function membersOf(value) {
  if (typeof value === 'object') return Object.keys(value);
  if (!/^class/.test(value)) return [];
  const names = [value, value.prototype].flatMap(Object.getOwnPropertyNames);
  return names.filter((name) => !['length', 'name', 'prototype', 'constructor'].includes(name));
}

test('the entries are the promised ones', () => {
  expect(entries.map(([name]) => name)).toEqual(Object.keys(PROMISED));
});

test.each(entries)('%s exports the promised names, and no others', async (entry, types) => {
  const values = await import(entry);
  const declared = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(types)),
  );
  const names = [
    ...declared.filter(({ name }) => !(name in values)).map(({ name }) => `type ${name}`),
    ...Object.entries(values).flatMap(([name, value]) => [
      name,
      ...membersOf(value).map((member) => `${name}.${member}`),
    ]),
  ];
  expect(names.sort()).toEqual(PROMISED[entry]);
});
