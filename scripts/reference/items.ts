// An entry's exports and the methods of what they return, with all that the source says of each.
import ts from 'typescript';
import { preparerOf } from '../../lib/runtime/declare/job.js';
import { describe } from './declarations.js';
import type { Field, Item } from './model.js';
import { checker, descriptionOf, exportsOf, fieldOf, isCallable } from './program.js';
import { membersOf, oneLine, program, tagsOf, typeText } from './program.js';

/** The arguments whose fields are listed as options. */
const NAMED_ARGUMENTS = /^(?:options|request|parameters|definition|spacing|datums)$/;

interface Parameter {
  readonly name: string;
  readonly type: ts.Type;
  readonly isOptional: boolean;
}

/** A rest parameter that is a tuple counts as its elements. */
function parametersOf(signature: ts.Signature): Parameter[] {
  return signature.parameters.flatMap((symbol): Parameter | Parameter[] => {
    const type = checker.getTypeOfSymbol(symbol);
    const node = symbol.valueDeclaration as ts.ParameterDeclaration;
    if (!node.dotDotDotToken || !checker.isTupleType(type))
      return { name: symbol.name, type, isOptional: checker.isOptionalParameter(node) };
    const { labeledElementDeclarations = [], elementFlags } = (type as ts.TupleTypeReference)
      .target;
    return checker.getTypeArguments(type as ts.TypeReference).map((element, i) => ({
      name: labeledElementDeclarations[i]?.name.getText() ?? 'value',
      type: element,
      isOptional: Boolean(elementFlags[i] & ts.ElementFlags.Optional),
    }));
  });
}

function optionsIn({ name, type }: Parameter): Field[] {
  return NAMED_ARGUMENTS.test(name) ? membersOf(checker.getNonNullableType(type)).map(fieldOf) : [];
}

/** An option of several overloads may be what it is in any of them. */
function merged(options: readonly Field[]): Field[] {
  return [...new Set(options.map(({ name }) => name))].map((name) => {
    const forms = options.filter((option) => option.name === name);
    const types = forms.flatMap(({ type }) => (/^'[^(]*$/.test(type) ? type.split(' | ') : type));
    return {
      name,
      type: [...new Set(types)].join(types[0].includes('=>') ? ', or ' : ' | '),
      isOptional: forms.some(({ isOptional }) => isOptional),
      description: forms.findLast(({ description }) => description)?.description ?? '',
    };
  });
}

/** A row function's type has the arguments and the result of a single row. */
function rowUsageOf(type: ts.Type): string | undefined {
  if (type.getSymbol()?.name !== 'RowFunction') return undefined;
  const [row, result] = checker.getTypeArguments(type as ts.TypeReference).map(typeText);
  return `(${row.slice(1, -1)}, options?) => ${result}`;
}

/** What a type parameter, or a result that depends on one, can be. */
const widest = (type: ts.Type): ts.Type =>
  (type.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : type) ?? type;

function usageOf(signature: ts.Signature): string {
  const parameters = parametersOf(signature).map((parameter) => {
    const { name, type, isOptional } = parameter;
    const label = isOptional ? `${name}?` : name;
    if (name === 'options' || optionsIn(parameter).length > 0) return label;
    return `${label}: ${typeText(widest(type)).replace(/ \| undefined$/, '')}`;
  });
  return `(${parameters.join(', ')}) => ${typeText(widest(signature.getReturnType()))}`;
}

function itemOf(symbol: ts.Symbol, name: string, value?: unknown): Item {
  const type = checker.getTypeOfSymbol(symbol);
  const isClass = type.getConstructSignatures().length > 0;
  // A class that only inherits the constructor of `Error` is for `instanceof`.
  const signatures = [...type.getConstructSignatures(), ...type.getCallSignatures()].filter(
    ({ declaration }) =>
      !declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
  );
  const parameters = signatures.flatMap(parametersOf);
  const options = merged(parameters.flatMap(optionsIn));

  const preparer = preparerOf(value);
  const declared = preparer && describe(preparer.declaration, symbol.name);
  // `@usage` is for a function whose declaration or type does not say it well.
  const given = tagsOf(symbol, 'usage').map((usage) => usage.slice(1, -1));
  const isDeclared = declared && given.length === 0;
  const rowUsage = declared?.usage ?? rowUsageOf(type);
  const usages = given.length > 0 ? given : rowUsage ? [rowUsage] : signatures.map(usageOf);
  const thrown = tagsOf(symbol, 'throws').map(oneLine);
  const errors = [...(isDeclared ? declared.errors : []), ...thrown];
  const description = descriptionOf(symbol);
  const [example = ''] = tagsOf(symbol, 'example');

  const needsErrors = isDeclared ? declared.hasOtherErrors : parameters.length > 0;
  const faults = [
    !description && 'has no description',
    !example && signatures.length > 0 && 'has no @example',
    needsErrors && thrown.length === 0 && 'has no @throws',
    thrown.some((text) => !/^\w*Error /.test(text)) && 'has a @throws that names no class',
    ...options.map((option) => !option.description && `does not describe \`${option.name}\``),
    ...(declared?.options ?? []).map(
      (key) => !options.some((option) => option.name === key) && `has no type for \`${key}\``,
    ),
  ].filter((fault) => fault !== false);

  return {
    name,
    usage: [...new Set(usages)].map((usage) => `${isClass ? 'new ' : ''}${name}${usage}`),
    description,
    facts: isDeclared ? declared.facts : [],
    options,
    errors,
    example,
    faults,
  };
}

/** Several functions may return one type, whose methods follow the first of them. */
const listed = new Set<ts.Node>();

function methodsOf(symbol: ts.Symbol): Item[] {
  const type = checker.getTypeOfSymbol(symbol);
  return [...type.getCallSignatures(), ...type.getConstructSignatures()]
    .flatMap((signature) => membersOf(checker.getNonNullableType(signature.getReturnType())))
    .filter(isCallable)
    .flatMap((method) => {
      const node = method.declarations?.[0];
      const owner = node && ts.getNameOfDeclaration(node.parent as ts.Declaration);
      if (!owner || listed.has(node)) return [];
      listed.add(node);
      return itemOf(method, `${owner.getText()}.${method.name}`);
    });
}

/** `values` is the module as it runs, for the declarations of its row functions. */
export function itemsIn(module: ts.Symbol, values: unknown, prefix = ''): Item[] {
  return exportsOf(module).flatMap(([key, symbol]) => {
    const value = (values as Record<string, unknown>)[key];
    if (symbol.flags & ts.SymbolFlags.ValueModule) return itemsIn(symbol, value, `${key}.`);
    if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
    return [itemOf(symbol, prefix + key, value), ...(preparerOf(value) ? [] : methodsOf(symbol))];
  });
}
