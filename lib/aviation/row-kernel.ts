import type { Kernel, Layout, Limits } from '../backend/kernel.js';

export type Operands = readonly Float64Array[];

/** Solves row `i`, whose every value is within its bounds. It reads all of it before it writes. */
export type RowSolver<Parameters> = (inputs: Operands, outputs: Operands, i: number, parameters: Parameters) => void;

export function noAnswer(outputs: Operands, i: number): void {
  for (let f = 0; f < outputs.length; f++) outputs[f][i] = NaN;
}

/** A native kernel with `kGuarded`, and its twin: rows outside the limits become NaN. */
export function guardedKernel<Parameters>(
  name: string,
  layout: Layout,
  solve: RowSolver<Parameters>,
): (parameters: Parameters, limits: readonly Limits[]) => Kernel<Parameters> {
  return (_, limits) => {
    const bounds = Float64Array.from(limits.flatMap(({ min, max }) => [min, max]));
    return {
      name,
      layout,
      twin(inputs, outputs, count, parameters) {
        for (let i = 0; i < count; i++) {
          let f = 0;
          while (f < inputs.length && inputs[f][i] >= bounds[2 * f] && inputs[f][i] <= bounds[2 * f + 1]) f++;
          if (f === inputs.length) solve(inputs, outputs, i, parameters);
          else noAnswer(outputs, i);
        }
      },
    };
  };
}
