// Stands in for load-addon.ts outside Node, which keeps Node's modules out of browser bundles.
import type { Loaded } from './select.js';

export function loadEngines(): Loaded {
  return 'the addon needs Node';
}

export function backendFromEnvironment(): string | undefined {
  return undefined;
}
