// The page in examples/, as a visitor uses it. Its screenshot is left in build-page/.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { run, scratchFolder } from './support.js';

const PAGE = 'build-page/index.html';
const folder = scratchFolder();
const troubles = [];
let browser, page;

beforeAll(async () => {
  run(process.execPath, ['examples/page/build.js']);
  browser = await launchChromium();
  page = await browser.newPage({ offline: true, viewport: { width: 1200, height: 900 } });
  await page.goto(pathToFileURL(PAGE).href);
  page.on('request', (request) => troubles.push(request.url()));
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
});
afterEach(() => expect(troubles.splice(0)).toEqual([]));
afterAll(() => browser?.close());

async function outcome() {
  await page.locator('#results:visible, #error:not(:empty)').waitFor();
  const error = await page.textContent('#error');
  if (error) return { error };
  const [header, ...rows] = await page.$eval('#table', (table) =>
    [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
  );
  const notes = await page.textContent('#notes');
  return {
    notes,
    rows: rows.map((cells) => Object.fromEntries(header.map((name, j) => [name, cells[j]]))),
  };
}

async function type(text) {
  await page.fill('#typed', text);
  await page.press('#typed', 'Enter');
  return outcome();
}

async function drop(name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  return outcome();
}

const TOWER = { Latitude: '48.8582000', Longitude: '2.2945000', MGRS: '31UDQ4825111932' };
const CSV = 'name,lat,lon\nTour Eiffel é,48.8582,2.2945\n';
const gpx = (points) => `<gpx version="1.1"><trk><trkseg>${points}</trkseg></trk></gpx>`;

test.each([
  ['48.8582, 2.2945', TOWER],
  ['48.8582 2.2945 100', { ...TOWER, Height: '100.00' }],
  ['31u dq 48251 11932', { MGRS: TOWER.MGRS }],
  ['0, 7000000, 0', { Longitude: '90.0000000', Height: '621863.00' }],
])('typing %s', async (text, expected) =>
  expect((await type(text)).rows).toMatchObject([expected]),
);

test.each([
  ['a CSV', CSV],
  ["a spreadsheet's CSV", '\ufeffname;lat;lon\r\nTour Eiffel é;48,8582;2,2945\r\n'],
  ['UTF-16', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CSV, 'latin1')],
  ['gzip', gzipSync(CSV)],
  ['GPX', gpx('<trkpt lat="48.8582" lon="2.2945"><name>Tour Eiffel é</name></trkpt>')],
  [
    'GeoJSON',
    JSON.stringify({
      type: 'Feature',
      properties: { name: 'Tour Eiffel é' },
      geometry: { type: 'Point', coordinates: [2.2945, 48.8582] },
    }),
  ],
])('dropping %s', async (_, content) =>
  expect((await drop('tower', content)).rows).toMatchObject([{ ...TOWER, Name: 'Tour Eiffel é' }]),
);

test('the chooser takes a file too', async () => {
  await page.setInputFiles('#file', 'examples/positions.csv');
  await page.getByText('positions.csv: 7 positions').waitFor();
  expect((await outcome()).rows).toHaveLength(7);
});

test('faults are told in words', async () => {
  expect((await type('somewhere')).error).toMatch(/^Typed: Expected the coordinates to be/);
  expect((await type('95, 10')).error).toMatch(/within 90° of the equator/);
  expect((await drop('cut.gpx', gpx('').slice(0, -6))).error).toMatch(
    /^cut.gpx: The GPX .*ends early/,
  );
  expect((await drop('cut.gz', gzipSync(CSV).subarray(0, 30))).error).toMatch(/gzip is damaged/);
  expect((await drop('empty.csv', '')).error).toMatch(/^empty.csv: .*(empty|no position)/);
  const { rows, notes } = await drop('gaps.csv', `${CSV}b,north,3\n`);
  expect(rows).toHaveLength(1);
  expect(notes).toMatch(/line 3.*north/);
});

test("a file's text stays text", async () => {
  const markup = '<img src=x onerror=console.log(1)>';
  const { rows, notes } = await drop(markup, `name,lat,lon\n${markup},1,2\nb,<b>x</b>,3\n`);
  expect(rows[0].Name).toBe(markup);
  expect(notes).toContain('<b>x</b>');
  expect(await page.textContent('#title')).toContain(markup);
  expect(await page.locator('img, b').count()).toBe(0);
});

test('a track across longitude 180 is drawn in one piece, and the race is run', async () => {
  const points = Array.from({ length: 300 }, (_, i) => {
    const [lat, lon] = [-16.8 + 0.1 * Math.sin(i / 20), ((359.5 + i / 300) % 360) - 180];
    return `<trkpt lat="${lat}" lon="${lon}"><ele>0</ele></trkpt>`;
  });
  const { rows } = await drop('ferry.gpx', gpx(points.join('')));
  expect(rows[0]['Above sea']).toMatch(/^-?0.00$/);
  const inkedColumns = await page.$eval('#plot', (canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const inked = new Set();
    for (let i = 0; i < data.length; i += 4)
      if (data[i + 2] > data[i] + 100) inked.add((i / 4) % canvas.width);
    return inked.size / canvas.width;
  });
  expect(inkedColumns).toBeGreaterThan(0.7);

  await page.click('#race');
  await page.getByText(/WebAssembly is [\d.]+ times as fast/).waitFor();
  await page.screenshot({ path: 'build-page/screenshot.png', fullPage: true });
});

test('where a policy forbids WebAssembly, TypeScript works and says why', async () => {
  const strict = join(folder, 'strict.html');
  writeFileSync(strict, readFileSync(PAGE, 'utf8').replace(" 'wasm-unsafe-eval'", ''));
  const other = await browser.newPage({ offline: true });
  await other.goto(pathToFileURL(strict).href);
  await other.getByText('31UDQ').waitFor();
  await other.click('#race');
  await other.getByText(/Only TypeScript ran: .*Content Security/i).waitFor();
  expect(await other.locator('#times td').first().textContent()).toBe('typescript');
});
