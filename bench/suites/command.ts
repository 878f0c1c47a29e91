// Whole runs of `pelorus geodetic`, start-up included, beside PROJ's cct and a CSV library.
import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inProject } from '../support/native.js';
import { randomPositions } from '../support/positions.js';
import { figure, type TextTable } from '../support/report.js';

const MILLION = 1e6;
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const ONLY_PARSE = `require('fs').createReadStream(process.argv[1]).pipe(require('csv-parse').parse()).resume()`;

interface Run {
  readonly seconds: number;
  readonly megabytes?: number;
}

/** The fastest of three runs that print to a file, or undefined if the program is not installed. */
function timed(program: string, args: readonly string[], folder: string): Run | undefined {
  const runs: Run[] = [];
  for (let round = 0; round < 3; round++) {
    const output = openSync(join(folder, 'output'), 'w');
    const start = performance.now();
    const { error, status, stderr } = spawnSync(program, args, {
      cwd: inProject(''),
      stdio: ['ignore', output, 'pipe'],
      encoding: 'utf8',
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(output);
    if (error) return undefined;
    if (status !== 0) throw new Error(stderr);
    runs.push({ seconds, megabytes: Number(stderr) / 1024 || undefined });
  }
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

function table(folder: string): TextTable {
  const { x, y, z } = randomPositions(MILLION).ecef;
  const rows = Array.from(x, (_, i) => `${[x[i], y[i], z[i]].map((v) => v.toFixed(4))}\n`).join('');
  const [small, large, spaced] = ['small', 'large', 'spaced'].map((name) => join(folder, name));
  appendFileSync(small, `x,y,z\n${rows}`);
  for (let i = 0; i < 10; i++) appendFileSync(large, i === 0 ? `x,y,z\n${rows}` : rows);
  appendFileSync(spaced, rows.replaceAll(',', ' '));

  const node = (...args: string[]): Run | undefined =>
    timed(process.execPath, ['--import', REPORT_MEMORY, ...args], folder);
  const cct = timed('cct', ['-I', '+proj=cart', '+ellps=WGS84', spaced], folder);
  if (!cct) console.error("Left out cct, which is in Debian's proj-bin");
  const runs: [name: string, millions: number, run: Run | undefined][] = [
    ['pelorus geodetic', 1, node('dist/cli/main.js', 'geodetic', small)],
    ['pelorus geodetic', 10, node('dist/cli/main.js', 'geodetic', large)],
    ['cct -I +proj=cart +ellps=WGS84', 1, cct],
    ['csv-parse, only parsing', 1, node('-e', ONLY_PARSE, small)],
  ];
  return {
    title: 'Converting a file of x, y and z',
    header: ['', 'Million rows', 'Seconds', 'Peak memory, MB', '× cct'],
    body: runs.flatMap(([name, millions, run]) => {
      if (!run) return [];
      const { seconds, megabytes } = run;
      const ratio = cct ? figure((millions * cct.seconds) / seconds) : '';
      return [[name, `${millions}`, figure(seconds), megabytes?.toFixed(0) ?? '', ratio]];
    }),
  };
}

export default function command(): Promise<TextTable[]> {
  const folder = mkdtempSync(join(tmpdir(), 'pelorus-'));
  try {
    return Promise.resolve([table(folder)]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
