import { backendFromEnvironment, loadEngines } from '#native';
import type { NativeBackend } from './addon.js';
import type { Batch } from './batch.js';
import { checkChoice } from './errors.js';
import type { Step } from './kernel.js';

export type Backend = NativeBackend | 'typescript';

export interface BackendInfo {
  /** The back end that columns run on unless a call names another. */
  backend: Backend;
  /** Why that one. */
  reason: string;
  /** Those usable here, best first. */
  available: Backend[];
  /** Why each of the others is not. */
  unavailable: Partial<Record<Backend, string>>;
}

/** A usable back end. TypeScript is the one with nothing but its name. */
export interface Engine {
  readonly name: Backend;
  readonly run?: (batch: Batch) => void;
  readonly runWhole?: (step: Step, inputs: Operands, outputs: Operands, count: number) => void;
  /** See `runShort` in compiled.ts. */
  readonly runShort?: (
    step: Step,
    finish: Step | undefined,
    operands: readonly unknown[],
  ) => boolean;
  /** On Node's thread pool. Every operand must be in shared memory. */
  readonly runOnPool?: (
    step: Step,
    inputs: Operands,
    outputs: Operands,
    count: number,
    interleaved: boolean,
  ) => Promise<void>;
}

type Operands = readonly Float64Array[];

/** What `#native` gives: each engine or what stops it, or else why there is no addon. */
export type Loaded = Partial<Record<Backend, Engine | string>> | string;

interface Survey {
  readonly engines: ReadonlyMap<unknown, Engine>;
  readonly unavailable: Partial<Record<Backend, string>>;
  readonly forced: string | undefined;
  readonly addonProblem: string | undefined;
}

const NATIVE: readonly NativeBackend[] = ['avx512', 'avx2', 'neon', 'scalar'];

// Filled on first use, so that a program of single points never loads the addon.
let surveyed: Survey | undefined;
let preferred: Engine | undefined;

function survey(): Survey {
  if (surveyed) return surveyed;
  const loaded = loadEngines();
  const addonProblem = typeof loaded === 'string' ? loaded : undefined;
  const engines = new Map<unknown, Engine>();
  const unavailable: Survey['unavailable'] = {};
  for (const name of NATIVE) {
    const engine = typeof loaded === 'string' ? loaded : loaded[name];
    if (typeof engine === 'object') engines.set(name, engine);
    else unavailable[name] = engine ?? 'it is for another kind of processor';
  }
  engines.set('typescript', { name: 'typescript' });
  return (surveyed = { engines, unavailable, forced: backendFromEnvironment(), addonProblem });
}

function engineNamed(setting: string, name: unknown): Engine {
  const { engines, unavailable } = survey();
  const engine = engines.get(name);
  if (engine) return engine;
  const known = checkChoice(setting, name, [...NATIVE, 'typescript']);
  throw new RangeError(
    `${setting} asks for '${known}', which is not available: ${unavailable[known]}`,
  );
}

/** The engine for a call's `backend` option. */
export function chooseEngine(option: unknown): Engine {
  if (option !== undefined) return engineNamed('options.backend', option);
  return (preferred ??= engineNamed('PELORUS_BACKEND', survey().forced ?? backends()[0]));
}

/**
 * The back ends usable here, best first.
 *
 * @example
 * backends().at(-1); // 'typescript'
 */
export function backends(): Backend[] {
  return [...survey().engines.values()].map((engine) => engine.name);
}

/** Which back end is in use, and why any other is not. */
export function backendInfo(): BackendInfo {
  const { unavailable, forced, addonProblem } = survey();
  return {
    backend: chooseEngine(undefined).name,
    reason: forced ? 'PELORUS_BACKEND asks for it' : (addonProblem ?? 'it is the best available'),
    available: backends(),
    unavailable: { ...unavailable },
  };
}
