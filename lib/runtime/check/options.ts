import { DEGREES, RADIANS, type AngleUnit } from '../../math/index.js';
import { checkChoice, checkNumber, checkRecord, refuseUnknown, wrongType } from './errors.js';

export type Backend = 'avx512' | 'avx2' | 'neon' | 'scalar' | 'wasm' | 'typescript';

export interface BackendOption {
  /**
   * The back end for columns. The default is the fastest available. Single points always run in
   * TypeScript.
   */
  backend?: Backend;
}

export interface AnglesOption {
  /** The unit of angles. It applies to arguments and results, and the default is degrees. */
  angles?: 'degrees' | 'radians';
}

export interface UnitOption {
  /**
   * The unit of lengths. It applies to arguments and results, and the default is metres. Options
   * stay in metres unless they say otherwise.
   */
  unit?: 'm' | 'km' | 'ft' | 'nmi' | 'NM';
}

export interface LayoutOption {
  /**
   * The element order of matrices. The default is row-major; three.js and gl-matrix are
   * column-major.
   */
  layout?: 'row-major' | 'column-major';
}

export interface OutOption<Result> {
  /** Storage for the result. It has the result's shape, and its arrays may be the input's own. */
  out?: Result;
}

export type Options = Readonly<Record<string, unknown>>;

export const NO_OPTIONS: Options = {};

/** The options of a family of functions, and what they come to. */
export interface OptionSet<Given, Parameters> {
  /**
   * A row function also takes `out`, `backend` and, if it has a length, `unit`. With `angles` here,
   * its kernel works in either unit; without it, the kernel gets and gives degrees.
   */
  readonly names: readonly (keyof Given & string)[];
  /** `args` holds the call's arguments, if any of them is a setting. */
  readonly parameters: (options: Options, args?: readonly unknown[]) => Parameters;
  /** Never set: it carries the options' type. */
  readonly given?: Given;
}

/** Refuses names outside the set, because a misspelled option would otherwise be quietly ignored. */
export function readOptions<Parameters>(
  set: Pick<OptionSet<Options, Parameters>, 'names' | 'parameters'>,
  options: unknown,
  args?: readonly unknown[],
): Parameters {
  if (options === undefined) return set.parameters(NO_OPTIONS, args);
  if (typeof options !== 'object' || options === null || ArrayBuffer.isView(options))
    throw wrongType('options', 'an object', options);
  refuseUnknown('each option', options, set.names);
  return set.parameters(options as Options, args);
}

export function checkAngles(angles: unknown): AngleUnit {
  if (angles === undefined || angles === 'degrees') return DEGREES;
  if (angles !== 'radians') checkChoice('options.angles', angles, ['degrees', 'radians']);
  return RADIANS;
}

/** 1 for row-major and −1 for column-major: the sign that transposing puts on a skew matrix. */
export function checkLayout(layout: unknown = 'row-major'): number {
  return checkChoice('options.layout', layout, ['row-major', 'column-major']) === 'row-major'
    ? 1
    : -1;
}

export const METRES = { m: 1, km: 1000, ft: 0.3048, nmi: 1852, NM: 1852 };
const UNITS = ['m', 'km', 'ft', 'nmi', 'NM'] as const;

/** The metres in the unit of length. */
export function checkUnit(unit: unknown): number {
  return unit === undefined ? 1 : METRES[checkChoice('options.unit', unit, UNITS)];
}

/** The accuracy asked for, or `best` by default. Asking for more than can be had is an error. */
export function checkAccuracy(accuracy: unknown, best: number): number {
  if (accuracy === undefined) return best;
  if (typeof accuracy === 'number' && accuracy >= best) return accuracy;
  return checkNumber('options.accuracy', accuracy, best, Infinity, `a number of at least ${best}`);
}

/** The one argument of a function that has only named ones. */
export const readRequest = (request: unknown, names: readonly string[]): Options =>
  readOptions({ names, parameters: (given) => given }, checkRecord('the request', request));
