// A single point: a batch of one for the twin, in the scratch row.
import type { PlainObject } from '../../generated/record-access.js';
import { isColumn } from '../check/columns.js';
import { checkRecord, outOfRange, typeError, wrongType } from '../check/errors.js';
import { claimRow, holdsRow, oneRow } from '../engines/scratch.js';
import { checkField } from '../shapes/field.js';
import { isObject } from '../shapes/record-access.js';
import { isRecords, isStrided } from '../shapes/shapes.js';
import type { Declaration } from './declaration.js';
import type { Plan } from './plan.js';
import type { Signature } from './signature.js';

/** The argument at a position. A list of them would be allocated on every call. */
export const argumentAt = (
  i: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): unknown => (i === 0 ? a : i === 1 ? b : i === 2 ? c : i === 3 ? d : e);

/** Fills the row, if every field is a number under its usual name, and tells the result's shape. */
export function takePoint(
  signature: Signature,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
): 'named' | 'flat' | false {
  const ticket = claimRow();
  const list = signature.arguments;
  let isFlat = false;
  for (let i = 0; i < list.length; i++) {
    const { position, at, access, packed } = list[i];
    const given = argumentAt(position, a, b, c, d, undefined);
    if (packed && signature.packing?.takeFlat(given, at, packed.width))
      isFlat ||= !packed.isApplied;
    else if (access) {
      if (!isObject(given) || !access.take(given, oneRow, at)) return false;
    } else if (typeof given === 'number' && !packed) oneRow[at] = given;
    else return false;
  }
  return holdsRow(ticket) && (isFlat ? 'flat' : 'named');
}

/** Results that are all NaN mean that there is no answer, unless an input was missing. */
function hasNoAnswer(inputs: number, outputs: number): boolean {
  for (let i = 0; i < outputs; i++) if (!Number.isNaN(oneRow[inputs + i])) return false;
  for (let i = 0; i < inputs; i++) if (Number.isNaN(oneRow[i])) return false;
  return true;
}

function refuseObjection({ objection }: Declaration, { step, measures }: Plan): void {
  const row = measures.fields.map((_, i) => oneRow[i]);
  const fault = row.some(Number.isNaN) ? undefined : objection?.(row, step.parameters);
  if (!fault) return;
  const [{ name, scale }, value] = [measures.fields[fault[0]], row[fault[0]]];
  throw outOfRange(name, fault[1], scale ? (value / scale.times) * scale.per : value);
}

/** Solves the row that has been filled. */
export function solveRow(signature: Signature, plan: Plan): void {
  const { rowIn, rowOut, declaration } = signature;
  const { step, finish, measures } = plan;
  const { parameters } = step;
  const { fields } = measures;
  const first = fields.length;
  for (let i = 0; i < first && !signature.packing; i++) {
    const field = fields[i];
    if (field.scale || oneRow[i] < field.min || oneRow[i] > field.max)
      oneRow[i] = checkField(field, oneRow[i]);
  }
  if (declaration.objection) refuseObjection(declaration, plan);
  step.twin(rowIn, rowOut, 1, parameters);
  finish?.twin(rowOut, rowOut, 1, parameters);
  if (Number.isNaN(oneRow[first]) && hasNoAnswer(first, 1)) {
    declaration.refuse?.(oneRow, parameters);
    signature.packing?.refuse(signature);
  }
  for (let i = 0; !measures.isPlain && i < rowOut.length; i++) {
    const scale = measures.outputScales[i];
    if (scale) oneRow[first + i] = (oneRow[first + i] / scale.times) * scale.per;
  }
}

export function solvePoint(signature: Signature, plan: Plan, out: unknown): unknown {
  const { results, declaration } = signature;
  const first = plan.measures.fields.length;
  solveRow(signature, plan);
  if (!results) {
    if (out === undefined) return oneRow[first];
    throw wrongType('options.out', 'omitted when the result is one number', out);
  }
  const isNull = declaration.partial && hasNoAnswer(first, results.keys.length);
  // Made first, because the getters and setters of `out` may call back in.
  const point = results.access.make(oneRow, first);
  const result = out === undefined ? point : store(point, results.keys, out);
  return isNull ? null : result;
}

const holdsMany = (value: unknown): boolean =>
  isColumn(value) || isStrided(value) || isRecords(value);

function store(point: object, keys: readonly string[], out: unknown): unknown {
  const record = checkRecord('options.out', out);
  if (holdsMany(out) || keys.some((key) => holdsMany(record[key])))
    throw wrongType('options.out', 'a record of numbers when the input is one', out);
  for (const key of keys) {
    if (!Reflect.set(record, key, (point as PlainObject)[key]))
      throw typeError(`Expected options.out.${key} to be writable, but it is not`);
  }
  return out;
}
