// Tells whether the committed WebAssembly module was made from the C++ as it now stands.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

export const WASM_MAIN = 'native/targets/wasm.cc';
export const WASM_MODULE = 'lib/generated/wasm.ts';

/**
 * Of the main file and all that it includes, but for their comments and layout.
 * @type {() => string}
 */
export function hashOfSources() {
  const hash = createHash('sha256');
  const paths = new Set([WASM_MAIN]);
  for (const path of paths) {
    const text = readFileSync(path, 'utf8').replace(/\/\/.*/g, '');
    for (const [, name] of text.matchAll(/^#include "(.*)"/gm)) {
      const beside = posix.join(posix.dirname(path), name);
      paths.add(existsSync(beside) ? beside : posix.join('native', name));
    }
    hash.update(text.replace(/[\s\\]/g, ''));
  }
  return hash.digest('hex');
}

/** @type {() => boolean} */
export const isWasmCurrent = () => readFileSync(WASM_MODULE, 'utf8').includes(hashOfSources());
