// Stands in for load-addon.ts outside Node, which keeps Node's modules out of browser bundles.
import type { Loaded } from './addon.js';

export function loadAddon(): Loaded {
  return 'the addon needs Node';
}

export function backendFromEnvironment(): string | undefined {
  return undefined;
}
