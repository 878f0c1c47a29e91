// The "flat arrays of items" convention: checks the operands of a call and runs its kernel.
import {
  countRows,
  isColumn,
  isFloat64Array,
  operandList,
  refuseOverlap,
  toColumn,
  toOutput,
} from '../backend/columns.js';
import { checkChoice, outOfRange, wrongType } from '../backend/errors.js';
import { runRows, type Kernel, type Twin } from '../backend/kernel.js';
import type { BackendOption, Options, OutOption } from '../backend/options.js';
import { chooseEngine } from '../backend/select.js';

export interface RotationOptions<Result = Float64Array> extends BackendOption, OutOption<Result> {}

export interface MatrixOptions<Result = Float64Array> extends RotationOptions<Result> {
  /** The order of every matrix, in and out. three.js and gl-matrix are column-major. */
  layout?: 'row-major' | 'column-major';
}

export interface Operand {
  readonly name: string;
  readonly width: number;
}

export interface ItemFunction {
  readonly kernel: Kernel;
  readonly inputs: readonly Operand[];
  readonly outputs: readonly Operand[];
  /** What an item must be to have an answer. */
  readonly domain: string;
  // A single item goes through these, so that nothing is allocated.
  readonly itemIn: readonly Float64Array[];
  readonly itemOut: readonly Float64Array[];
}

interface Definition {
  /** The name of the native kernel, if there is one. */
  readonly name?: string;
  readonly twin: Twin;
  /** The width of each argument, by its name. */
  readonly inputs: Readonly<Record<string, number>>;
  /** The width of the result, or of each by its name. */
  readonly output: number | Readonly<Record<string, number>>;
  readonly domain?: string;
}

export function itemFunction({
  name,
  twin,
  inputs,
  output,
  domain = 'finite',
}: Definition): ItemFunction {
  const operands = (widths: Readonly<Record<string, number>>, prefix = ''): Operand[] =>
    Object.entries(widths).map(([key, width]) => ({ name: prefix + key, width }));
  const outputs =
    typeof output === 'number'
      ? operands({ 'options.out': output })
      : operands(output, 'options.out.');
  const inputWidths = Object.values(inputs);
  return {
    kernel: { name, twin, inputWidths },
    inputs: operands(inputs),
    outputs,
    domain,
    itemIn: operandList(inputWidths.length, (i) => new Float64Array(inputWidths[i])),
    itemOut: operandList(outputs.length, (i) => new Float64Array(outputs[i].width)),
  };
}

export const PLAIN_OPTIONS = ['out', 'backend'];
export const MATRIX_OPTIONS = ['out', 'backend', 'layout'];
export const NO_PARAMETERS: readonly number[] = [];

const ROW_MAJOR: readonly number[] = [1];
const COLUMN_MAJOR: readonly number[] = [-1];

/** Kernels are told the layout by a sign, which they put on the skew part of a matrix. */
export function layoutParameters({ layout }: Options): readonly number[] {
  if (layout === undefined || layout === 'row-major') return ROW_MAJOR;
  if (layout !== 'column-major')
    checkChoice('options.layout', layout, ['row-major', 'column-major']);
  return COLUMN_MAJOR;
}

/** Copies an argument to `item`, if it is exactly one item of numbers. */
function takeItem(value: unknown, item: Float64Array): boolean {
  if (isFloat64Array(value)) {
    if (value.length !== item.length) return false;
    for (let i = 0; i < item.length; i++) item[i] = value[i];
    return true;
  }
  if (!isColumn(value) || value.length !== item.length) return false;
  for (let i = 0; i < item.length; i++) {
    const element: unknown = value[i];
    if (typeof element !== 'number') return false;
    item[i] = element;
  }
  return true;
}

/** Computes the item in `f.itemIn`. NaN that did not come from a NaN means that it has no answer. */
function runItem(f: ItemFunction, parameters: readonly number[]): void {
  f.kernel.twin(f.itemIn, f.itemOut, 1, parameters);
  if (Number.isNaN(f.itemOut[0][0])) refuseUnlessMissing(f);
}

