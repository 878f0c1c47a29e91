// The library's source as the compiler sees it: symbols, their types and their comments.
import ts from 'typescript';
import type { Field } from './model.js';

const config = ts.getParsedCommandLineOfConfigFile('tsconfig.build.json', undefined, {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic: () => undefined,
});
if (!config) throw new Error('Cannot read tsconfig.build.json');
export const program = ts.createProgram(config.fileNames, config.options);
export const checker = program.getTypeChecker();

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const descriptionOf = (symbol: ts.Symbol): string =>
  oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

export const tagsOf = (symbol: ts.Symbol, name: string): string[] =>
  symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map((tag) => ts.displayPartsToString(tag.text));

export function exportsOf(module: ts.Symbol): [name: string, symbol: ts.Symbol][] {
  return checker
    .getExportsOfModule(module)
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ]);
}

export const isCallable = (symbol: ts.Symbol): boolean =>
  checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;

export const typeText = (type: ts.Type): string =>
  checker
    .typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    )
    .replaceAll('"', "'")
    .replace(/<ArrayBuffer(?:Like)?>| \| undefined(?=;)/g, '')
    .replaceAll('; }', ' }');

/** The public members that the library declares, of a type or of any type in a union. */
export function membersOf(type: ts.Type): ts.Symbol[] {
  const members = (type.isUnion() ? type.types : [type]).flatMap((part) => part.getProperties());
  return members.filter(
    ({ name, declarations = [] }, i) =>
      !/^(?:#|__)/.test(name) &&
      members.findIndex((other) => other.name === name) === i &&
      !declarations.some((node) => node.getSourceFile().fileName.includes('node_modules')),
  );
}

export function fieldOf(symbol: ts.Symbol): Field {
  const isOptional = Boolean(symbol.flags & ts.SymbolFlags.Optional);
  const type = checker.getTypeOfSymbol(symbol);
  return {
    name: symbol.name,
    type: typeText(type).replace(isOptional ? / \| undefined$/ : '', ''),
    isOptional,
    description: descriptionOf(symbol),
  };
}
