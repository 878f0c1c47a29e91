// A list of steps as one kernel. native/kernels/crs/chain.h runs it, if every step has a kernel.
import { BLOCK, flatParameters, operandList, withScratch } from '../../runtime/index.js';
import type { Kernel, Step, Twin } from '../../runtime/index.js';
import { CHAIN_PARAMETERS, CHAIN_SIZES } from './parameters.js';

const MAPS = [
  'transverseMercator',
  'mercator',
  'lambertConic',
  'albers',
  'stereographic',
  'doubleStereographic',
  'lambertAzimuthal',
  'hotine',
];

/** In the order of kChainSteps. */
const STEP_NAMES = [
  'shiftEcef',
  'offset',
  'gridShift',
  'geodeticToEcef',
  'ecefToGeodetic/full',
  'ecefToGeodetic/iterated',
  ...MAPS.flatMap((name) => [`${name}.forward`, `${name}.inverse`]),
];

export interface Chain {
  /** Each works in place on three columns, of which some use only two. */
  readonly steps: readonly Step[];
  /** The third result is the third input. */
  readonly keepsHeight: boolean;
  /** The grids that the steps read. */
  readonly table: Float32Array | undefined;
}

class Columns {
  readonly columns = operandList(3, () => new Float64Array(BLOCK));
}

// It takes the chain as a parameter, so that all transformers share its scratch.
const chainTwin: Twin<{ readonly chain: Chain }> = withScratch(
  { work: Columns },
  ({ work: { columns } }, inputs, outputs, count, { chain }) => {
    const first = columns[0];
    const second = columns[1];
    const third = columns[2];
    const hasThird = inputs.length > 2;
    for (let i = 0; i < count; i++) {
      first[i] = inputs[0][i];
      second[i] = inputs[1][i];
      third[i] = hasThird ? inputs[2][i] : 0;
    }
    const { steps } = chain;
    for (let k = 0; k < steps.length; k++)
      steps[k].twin(columns, columns, count, steps[k].parameters);
    for (let i = 0; i < count; i++) {
      const last = !hasThird ? 0 : chain.keepsHeight ? inputs[2][i] : third[i];
      // NaN unless all are finite.
      const zero = first[i] - first[i] + (second[i] - second[i]) + (last - last);
      outputs[0][i] = first[i] + zero;
      outputs[1][i] = second[i] + zero;
      if (hasThird) outputs[2][i] = last + zero;
    }
  },
);

/** A lone step needs no columns in between, which saves a tenth of the time of one point. */
const only =
  ({ twin, parameters }: Step): Twin =>
  (inputs, outputs, count) =>
    twin(inputs, outputs, count, parameters);

/** The members of a declaration whose rows have `fields` numbers, in and out. */
export function chainKernel(
  chain: Chain,
  fields: number,
): { kernel: Kernel<never>; parameters: () => never } {
  const { steps, keepsHeight, table } = chain;
  const kinds = steps.map(({ name = '' }) => STEP_NAMES.indexOf(name));
  const program = steps.flatMap((step, i) => [kinds[i], ...flatParameters(step)]);
  const isCompiled =
    !kinds.includes(-1) &&
    steps.length <= CHAIN_SIZES.steps &&
    program.length <= CHAIN_SIZES.program;
  const parameters = {
    chain,
    table,
    steps: steps.length,
    keepsHeight: Number(keepsHeight),
    program,
  };
  return {
    kernel: {
      name: isCompiled ? `chain/${fields}` : undefined,
      struct: CHAIN_PARAMETERS,
      twin: steps.length === 1 && fields === 2 ? only(steps[0]) : chainTwin,
    },
    parameters: () => parameters as never,
  };
}
