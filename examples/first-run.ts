// What `npm start` runs: converts the sample, then times the same conversion on a larger batch.
import { readFileSync } from 'node:fs';
import { backendInfo, ecefToGeodetic } from 'pelorus';

const rows = readFileSync(new URL('positions.csv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));
const column = (j: number, length: number): Float64Array =>
  Float64Array.from({ length }, (_, i) => Number(rows[i % rows.length][j]));
const sample = (length: number): Record<'x' | 'y' | 'z', Float64Array> => ({
  x: column(1, length),
  y: column(2, length),
  z: column(3, length),
});

const { lat, lon, height } = ecefToGeodetic(sample(rows.length));
console.log('\nexamples/positions.csv, from ECEF metres:\n');
const line = (name: string, ...cells: string[]): string =>
  name.padEnd(24) + cells.map((cell) => cell.padStart(15)).join('');
console.log(line('name', 'lat', 'lon', 'height'));
rows.forEach(([name], i) =>
  console.log(line(name, lat[i].toFixed(7), lon[i].toFixed(7), height[i].toFixed(3))),
);

const batch = sample(4096);
const out = ecefToGeodetic(batch);
const start = performance.now();
let points = 0;
for (; performance.now() - start < 500; points += batch.x.length) ecefToGeodetic(batch, { out });
const millionsPerSecond = points / (performance.now() - start) / 1000;

const { backend, reason } = backendInfo();
console.log(`\nBack end: ${backend} (${reason})`);
console.log(
  `Rate: ${millionsPerSecond.toFixed(0)} million points a second, on one core at full accuracy`,
);
