import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const inProject = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Compiles a program in bench/native for this processor. Undefined, with a note, if it cannot. */
export function compile(
  source: string,
  name: string,
  flags: readonly string[],
): string | undefined {
  mkdirSync(inProject('build-bench'), { recursive: true });
  const program = inProject(`build-bench/${name}`);
  const common = [
    '-std=c++17',
    '-O3',
    '-march=native',
    '-fno-math-errno',
    '-Wall',
    '-Wextra',
    '-Werror',
  ];
  const { status, stderr } = spawnSync(
    process.env.CXX ?? 'c++',
    [...common, inProject(`bench/native/${source}`), '-o', program, ...flags],
    { encoding: 'utf8' },
  );
  if (status === 0) return program;
  console.error(`Left out ${name}: ${stderr?.match(/error.*/)?.[0] ?? 'there is no C++ compiler'}`);
  return undefined;
}

/** Runs a program that reads doubles and writes doubles. */
export function pipeDoubles(
  program: string,
  input: Float64Array,
  args: readonly string[] = [],
): Float64Array {
  const output = execFileSync(program, args, {
    input: new Uint8Array(input.buffer, input.byteOffset, input.byteLength),
    maxBuffer: 2 ** 30,
  });
  return new Float64Array(new Uint8Array(output).buffer);
}
