// What the library costs the process around it: start-up, and stalls of the event loop.
import { execFileSync } from 'node:child_process';
import { ecefToGeodeticAsync, type Columns, type Ecef } from 'pelorus';
import { inProject } from '../support/native.js';
import { randomPositions } from '../support/positions.js';
import { figure, type TextTable } from '../support/report.js';

const COUNT = 10_000_000;

function startUp(): TextTable {
  // A built-in import warms Node's own module loader, which any ES module program pays for.
  const timed = (work: string): number => {
    const script = `await import('node:path'); const start = performance.now(); ${work}; console.log(performance.now() - start)`;
    const once = (): number =>
      Number(
        execFileSync(process.execPath, ['--input-type=module', '-e', script], {
          cwd: inProject(''),
        }),
      );
    return Math.min(...Array.from({ length: 15 }, once));
  };
  const body = Object.entries({
    "Importing 'pelorus'": "await import('pelorus')",
    'The same, and a first call on columns':
      "(await import('pelorus')).ecefToGeodetic([7e6, 0, 0])",
    "Importing 'proj4'": "await import('proj4')",
  }).map(([name, work]) => [name, figure(timed(work))]);
  return { title: 'Start-up', header: ['', 'ms'], body };
}

async function stalls(name: string, convert: () => Promise<unknown>): Promise<string[]> {
  const runs: { total: number; longest: number }[] = [];
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    let [last, longest] = [start, 0];
    const tick = (): void => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    };
    const timer = setInterval(tick, 1);
    await convert();
    clearInterval(timer);
    tick();
    runs.push({ total: last - start, longest });
  }
  return [
    name,
    figure(Math.min(...runs.map(({ total }) => total))),
    figure(Math.max(...runs.map(({ longest }) => longest))),
  ];
}

async function asynchronous(): Promise<TextTable> {
  const { ecef, geodetic: out } = randomPositions(COUNT);
  const share = (column: Float64Array): Float64Array => {
    const copy = new Float64Array(new SharedArrayBuffer(column.byteLength));
    copy.set(column);
    return copy;
  };
  const shared: Columns<Ecef> = { x: share(ecef.x), y: share(ecef.y), z: share(ecef.z) };
  const sharedOut = { lat: share(out.lat), lon: share(out.lon), height: share(out.height) };
  return {
    title: 'ecefToGeodeticAsync, 10,000,000 points',
    header: ['', 'Fastest of five, ms', 'Longest gap of a 1 ms timer, ms'],
    body: [
      await stalls('Shared columns', () => ecefToGeodeticAsync(shared, { out: sharedOut })),
      await stalls('Shared columns, 2 threads', () =>
        ecefToGeodeticAsync(shared, { out: sharedOut, threads: 2 }),
      ),
      await stalls('Ordinary columns', () => ecefToGeodeticAsync(ecef, { out })),
      await stalls('Ordinary columns, TypeScript', () =>
        ecefToGeodeticAsync(ecef, { out, backend: 'typescript' }),
      ),
      await stalls('Ordinary columns, no `out`', () => ecefToGeodeticAsync(ecef)),
    ],
  };
}

export default async function processCosts(): Promise<TextTable[]> {
  return [startUp(), await asynchronous()];
}
