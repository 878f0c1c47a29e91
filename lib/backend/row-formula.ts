// "Numbers or columns" for functions that have no native kernel and are written for one row.
import type { Twin } from './kernel.js';
import type { Field } from './rows.js';

/** A row's results in order, or null if there are none. */
export type Answer = number | readonly number[] | null;

/** `solve` sees only rows whose every value is in its field's domain. The others become NaN. */
export function twinOf<Context>(
  fields: readonly Field[],
  solve: (row: readonly number[], context: Context) => Answer,
  contextOf: (parameters: readonly number[]) => Context,
): Twin {
  const row = fields.map(() => NaN);
  return (inputs, outputs, count, parameters) => {
    const context = contextOf(parameters);
    for (let i = 0; i < count; i++) {
      let valid = true;
      for (let f = 0; f < fields.length; f++) {
        row[f] = inputs[f][i];
        valid &&= row[f] >= fields[f].min && row[f] <= fields[f].max;
      }
      const answer = valid ? solve(row, context) : null;
      if (typeof answer === 'number') outputs[0][i] = answer;
      else if (answer) for (let f = 0; f < answer.length; f++) outputs[f][i] = answer[f];
      else for (const output of outputs) output[i] = NaN;
    }
  };
}

/** A single record of NaN means that there is no answer, unless an input was missing. */
export function orNull(result: unknown, results: readonly string[], values: unknown[]): unknown {
  const empty = results.every((name) => Number.isNaN((result as Record<string, unknown>)[name]));
  return empty && !values.some(Number.isNaN) ? null : result;
}
