// The back end `wasm` at full accuracy, copies included. Chromium needs scripts/test-tools.sh.
import { buildSync } from 'esbuild';
import { launchChromium } from '../../test/system/chromium.js';
import { inProject } from '../support/native.js';
import type { Row, Table } from '../support/report.js';
import { race } from '../support/wasm-race.js';

async function inChromium(count: number): Promise<Row[]> {
  const { outputFiles } = buildSync({
    entryPoints: [inProject('bench/support/wasm-race.ts')],
    bundle: true,
    globalName: 'bench',
    tsconfigRaw: {},
    write: false,
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: outputFiles[0].text });
    // A new browser keeps both cores busy for a while.
    await page.waitForTimeout(3000);
    return (await page.evaluate(`bench.race(${count})`)) as Row[];
  } finally {
    await browser.close();
  }
}

const table = (where: string, rows: Row[]): Table => ({
  title: `ecefToGeodetic without the addon, ${where}`,
  item: 'point',
  peers: ['ecef-projector'],
  rows,
});

export default async function wasm(): Promise<Table[]> {
  return [
    table('4,096 points in Node', race(4096)),
    table('4,096 points in Chromium', await inChromium(4096)),
    table('16 points in Node', race(16)),
    table('a column of 1 in Node', race(1)),
  ];
}
