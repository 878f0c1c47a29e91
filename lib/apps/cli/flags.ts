// The kinds of value that flags take.
import { InvalidArgumentError, Option } from 'commander';
import { checkEllipsoid, ellipsoids, type Ellipsoid } from '../../subjects/geodetic/index.js';

/** The command line is wrong, whatever the input holds. */
export class UsageError extends Error {}

/** Runs library code on the values of flags. Its refusals then name flags in place of fields. */
export function onFlags<T>(run: () => T, flags: Readonly<Record<string, string>> = {}): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    const respell = (word: string): string => (Object.hasOwn(flags, word) ? flags[word] : word);
    throw new UsageError(error.message.replace(/[\w.]*\w/g, respell));
  }
}

export const flagFor = (setting: string): string =>
  `--${setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export function expecting(what: string): never {
  throw new InvalidArgumentError(`Expected ${what}.`);
}

/** Unlike `Number`, it takes no blank for 0. */
export const toNumber = (text: string): number =>
  /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;

export function finite(text: string): number {
  return Number.isFinite(toNumber(text)) ? toNumber(text) : expecting('a number');
}

export function positive(text: string): number {
  return finite(text) > 0 ? finite(text) : expecting('a number above 0');
}

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    const value = toNumber(text);
    const fits = Number.isInteger(value) && value >= min && value <= max;
    return fits ? value : expecting(`a whole number from ${min} to ${max}`);
  };

function ellipsoid(text: string): Ellipsoid {
  const name = text.toUpperCase().replace(/[ _-]/g, '');
  if (Object.hasOwn(ellipsoids, name)) return ellipsoids[name as keyof typeof ellipsoids];
  const [a, flattening, ...rest] = text
    .replace(/, *1\//, ',')
    .split(',')
    .map(toNumber);
  if (rest.length > 0 || !(a > 0 && flattening >= 0))
    expecting(`one of ${Object.keys(ellipsoids).join(', ')}, or A,F such as 6378388,1/297`);
  const f = flattening > 1 ? 1 / flattening : flattening;
  return onFlags(() => checkEllipsoid({ a, f }, '--ellipsoid'));
}

export const ellipsoidFlag = (): Option =>
  new Option('--ellipsoid <name>', 'WGS84 (the default), GRS80, …, or "a,1/f"').argParser(
    ellipsoid,
  );

export const jsonFlag = (): Option => new Option('--json', 'print JSON, at full precision');

/** The text for `addHelpText`. */
export const examples = (...lines: string[]): string =>
  ['', 'Examples:', ...lines.map((line) => `  pelorus ${line}`)].join('\n');
