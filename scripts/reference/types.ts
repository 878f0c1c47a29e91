// The types that the reference names, and those that they name in turn.
import ts from 'typescript';
import type { NamedType } from './model.js';
import { checker, descriptionOf, exportsOf, fieldOf, isCallable } from './program.js';
import { membersOf, oneLine, program } from './program.js';

export const typeNamesIn = (text: string): string[] => text.match(/(?<!')\b[A-Z]\w+/g) ?? [];

const isGeneric = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => 'typeParameters' in node && node.typeParameters);

function typeOf(name: string, symbol: ts.Symbol): NamedType {
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  const members = alias ? [] : membersOf(checker.getDeclaredTypeOfSymbol(symbol));
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const isChoice = type.isUnion() && type.types.every((part) => part.isStringLiteral());
  const written = isChoice
    ? type.types.map((part) => checker.typeToString(part)).join(' | ')
    : alias?.type.getText();
  return {
    name,
    description: descriptionOf(symbol),
    definition: written && oneLine(written).replace(/^\| /, '').replaceAll('"', "'"),
    fields: members.map((member) => ({
      ...fieldOf(member),
      ...(isCallable(member) && { type: 'function' }),
    })),
  };
}

/** Generic types are listed only if they are public, since the rest say nothing to a reader. */
export function typesNamedIn(texts: readonly string[], entries: readonly ts.Symbol[]): NamedType[] {
  const modules = program
    .getRootFileNames()
    // Where two files export one name, the runtime's is the one that signatures use.
    .toSorted((a, b) => +a.includes('lib/runtime/') - +b.includes('lib/runtime/'))
    .flatMap((path) => program.getSourceFile(path) ?? [])
    .flatMap((file) => checker.getSymbolAtLocation(file) ?? []);
  const known = new Map(
    [
      ...modules.flatMap(exportsOf).filter(([, symbol]) => !isGeneric(symbol)),
      ...entries.flatMap(exportsOf),
    ].filter(
      ([, { flags }]) =>
        flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias) &&
        !(flags & ts.SymbolFlags.Value),
    ),
  );
  // Options are listed with the functions that take them.
  const exported = entries
    .flatMap(exportsOf)
    .map(([name]) => name)
    .filter((name) => !/(?:Options?|Request|Definition|Conversion|Function|Sampler)$/.test(name));
  const types: NamedType[] = [];
  const names = new Set([...texts.flatMap(typeNamesIn), ...exported]);
  for (const name of names) {
    const symbol = known.get(name);
    if (!symbol) continue;
    const type = typeOf(name, symbol);
    types.push(type);
    if (isGeneric(symbol) && type.definition) continue;
    for (const text of [type.definition ?? '', ...type.fields.map((field) => field.type)])
      for (const other of typeNamesIn(text)) names.add(other);
  }
  return types.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
