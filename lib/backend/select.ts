import { backendFromEnvironment, loadAddon } from '#native';
import type { Addon, NativeBackend } from './addon.js';
import { checkChoice } from './errors.js';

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

/** A usable back end. TypeScript is the one without an addon. */
export interface Engine {
  readonly name: Backend;
  readonly addon?: Addon;
  readonly target: number;
}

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
  const loaded = loadAddon();
  const [addon, addonProblem] = typeof loaded === 'string' ? [undefined, loaded] : [loaded];
  const engines = new Map<unknown, Engine>();
  const unavailable: Survey['unavailable'] = {};
  for (const name of NATIVE) {
    const target = addon?.targets.findIndex((candidate) => candidate.name === name) ?? -1;
    const obstacle =
      target < 0 ? 'it is for another kind of processor' : addon?.targets[target].obstacle;
    if (obstacle) unavailable[name] = addonProblem ?? obstacle;
    else engines.set(name, { name, addon, target });
  }
  engines.set('typescript', { name: 'typescript', addon: undefined, target: -1 });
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
