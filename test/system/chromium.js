import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** Debian's Chromium, headless. scripts/test-tools.sh installs its driver. */
export function launchChromium() {
  const { chromium } = createRequire(resolve('build-tools/npm/package.json'))('playwright-core');
  const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
