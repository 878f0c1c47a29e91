// Warnings about a call that works, but probably not as it was meant to.

const given = new Set<string>();

/** Only the first of each code is given. */
export function warnOnce(code: `PELORUS_${string}`, message: string): void {
  if (given.has(code)) return;
  given.add(code);
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, { code });
  else console.warn(message);
}

/** Early 1970, which is where a decimal year or a count of seconds lands if read as milliseconds. */
export const isTooEarly = (milliseconds: unknown): boolean =>
  typeof milliseconds === 'number' && milliseconds > 0 && milliseconds < 1e10;
