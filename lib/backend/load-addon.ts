import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Addon } from './addon.js';
import { nativeEngine } from './native-engine.js';
import type { Loaded } from './select.js';

/** The addon, or the reason that there is none. */
export function loadAddon(): Addon | string {
  try {
    const findAndLoad = createRequire(import.meta.url)('node-gyp-build') as (
      root: string,
    ) => Partial<Addon>;
    const addon = findAndLoad(fileURLToPath(new URL('../..', import.meta.url)));
    // In a bundle, the folder above may belong to another package with an addon of its own.
    return addon.targets && addon.kernels ? (addon as Addon) : 'the addon found is not ours';
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return `the addon did not load: ${message.trim().split('\n')[0]}`;
  }
}

export function loadEngines(): Loaded {
  const addon = loadAddon();
  if (typeof addon === 'string') return addon;
  return Object.fromEntries(
    addon.targets.map(({ name, obstacle }, target) => [
      name,
      obstacle ?? nativeEngine(name, addon, target),
    ]),
  );
}

export function backendFromEnvironment(): string | undefined {
  return process.env.PELORUS_BACKEND || undefined;
}
