// A kernel is a loop over rows, written in C++ and again in TypeScript: its twin.

/**
 * The names of a kernel's parameters, each with how many numbers it holds. Those in a subject's
 * parameters.ts become C++ structs by `npm run generate`.
 */
export type Struct = Readonly<Record<string, number>>;

export type ParametersOf<L extends Struct> = {
  readonly [Name in keyof L]: L[Name] extends 1 ? number : ArrayLike<number>;
};

export type Operands = readonly Float64Array[];

/**
 * A kernel in TypeScript. That of a row function is given at most `BLOCK` rows at a time. One that
 * finishes another's work has its outputs for inputs, so it reads all of a row before it writes.
 */
export type Twin<Parameters = unknown> = (
  inputs: Operands,
  outputs: Operands,
  count: number,
  parameters: Parameters,
) => void;

export interface Kernel<Parameters = unknown> {
  /** Its name in native/kernels/list.h. A kernel without one always runs in TypeScript. */
  readonly name?: string;
  /** The parameters that C++ reads. The twin may be given more. */
  readonly struct?: Struct;
  readonly twin: Twin<Parameters>;
}

/** An input's domain. Out to `lowest` and `highest`, a value is on its edge, off by rounding alone. */
export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly lowest: number;
  readonly highest: number;
}

export const NO_LIMITS: Limits = {
  min: -Infinity,
  max: Infinity,
  lowest: -Infinity,
  highest: Infinity,
};

/** A kernel, or a choice of one. */
export type KernelFor<Parameters> =
  Kernel<Parameters> | ((parameters: Parameters, limits: readonly Limits[]) => Kernel<Parameters>);

/** A kernel with its parameters, and the limits of each number in a row of its inputs. */
export interface Step {
  readonly name: string | undefined;
  readonly struct: Struct | undefined;
  readonly twin: Twin;
  readonly parameters: unknown;
  readonly limits: readonly Limits[];
  /** The parameter of this name, if any: what is too large to copy for each call. */
  readonly table: Float32Array | undefined;
  /** Kept here by compiled.ts. */
  flatParameters: Float64Array | undefined;
}

export function stepOf(
  { name, struct, twin }: Kernel<never>,
  parameters: unknown,
  limits: readonly Limits[],
): Step {
  const table = (parameters as { table?: Float32Array } | undefined)?.table;
  return { name, struct, twin: twin as Twin, parameters, limits, table, flatParameters: undefined };
}

/** For a kernel's table. It is shared memory where there is any, since only that may go to the thread pool. */
export const sharedTable = (length: number): Float32Array =>
  new Float32Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(4 * length));
