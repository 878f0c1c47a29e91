// The calls that the documentation makes, from which other tests learn what each function takes.
import { runExamples, sourceExamples } from './examples.js';

export const isRecord = (value) =>
  value !== null && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype;

const hasFunctions = (value) =>
  (isRecord(value) || value?.[Symbol.toStringTag] === 'Module') &&
  Object.values(value).some((member) => typeof member === 'function');

/** Each is `{ name, f, call, args }`, where `call` is `f` with its `this`. */
export async function documentedCalls() {
  const calls = [];
  function recording(value, name) {
    if (hasFunctions(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, member]) => [
          key,
          recording(member, name ? `${name}.${key}` : key),
        ]),
      );
    }
    if (typeof value !== 'function') return value;
    return new Proxy(value, {
      apply(f, self, args) {
        calls.push({ name, f, call: (...others) => f.apply(self, others), args });
        return recording(f.apply(self, args), `${name}()`);
      },
    });
  }
  for (const { blocks, scope } of await sourceExamples()) {
    for (const block of blocks) await runExamples([block], recording(scope, ''));
  }
  return calls;
}
