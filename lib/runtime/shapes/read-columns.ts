// Any shape as whole columns, for reductions. They may be the caller's own, so must not be changed.
import { isColumn, isFloat64Array, type Column, type Floats } from '../check/columns.js';
import { wrongType } from '../check/errors.js';
import { copyIn, View } from '../engines/view.js';
import { countRows, FlatField, layOut, ListField, readArgument } from './arguments.js';
import type { Argument, FieldData } from './arguments.js';
import { plainUnits, type Input } from './field.js';
import { gatherer } from './gather.js';
import { NUMBER, type AnyQuantity, type Fields, type Packed } from './quantity.js';
import { isRecords, isStrided, type Records, type Strided } from './shapes.js';

/** One column, in any shape. */
export type Values = Column | Strided | Records;

export interface WholeColumns {
  /** One for each field, with no check of bounds. */
  readonly columns: readonly Float64Array[];
  readonly length: number;
  /** Of each field that came as one number. */
  readonly numbers: readonly (number | undefined)[];
  readonly isFlat: boolean;
}

// Laying an argument out costs as much as a short call, so each kind's latest is kept.
const layouts = new WeakMap<object, { argument: Argument; inputs: Input[] }>();

function layoutFor(
  name: string,
  kind: Fields | AnyQuantity | Packed,
): { argument: Argument; inputs: Input[] } {
  let layout = layouts.get(kind);
  if (layout?.argument.name !== name) {
    const inputs: Input[] = [];
    layouts.set(kind, (layout = { argument: layOut(name, kind, 0, inputs), inputs }));
  }
  return layout;
}

export function readRows(
  name: string,
  kind: Fields | AnyQuantity | Packed,
  given: unknown,
  quarterTurn = 90,
): WholeColumns {
  const { argument, inputs } = layoutFor(name, kind);
  const data = new Array<FieldData>(inputs.length);
  const isFlat = readArgument(argument, inputs, given, 1, data);
  const count = countRows(inputs, data);
  const numbers = data.map((field) => (typeof field === 'number' ? field : undefined));
  const shape = { length: count, numbers, isFlat };
  if (data[0] instanceof ListField) {
    const table = new Float64Array(count * inputs.length);
    gatherer(data[0], inputs, plainUnits(quarterTurn), table, 0, count)(0, count);
    return { columns: inputs.map((_, f) => table.subarray(f * count, (f + 1) * count)), ...shape };
  }
  const columns = data.map((field) => {
    // A view that its buffer has shrunk away from is empty, but throws when it is copied.
    if (count === 0) return new Float64Array(0);
    if (isFloat64Array(field)) return field;
    const column = new Float64Array(count);
    if (typeof field === 'number') return column.fill(field);
    const view = field instanceof FlatField ? field.view(1) : new View(field as Floats, 0, 1, 1);
    copyIn(view, 0, count, column, 0);
    return column;
  });
  return { columns, ...shape };
}

/** Likewise one bare column. In `records` it is the field `name`, less any prefix. */
export function readColumn(name: string, given: unknown): Float64Array {
  if (isFloat64Array(given) && given.length > 0) return given;
  if (!isColumn(given) && !isStrided(given) && !isRecords(given))
    throw wrongType(name, 'an array of numbers', given);
  return readRows(name, NUMBER, given).columns[0];
}

export const numberOrColumn = (name: string, given: unknown): number | Float64Array =>
  typeof given === 'number' ? given : readColumn(name, given);