function refuseUnlessMissing({ inputs, itemIn, domain }: ItemFunction): void {
  if (itemIn.some((item) => item.includes(NaN))) return;
  const names = inputs.map(({ name }) => name).join(' and ');
  const received = itemIn.map((item) => `[${item.join(', ')}]`).join(' and ');
  throw new RangeError(`Expected ${names} to be ${domain}, but received ${received}`);
}

function giveItem(item: Float64Array, output: Float64Array): Float64Array {
  for (let i = 0; i < item.length; i++) output[i] = item[i];
  return output;
}

function mapArrays(
  f: ItemFunction,
  values: readonly unknown[],
  outs: readonly unknown[],
  parameters: readonly number[],
  backend: unknown,
): Float64Array[] {
  const inputs = operandList(f.inputs.length, (i) => toColumn(f.inputs[i].name, values[i]));
  const counts = f.inputs.map(({ name, width }, i) => countRows(name, inputs[i], width));
  const count = counts.find((items) => items !== 1) ?? 1;
  const odd = counts.findIndex((items) => items !== 1 && items !== count);
  if (odd >= 0) {
    const expected = `1, or ${count} as in ${f.inputs[counts.indexOf(count)].name}`;
    throw outOfRange(`the number of items in ${f.inputs[odd].name}`, expected, counts[odd]);
  }
  const outputs = operandList(f.outputs.length, (i) =>
    toOutput(f.outputs[i].name, outs[i], count * f.outputs[i].width),
  );
  if (outs[0] !== undefined) refuseOverlap(inputs, outputs);
  if (count !== 1) {
    runRows(f.kernel, chooseEngine(backend), inputs, outputs, count, parameters);
    return outputs;
  }
  inputs.forEach((input, i) => f.itemIn[i].set(input));
  runItem(f, parameters);
  return outputs.map((output, i) => giveItem(f.itemOut[i], output));
}

/** Applies `f` to up to three flat arrays. An array of one item stands for every item. */
export function mapItems(
  f: ItemFunction,
  parameters: readonly number[],
  { out, backend }: Options,
  first: unknown,
  second?: unknown,
  third?: unknown,
): Float64Array {
  const { itemIn, itemOut } = f;
  if (backend !== undefined) chooseEngine(backend);
  const single =
    takeItem(first, itemIn[0]) &&
    (itemIn.length < 2 || takeItem(second, itemIn[1])) &&
    (itemIn.length < 3 || takeItem(third, itemIn[2]));
  if (!single) return mapArrays(f, [first, second, third], [out], parameters, backend)[0];
  const output = toOutput('options.out', out, itemOut[0].length);
  runItem(f, parameters);
  return giveItem(itemOut[0], output);
}

export interface MatricesAndDerivatives {
  matrices: Float64Array;
  derivatives: Float64Array;
}

/** As `mapItems`, for the one function with two results. */
export function mapItemsToBoth(
  f: ItemFunction,
  parameters: readonly number[],
  { out, backend }: Options,
  vectors: unknown,
): MatricesAndDerivatives {
  if (backend !== undefined) chooseEngine(backend);
  if (out === undefined) {
    const results = mapArrays(f, [vectors], [], parameters, backend);
    return { matrices: results[0], derivatives: results[1] };
  }
  const { matrices, derivatives } = (out ?? {}) as Partial<MatricesAndDerivatives>;
  if (!isFloat64Array(matrices)) throw wrongType(f.outputs[0].name, 'a Float64Array', matrices);
  if (!isFloat64Array(derivatives))
    throw wrongType(f.outputs[1].name, 'a Float64Array', derivatives);
  const fits = matrices.length === 9 && derivatives.length === 27;
  if (fits && matrices.buffer !== derivatives.buffer && takeItem(vectors, f.itemIn[0])) {
    runItem(f, parameters);
    giveItem(f.itemOut[0], matrices);
    giveItem(f.itemOut[1], derivatives);
  } else {
    mapArrays(f, [vectors], [matrices, derivatives], parameters, backend);
  }
  return out as MatricesAndDerivatives;
}
