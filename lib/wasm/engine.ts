// The back end `wasm`. Rows go through the stage in the module's memory, a block at a time.
// Whatever the module has no kernel or no room for goes to its twin.
import { runBatch } from '../backend/batch.js';
import { compiledStage, packed, runShort } from '../backend/compiled.js';
import type { Step } from '../backend/kernel.js';
import type { Engine } from '../backend/select.js';
import { runStaged, STAGE_LENGTH } from '../backend/stage.js';
import { instantiate, textAt, type Exports, type Inflate, type PackedModule } from './module.js';
import { WASM_SIZES } from './parameters.js';

const TWINS: Engine = { name: 'typescript' };

/** Gives the index of a step's kernel, or −1 unless there is one that takes its parameters. */
function kernelsOf(module: Exports): (step: Step) => number {
  const kernels = new Map<string | undefined, { index: number; parameterCount: number }>();
  for (let index = 0, name; (name = module.kernelName(index)); index++)
    kernels.set(textAt(module, name), { index, parameterCount: module.parameterCount(index) });
  return (step) => {
    const kernel = kernels.get(step.name);
    return kernel?.parameterCount === packed(step).length ? kernel.index : -1;
  };
}

/** Gives a table's place in the module, or −1. None is moved, so each always gives the same bits. */
function tablesOf(module: Exports): (table: Float32Array) => number {
  const room = new Float32Array(module.memory.buffer, module.tablesAddress(), WASM_SIZES.tables);
  const starts = new WeakMap<Float32Array, number>();
  let used = 0;
  return (table) => {
    const start = starts.get(table);
    if (start !== undefined) return start;
    if (used + table.length > room.length) return -1;
    room.set(table, used);
    starts.set(table, used);
    return (used += table.length) - table.length;
  };
}

export function wasmEngine(packedModule: PackedModule, inflate: Inflate): Engine | string {
  const module = instantiate(packedModule, inflate);
  if (typeof module === 'string') return module;
  const { buffer } = module.memory;
  const [indexOf, startOf] = [kernelsOf(module), tablesOf(module)];
  const columns = new Float64Array(buffer, module.columnsAddress(), WASM_SIZES.columns);

  const call = (table?: Float32Array): void => {
    const problem = table ? module.runStaged(startOf(table), table.length) : module.runStaged(0, 0);
    if (problem) throw new TypeError(textAt(module, problem));
  };
  const memory = new Float64Array(buffer, module.stageAddress(), STAGE_LENGTH);
  const stage = compiledStage(memory, call, 0, indexOf);

  let latest: Step | undefined;
  function canRun(step: Step): boolean {
    if (step === latest) return true;
    if (indexOf(step) < 0 || (step.table && startOf(step.table) < 0)) return false;
    latest = step;
    return true;
  }
  const canRunBoth = (step: Step, finish: Step | undefined): boolean =>
    canRun(step) && (!finish || canRun(finish));

  return {
    name: 'wasm',
    run(batch) {
      if (canRunBoth(batch.step, batch.finish)) runStaged(batch, 0, batch.count, stage);
      else runBatch(batch, TWINS);
    },
    runShort: (step, finish, operands) =>
      canRunBoth(step, finish) && runShort(stage, step, finish, operands),
    runWhole(step, inputs, outputs, count) {
      const arrays = [packed(step), ...inputs, ...outputs];
      const length = arrays.reduce((sum, array) => sum + array.length, 0);
      const index = length > columns.length || step.table ? -1 : indexOf(step);
      let at = 0;
      for (let i = 0; index >= 0 && i < arrays.length; at += arrays[i++].length)
        columns.set(arrays[i], at);
      if (index < 0 || !module.runWhole(index, count, length))
        return step.twin(inputs, outputs, count, step.parameters);
      for (let i = outputs.length - 1; i >= 0; at -= outputs[i--].length)
        outputs[i].set(columns.subarray(at - outputs[i].length, at));
    },
  };
}
