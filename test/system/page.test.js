// The page in examples/, as a visitor uses it. Its screenshots are left in build-page/.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { dataTest } from '../support/data.js';
import { launchChromium } from './chromium.js';
import { run, scratchFolder } from './support.js';

const PAGE = 'build-page/index.html';
const DESKTOP = { width: 1200, height: 900 };
const folder = scratchFolder();
const troubles = [];
let browser, page;

beforeAll(async () => {
  run(process.execPath, ['examples/page/build.js']);
  browser = await launchChromium();
  page = await browser.newPage({ offline: true, viewport: DESKTOP });
  await page.goto(pathToFileURL(PAGE).href);
  page.on('request', (request) => troubles.push(request.url()));
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
});
afterEach(async () => {
  await choose({ from: '', to: '' });
  expect(troubles.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

async function outcome() {
  await page.locator('#busy').waitFor({ state: 'hidden' });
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

/** Fills the fields of these ids. */
async function choose(fields) {
  for (const [id, text] of Object.entries(fields)) {
    if ((await page.inputValue(`#${id}`)) === text) continue;
    await page.fill(`#${id}`, text);
    await page.press(`#${id}`, 'Enter');
  }
  return outcome();
}

async function download() {
  const [saved] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  const rows = parse(readFileSync(await saved.path()), { columns: true, bom: true });
  return { name: saved.suggestedFilename(), rows };
}

/** The share of the plot's columns of pixels that hold some of a position or a line. */
const inkedShare = () =>
  page.$eval('#plot', (canvas) => {
    // From a copy, since Chromium complains of a canvas that is read twice.
    const copy = new globalThis.OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const inked = new Set();
    for (let i = 0; i < data.length; i += 4)
      if (data[i + 2] > data[i] + 100) inked.add((i / 4) % canvas.width);
    return inked.size / canvas.width;
  });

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
  ['-33.5 151.2625', { 'Latitude, DMS': '33°30′00.00″S', 'Longitude, DMS': '151°15′45.00″E' }],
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
  expect(rows[0].Elevation).toMatch(/^-?0.00$/);
  expect(await inkedShare()).toBeGreaterThan(0.7);

  await page.click('#race');
  await page.getByText(/WebAssembly is [\d.]+ times as fast/).waitFor();
});

// Expected positions from here on are those of PROJ 9.9's cs2cs, and accuracies are EPSG's.
const SYDNEY = { Latitude: '-33.8567887', Longitude: '151.2152941' };

test.each([
  [
    '0 -75 35786000',
    { Longitude: '-75.0000000', Height: '35786000.00' },
    /Read as latitude 0°, longitude -75°, height 35786000 m. For ECEF/,
  ],
  ['0 0 6356752.314', { Latitude: '90.0000000' }, /Read as ECEF.*For a latitude/],
  ['4201.5 172.4 4779.6', {}, /in metres.*look like kilometres.*end with km/],
  ['4201.5 172.4 4779.6 km', { Latitude: '48.8498371', Height: '17.96' }, /in kilometres/],
  ['448252 5411933 35', {}, /Read as ECEF.*could be UTM.*do not look like ECEF/],
  ['500000 6340000 35', {}, /Read as ECEF.*could be UTM/],
  ['33 500000 6340000', {}, /Read as ECEF.*could be UTM/],
  ['56 south 334900 6252290', SYDNEY, /Read as UTM zone 56 south/],
  ['56H 334900 6252290', SYDNEY, /Read as UTM zone 56 south/],
])('it says how it read %s', async (text, expected, reading) => {
  const { rows, notes } = await type(text);
  expect(rows).toMatchObject([expected]);
  expect(notes).toMatch(reading);
  expect(notes).not.toMatch(/line 2/i);
});

test.each([
  ['56S 334900 6252290', /southern hemisphere, or band S/],
  ['334900 6252290', /choose an input system/],
  ['448252,5 5411933', /Expected the coordinates/],
])('%s has more than one reading, and is refused', async (text, reason) =>
  expect((await type(text)).error).toMatch(reason),
);

test('an NMEA log keeps its own elevation and is a line, while a table is dots', async () => {
  const sentence = (body) => {
    const sum = Buffer.from(body).reduce((a, b) => a ^ b);
    return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
  };
  const log = ['12118.0', '12119.0'].map((lon, i) =>
    sentence(`GPGGA,00094${i}.00,4404.0,N,${lon},W,1,12,1.0,1144.8,M,-21.4,M,,`),
  );
  const { rows } = await drop('log.nmea', log.join(''));
  expect(rows[0]).toMatchObject({ Elevation: '1144.80', Height: '1123.40' });
  expect(await inkedShare()).toBeGreaterThan(0.7);

  const table = await drop(
    'a.csv',
    'lat,lon,alt_msl,separation\n44,-121,1144.8,-21.4\n44,-122,0,0\n',
  );
  expect(table.rows[0].Elevation).toBe('1144.80');
  expect(await inkedShare()).toBeLessThan(0.05);
});

dataTest("a receiver's own log keeps its elevation", async (pathOf) => {
  const { rows } = await drop('ublox.nmea', readFileSync(pathOf('gpsd-ublox-8.nmea')));
  expect(rows[0].Elevation).toBe('1144.80');
});

test('a file that is chosen twice is read twice', async () => {
  const path = join(folder, 'twice.csv');
  for (const lat of [10, 20]) {
    writeFileSync(path, `lat,lon\n${lat},5\n`);
    await page.setInputFiles('#file', path);
    expect((await outcome()).rows[0].Latitude).toBe(`${lat}.0000000`);
    // A browser tells of a choice only if it differs from what the chooser holds.
    expect(await page.inputValue('#file')).toBe('');
  }
});

test('a large file shows progress, and every row can be downloaded', async () => {
  const path = join(folder, 'large.csv');
  const lines = Array.from({ length: 30_000 }, (_, i) => `p${i},${i / 1000},5,kept\n`);
  writeFileSync(path, `name,lat,lon,remark\n${lines.join('')}bad,x,5,\n=1+1,48.8582,2.2945,é\n`);
  await page.$eval('#progress', (bar) => {
    globalThis.shares = [];
    const note = () => bar.checkVisibility() && globalThis.shares.push(bar.value);
    new globalThis.MutationObserver(note).observe(bar, { attributes: true });
  });
  await choose({ to: '2154' });
  await page.setInputFiles('#file', path);
  const { rows, notes } = await outcome();
  expect(rows).toHaveLength(200);
  expect(notes).toMatch(/1 bad row left out, on line 30002/);
  expect(new Set(await page.evaluate(() => globalThis.shares)).size).toBeGreaterThan(5);

  const saved = await download();
  expect(saved.name).toBe('large-converted.csv');
  expect(saved.rows).toHaveLength(30_001);
  expect(saved.rows[29_999]).toMatchObject({
    name: 'p29999',
    remark: 'kept',
    lat_2: '29.9990000000',
  });
  const last = saved.rows.at(-1);
  expect(last).toMatchObject({ name: "'=1+1", remark: 'é', mgrs: TOWER.MGRS });
  expect(Number(last.epsg2154_easting)).toBeCloseTo(648237.103, 2);
});

test('a newer input ends the reading of an older one', async () => {
  const path = join(folder, 'older.csv');
  writeFileSync(path, `lat,lon\n${'1.5,2.5\n'.repeat(1e6)}`);
  await page.setInputFiles('#file', path);
  expect((await type('48.8582, 2.2945')).rows).toMatchObject([TOWER]);
  expect(await page.textContent('#title')).toBe('Typed: 1 position');
});

test.each([
  ['a,b,c,d\np,q,r,s\n', /Cannot find lat and lon.*"a,b,c,d"/],
  ['easting,northing\n448252,5411933\n', /need a zone/],
  ['lat,lon\n473977420,85455940\n', /As degrees × 10⁷ it is 47.40°/],
  ['le_lat,le_lon,he_lat,he_lon\n1,2,3,4\n', /could each be meant/],
  ['lat,lon,height (hPa)\n1,2,3\n', /hPa/],
  ['{"a":[{"lat":1,"lon":2}],"b":[{"lat":3,"lon":4}]}', /rows could be in/],
])('a file that cannot be read gets its cause, and no flag: %j', async (content, cause) => {
  const { error } = await drop('file', content);
  expect(error).toMatch(cause);
  expect(error).toMatch(/name the columns and their units/);
  expect(error).not.toMatch(/--|pelorus|option|setting|[^\P{Cc}\n]/u);
});

test.each(['3035', 'epsg:3035', 'etrs89 laea europe', 'EPSG:3035 ETRS89-extended / LAEA Europe'])(
  'a typed position goes to the system %s, with the accuracy of its route',
  async (to) => {
    await type('48.8582, 2.2945');
    const { rows, notes } = await choose({ to });
    expect(rows).toMatchObject([
      { 'EPSG:3035 easting': '3756581.01', 'EPSG:3035 northing': '2890102.60' },
    ]);
    expect(notes).toMatch(/from WGS84 to EPSG:3035.*about 1 m/);
  },
);

test.each([
  ['typed', () => type('538882.9 177331.4')],
  ['in a file', () => drop('grid.csv', 'X,Y\n538882.9,177331.4\n')],
])('a position %s goes from one system straight to another', async (_, give) => {
  await choose({ from: 'OSGB36 / British National Grid', to: '4277' });
  const { rows, notes } = await give();
  expect(rows).toMatchObject([
    { 'EPSG:4277 lat': '51.4773839', 'EPSG:4277 lon': '0.0001203', Longitude: '-0.0014993' },
  ]);
  expect(notes).toMatch(/to WGS84.*about 2 m.*OSTN15.*to EPSG:4277 has no change of datum/);
});

test('a system in feet is read in feet, and says so', async () => {
  await choose({ from: '2263', to: '4269' });
  const { rows, notes } = await type('988000 190000');
  expect(rows).toMatchObject([{ 'EPSG:4269 lon': '-73.9864782' }]);
  expect(notes).toContain('US survey foot');
});

test('systems are suggested, and none is guessed', async () => {
  await type('48.8582, 2.2945');
  expect((await choose({ to: 'british national' })).error).toMatch(
    /fits \d+ systems.*\nEPSG:27700/,
  );
  expect(await page.$eval('#to', ({ list }) => list.options[0].value)).toMatch(
    /^EPSG:27700 OSGB36/,
  );
  expect((await choose({ to: '99999' })).error).toMatch(/No EPSG system has the code 99999/);
  expect((await choose({ to: 'Atlantis' })).error).toMatch(/No EPSG system is named/);
  expect((await choose({ to: '27700' })).notes).toMatch(/outside the area/);
});

test('a route that needs an epoch, or that is not known, asks for its option', async () => {
  await type('40, -100');
  await page.getByText('Route options').click();
  expect((await choose({ to: '20038' })).error).toMatch(/“Epoch”.*under “Route options”/);
  const dated = await choose({ epoch: '2026.5' });
  expect(dated.notes).toMatch(/to EPSG:20038.*good to about/);
  expect(dated.notes).not.toMatch(/no effect/);
  await choose({ epoch: '' });

  await type('53.5, -2.5');
  expect((await choose({ to: '20003' })).error).toMatch(
    /No known route[^]*“Assume the same datum”/,
  );
  await page.getByLabel('Assume the same datum').check();
  expect((await outcome()).notes).toMatch(/No datum shift is made/);
  await page.getByLabel('Assume the same datum').uncheck();
  await page.getByText('Route options', { exact: true }).click();
});

test("it gives IOGP's ownership and terms", async () => {
  const footer = await page.textContent('footer');
  expect(footer).toMatch(/IOGP/);
  expect(footer).toContain(readFileSync('NOTICE', 'utf8'));
});

test.each(['light', 'dark'])('it fits a phone, in the %s scheme', async (colorScheme) => {
  const overflowOf = (selector) => page.$eval(selector, (box) => box.scrollWidth - box.clientWidth);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme });
  await drop(`${'long'.repeat(30)}.csv`, `${CSV}b,49,3\n`);
  await page.click('#race');
  await page.getByText(/times as fast/).waitFor();
  expect(await overflowOf('html')).toBe(0);
  // Drawn at the size at which it is shown, so that its labels are not shrunk.
  expect(await page.$eval('#plot', (canvas) => canvas.width / canvas.clientWidth)).toBe(1);

  await type('48.8582, 2.2945');
  await choose({ to: '27700' });
  expect([await overflowOf('html'), await overflowOf('.scrolls')]).toEqual([0, 0]);
  await page.screenshot({ path: `build-page/phone-${colorScheme}.png`, fullPage: true });
  await page.setViewportSize(DESKTOP);
  await page.screenshot({ path: `build-page/desktop-${colorScheme}.png`, fullPage: true });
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
