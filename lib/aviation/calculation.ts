// Turns a formula for one row into a public function of one record of numbers or columns.
import type { Column, Columns } from '../backend/columns.js';
import { checkBoolean, checkChoice, checkRecord, outOfRange } from '../backend/errors.js';
import { checkOptions, type BackendOption, type OutOption } from '../backend/options.js';
import { mapRows, type Field, type RowFunction } from '../backend/rows.js';
import { orNull, twinOf, type Answer } from '../backend/row-formula.js';

export type InColumns<Input> = {
  readonly [Name in keyof Input]: number extends Input[Name] ? Column | number : Input[Name];
};
type OutColumns<Result> = Result extends number ? Float64Array : Columns<Result>;

/** `backend` is accepted as everywhere else, but aviation always runs in TypeScript. */
export interface AviationOptions<Result> extends OutOption<Result>, BackendOption {}

/** Takes numbers or columns. Where one row would give null, columns have NaN. */
export interface Calculation<Input, Result> {
  (input: Input, options?: AviationOptions<Result extends object ? Result : never>): Result;
  (
    input: InColumns<Input>,
    options?: AviationOptions<OutColumns<NonNullable<Result>>>,
  ): OutColumns<NonNullable<Result>>;
}

/** Exactly one of the names, as a number. */
export type OneOf<Names extends string> = {
  [Name in Names]: Record<Name, number> & Partial<Record<Exclude<Names, Name>, never>>;
}[Names];

export interface Formula {
  /** A list in place of the first field means that exactly one of its fields is to be given. */
  readonly fields: readonly [Field | readonly Field[], ...Field[]];
  /** Comes last in the row, which is one shorter without it. */
  readonly optional?: Field;
  /** Leave out when the result is a bare number or column. */
  readonly results?: readonly string[];
  /** What the domain asks beyond each field's range: undefined if the row meets it. */
  readonly objection?: (row: readonly number[], first: string) => Objection | undefined;
  /** `first` is the name of the row's first field. */
  readonly solve: (row: readonly number[], first: string) => Answer;
}

/** The index of the field at fault, and what it should have been. */
export type Objection = readonly [index: number, expected: string];

export const OPTIONS = ['out', 'backend'];
const NO_PARAMETERS: readonly number[] = [];

/** Keys that a caller might take for another way to give an optional field. */
const LOOKALIKES: Readonly<Record<string, RegExp | undefined>> = {
  oatC: /^(?:oat.?|temp(?:erature)?[cfk]?|isaDeviationC)$/i,
  dewpointC: /^(?:dew_?point.?|(?:relative)?humidity|frostpointC|wetBulbC)$/i,
  recoveryFactor: /^recovery/i,
  altitudeFt: /^alt(?:itude)?(?:ft|k?m)?$/i,
  date: /^year$/,
};

/** Other keys are the caller's own, but `oat` for `oatC` would quietly mean a standard day. */
export function refuseLookalikes(input: Record<string, unknown>, name: string): void {
  const lookalike = LOOKALIKES[name];
  if (!lookalike) return;
  for (const key in input) {
    if (key !== name && lookalike.test(key) && input[key] !== undefined)
      throw new TypeError(`Expected ${name}, but received ${key}, which would be ignored`);
  }
}

function chosenOf(choices: readonly Field[], input: Record<string, unknown>): number {
  if (choices.length === 1) return 0;
  const given = choices.filter(({ name }) => input[name] !== undefined);
  if (given.length === 1) return choices.indexOf(given[0]);
  const names = (fields: readonly Field[]): string => fields.map(({ name }) => name).join(', ');
  throw new TypeError(
    `Expected exactly one of ${names(choices)}, but received ${names(given) || 'none'}`,
  );
}

export function calculation<Input, Result>(define: () => Formula): Calculation<Input, Result> {
  const {
    fields: [head, ...rest],
    optional,
    results,
    objection,
    solve,
  } = define();
  const choices = [head].flat();
  const checked: Formula['solve'] = objection
    ? (row, first) => (objection(row, first) ? null : solve(row, first))
    : solve;
  const variants = choices.map((first) =>
    [[], optional ? [optional] : []].map((last): RowFunction => {
      const fields = [first, ...rest, ...last];
      return { kernel: { twin: twinOf(fields, checked, () => first.name) }, fields, results };
    }),
  );

  return ((given: unknown, settings: unknown) => {
    const input = checkRecord('the input', given);
    const options = checkOptions(settings, OPTIONS);
    const complete = !optional || input[optional.name] !== undefined;
    if (!complete) refuseLookalikes(input, optional.name);
    const f = variants[chosenOf(choices, input)][+complete];
    const values = f.fields.map(({ name }) => input[name]);
    if (objection && values.every((value) => typeof value === 'number')) {
      const inRange = f.fields.every(({ min, max }, i) => values[i] >= min && values[i] <= max);
      const fault = inRange && objection(values, f.fields[0].name);
      if (fault) throw outOfRange(f.fields[fault[0]].name, fault[1], values[fault[0]]);
    }
    const result = mapRows(f, values, NO_PARAMETERS, options);
    return results ? orNull(result, results, values) : result;
  }) as Calculation<Input, Result>;
}

/** One calculation for each value of a setting in the input. The first is the default. */
export function bySetting<Input, Result>(
  name: string,
  choices: readonly string[] | readonly [false, true],
  make: (index: number) => Calculation<Input, Result>,
): Calculation<Input, Result> {
  const calculations = choices.map((_, index) => make(index));
  return ((input: Input, options: undefined) => {
    const { [name]: setting = choices[0] } = checkRecord('the input', input);
    if (choices[0] !== false) checkChoice(name, setting, choices as readonly string[]);
    else checkBoolean(name, setting);
    return calculations[(choices as readonly unknown[]).indexOf(setting)](input, options);
  }) as Calculation<Input, Result>;
}
