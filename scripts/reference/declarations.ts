// A row function's declaration in words. Its type says nothing of units.
import { Signature } from '../../lib/runtime/declare/signature.js';
import {
  FINITE,
  isQuantity,
  type AnyQuantity,
  type Declaration,
  type Varying,
} from '../../lib/runtime/index.js';

export interface Description {
  /** As a function's type. */
  readonly usage: string;
  /** Lines of Markdown. */
  readonly facts: readonly string[];
  readonly options: readonly string[];
  readonly errors: readonly string[];
  /** It also throws for reasons that only its comment can give. */
  readonly hasOtherErrors: boolean;
}

const UNITS = { angle: 'degrees', length: 'metres', area: 'square metres', none: '' };
const UNITS_IN_NAMES = Object.entries({
  knots: /Kt$/,
  feet: /Ft$/,
  'nautical miles': /Nm$/,
  '°C': /[a-z]C$/,
  hectopascals: /Hpa$/,
  'inches of mercury': /InHg$/,
  'degrees per second': /DegS$/,
  'kg/m³': /KgM3$/,
});

const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('"', "'");
const shown = (bound: number): number => Number(bound.toPrecision(7));

function unitOf(name: string, { dimension }: AnyQuantity): string {
  if (dimension === 'length' && /^v(?:[xyz]|[A-Z]\w+)$|^speed$/.test(name))
    return 'metres per second';
  return UNITS[dimension] || (UNITS_IN_NAMES.find(([, ending]) => ending.test(name))?.[0] ?? '');
}

function domainOf({ min, max, expected, fallback }: AnyQuantity): string[] {
  const least = min > -FINITE ? `at least ${shown(min)}` : '';
  const bounds = max < FINITE ? `from ${shown(min)} to ${shown(max)}` : least;
  return [expected ?? bounds, fallback === undefined ? '' : `${fallback} by default`];
}

/** Names that have the same said of them stand together. */
function grouped(entries: readonly (readonly [name: string, words: string[]])[]): string {
  const groups = new Map<string, string[]>();
  for (const [name, words] of entries) {
    const said = words.filter(Boolean).join(', ');
    groups.set(said, [...(groups.get(said) ?? []), name]);
  }
  return [...groups].map(([said, names]) => code(names) + (said && ` (${said})`)).join('; ');
}

function resultOf(
  { declaration, results, arrays, widths, outputs, packing }: Signature,
  name: string,
): [type: string, words: string] {
  if (!declaration.outputs || isQuantity(declaration.outputs))
    return ['number', `a number${unitOf(name, outputs[0]).replace(/^./, ' in $&')}`];
  if (arrays)
    return [
      `{ ${arrays.join(', ')} }`,
      grouped(arrays.map((key, i) => [key, [`${widths[i]} numbers per row, flat`]])),
    ];
  if (!results) return ['Float64Array', `${widths[0]} numbers per row, flat`];
  const fields = grouped(results.keys.map((key, i) => [key, [unitOf(key, outputs[i])]]));
  const record = `{ ${results.keys.join(', ')} }`;
  return packing
    ? [`${record} | Float64Array`, `${fields}; flat if its arguments are`]
    : [record + (declaration.partial ? ' | null' : ''), fields];
}

function keysOf(fields: Readonly<Record<string, Varying>>): string[] {
  const choices = Object.keys(fields).filter((key) => fields[key].presence === 'oneOf');
  const others = Object.entries(fields)
    .filter(([key]) => !choices.includes(key))
    .map(([key, { fallback, presence }]) =>
      fallback === undefined && !presence ? key : `${key}?`,
    );
  return choices.length > 0 ? [choices.join(' | '), ...others] : others;
}

function errorsOf({ packing, inputs, arguments: list }: Signature): string[] {
  if (packing) {
    const domain = list[0].packed?.domain ?? 'finite';
    return [`RangeError unless a single row is ${domain}.`];
  }
  const quantities = inputs.map(({ quantity }) => quantity);
  const causes = [
    quantities.every(({ max }) => max < Infinity) && 'infinite',
    quantities.some(({ min, max }) => min > -FINITE || max < FINITE) && 'outside the limits above',
  ].filter(Boolean);
  if (causes.length === 0) return [];
  return [`RangeError for a single row with a value that is ${causes.join(' or ')}.`];
}

export function describe(given: object, name: string): Description {
  const declaration = given as Declaration;
  const { inputs, objection, refuse, variant } = declaration;
  const signature = new Signature(declaration);
  const settings = Object.entries<readonly unknown[]>(variant?.settings ?? {});
  const keys = inputs && [...keysOf(inputs), ...settings.map(([key]) => `${key}?`)];
  const named = (declaration.arguments ?? []).flatMap(Object.keys);
  const takes = signature.arguments.flatMap(
    ({ name: own, at, keys: fields, packed, access }): [string, string[]][] =>
      packed
        ? [
            [
              own,
              [
                access
                  ? `\`{ ${fields.join(', ')} }\`, or flat`
                  : `${packed.width} numbers per row, flat`,
              ],
            ],
          ]
        : signature.inputs
            .slice(at, at + fields.length)
            .map(({ name: key, quantity }) => [
              key,
              [unitOf(key, quantity), ...domainOf(quantity)],
            ]),
  );
  for (const [key, choices] of settings)
    takes.push([key, [`${choices.map(literal).join(' or ')}, ${literal(choices[0])} by default`]]);
  const [type, gives] = resultOf(signature, name);
  return {
    usage: `(${[...(keys ? [`{ ${keys.join(', ')} }`] : []), ...named, 'options?'].join(', ')}) => ${type}`,
    facts: [`**Takes** ${grouped(takes)}.`, `**Returns** ${gives}.`],
    options: signature.optionNames,
    errors: errorsOf(signature),
    hasOtherErrors: Boolean(objection ?? refuse),
  };
}
