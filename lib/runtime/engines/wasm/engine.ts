// The back end `wasm`. Rows are copied through the module's memory, a block at a time.
// Whatever the module has no kernel or no room for goes to its twin.
import { typeError } from '../../check/errors.js';
import { areColumns, runBatch } from '../batch.js';
import { compiledStage, flatParameters, kernelFinder } from '../compiled.js';
import type { Batch, Engine } from '../engine.js';
import type { Operands, Step } from '../kernel.js';
import { STAGE_SIZES } from '../parameters.js';
import { runShort } from '../run-short.js';
import { runStaged, STAGE_LENGTH } from '../stage.js';
import { instantiate, textAt, type Exports, type Inflate, type PackedModule } from './module.js';
import { WASM_SIZES } from './parameters.js';

const FIRST_OPERAND = STAGE_SIZES.parameters;
// Each copy has a fixed cost, which in the stage's short blocks would be a sixth of a conversion.
const LONG_BLOCK = 11 * STAGE_SIZES.rows;

const lengthOf = (operands: Operands): number =>
  operands.reduce((sum, { length }) => sum + length, 0);

function kernelsOf(module: Exports): (step: Step) => number {
  const kernels = [];
  for (let i = 0, name; (name = module.kernelName(i)); i++)
    kernels.push({ name: textAt(module, name), parameterCount: module.parameterCount(i) });
  return kernelFinder(kernels);
}

/** Gives a table's place in the module. When the room is full, those before it are forgotten. */
function tablesOf(module: Exports): (table: Float32Array) => number {
  const room = new Float32Array(module.memory.buffer, module.tablesAddress(), WASM_SIZES.tables);
  let starts = new WeakMap<Float32Array, number>();
  let used = 0;
  return (table) => {
    let start = starts.get(table);
    if (start !== undefined) return start;
    if (used + table.length > room.length) [starts, used] = [new WeakMap(), 0];
    room.set(table, (start = used));
    starts.set(table, start);
    // The next may hold doubles.
    used += table.length + (table.length % 2);
    return start;
  };
}

function engineOn(module: Exports): Engine {
  const { buffer } = module.memory;
  const [indexOf, startOf] = [kernelsOf(module), tablesOf(module)];
  const columns = new Float64Array(buffer, module.columnsAddress(), WASM_SIZES.columns);

  const call = (table?: Float32Array): void => {
    const problem = table ? module.runStaged(startOf(table), table.length) : module.runStaged(0, 0);
    if (problem) throw typeError(textAt(module, problem), 'BACKEND');
  };
  const memory = new Float64Array(buffer, module.stageAddress(), STAGE_LENGTH);
  const stage = compiledStage(memory, call, 0, indexOf);

  let latest: Step | undefined;
  function canRun(step: Step): boolean {
    if (step === latest) return true;
    if (indexOf(step) < 0 || (step.table?.length ?? 0) > WASM_SIZES.tables) return false;
    latest = step;
    return true;
  }
  const canRunBoth = (step: Step, finish: Step | undefined): boolean =>
    canRun(step) && (!finish || canRun(finish));

  /** False, with nothing written, if the operands do not fit the module's memory or its kernel. */
  function runCopies(
    step: Step,
    finish: Step | undefined,
    inputs: Operands,
    outputs: Operands,
    rows: number,
  ): boolean {
    const output = FIRST_OPERAND + lengthOf(inputs);
    const end = output + lengthOf(outputs);
    if (end > columns.length || flatParameters(step).length > FIRST_OPERAND) return false;
    const run = (each: Step, input: number): number => {
      columns.set(flatParameters(each));
      const [start, length] = each.table ? [startOf(each.table), each.table.length] : [0, 0];
      return module.runColumns(indexOf(each), rows, input, output, end, start, length);
    };
    for (let i = 0, at = FIRST_OPERAND; i < inputs.length; at += inputs[i++].length)
      columns.set(inputs[i], at);
    if (!run(step, FIRST_OPERAND) || (finish && !run(finish, output))) return false;
    for (let i = 0, at = output; i < outputs.length; at += outputs[i++].length)
      outputs[i].set(columns.subarray(at, at + outputs[i].length));
    return true;
  }

  function runRows(batch: Batch): void {
    const { step, finish, inputs, outputs, count } = batch;
    let first = 0;
    if (count > STAGE_SIZES.rows && areColumns(inputs, false) && areColumns(outputs, false)) {
      for (; first < count; first += LONG_BLOCK) {
        const rows = Math.min(LONG_BLOCK, count - first);
        const [from, to] = [inputs, outputs].map((views) =>
          views.map((view) => view.rows(first, rows)),
        );
        if (!runCopies(step, finish, from, to, rows)) break;
      }
    }
    runStaged(batch, first, count, stage);
  }

  return {
    name: 'wasm',
    run: (batch) => (canRunBoth(batch.step, batch.finish) ? runRows(batch) : runBatch(batch, {})),
    runColumns: (step, finish, operands) =>
      canRunBoth(step, finish) && runShort(stage, step, finish, operands),
    runWhole(step, inputs, outputs, count) {
      if (!canRun(step) || !runCopies(step, undefined, inputs, outputs, count))
        step.twin(inputs, outputs, count, step.parameters);
    },
  };
}

export function wasmEngine(packedModule: PackedModule, inflate: Inflate): Engine | string {
  const module = instantiate(packedModule, inflate);
  return typeof module === 'string' ? module : engineOn(module);
}
