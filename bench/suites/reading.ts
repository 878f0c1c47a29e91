// What reading JSON and times costs the command, beside what it cannot do without.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inProject } from '../support/native.js';
import { figure, type TextTable } from '../support/report.js';

const REPORT_USE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

/** Processor time, the least of some rounds in which the two take turns. */
function costRow(name: string, ours: string[], peer: string, theirs: string[]): string[] {
  const use = (args: string[]): { seconds: number; megabytes: number } => {
    const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_USE, ...args], {
      cwd: inProject(''),
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    const used = JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as NodeJS.ResourceUsage;
    return {
      seconds: (used.userCPUTime + used.systemCPUTime) / 1e6,
      megabytes: used.maxRSS / 1024,
    };
  };
  const rounds = Array.from({ length: 7 }, () => [use(ours), use(theirs)]);
  const [own, other] = [0, 1].map((i) => Math.min(...rounds.map((round) => round[i].seconds)));
  const megabytes = Math.max(...rounds.map(([{ megabytes }]) => megabytes));
  return [name, peer, figure(own / other), figure(own), megabytes.toFixed(0)];
}

function points(folder: string): string[][] {
  const rows = Array.from({ length: 300_000 }, (_, i) => ({
    time: new Date(1.7e12 + 1000 * i).toISOString(),
    lat: Number((47 + Math.sin(i / 1e4) / 3).toFixed(7)),
    lon: Number((8 + i / 3e6).toFixed(7)),
    height: Number((400 + (i % 500) / 7).toFixed(2)),
  }));
  const features = rows.map(({ time, lat, lon, height }, id) => ({
    type: 'Feature',
    properties: { id, time },
    geometry: { type: 'Point', coordinates: [lon, lat, height] },
  }));
  const [ndjson, geojson, csv] = Object.entries({
    ndjson: rows.map((row) => JSON.stringify(row)).join('\n'),
    geojson: JSON.stringify({ type: 'FeatureCollection', features }),
    csv: ['time,lat,lon,height', ...rows.map(Object.values)].join('\n'),
  }).map(([name, text]) => {
    appendFileSync(join(folder, name), text);
    return join(folder, name);
  });
  const convert = (path: string): string[] => ['dist/cli/main.js', 'convert', path, '--to', 'ecef'];
  const script = (path: string, parse: string): string[] => [
    '-e',
    `const text = fs.readFileSync(process.argv[1], 'utf8'); ${parse}`,
    path,
  ];
  const eachLine = "for (const line of text.split('\\n')) JSON.parse(line)";
  return [
    costRow('NDJSON to CSV', convert(ndjson), 'JSON.parse alone', script(ndjson, eachLine)),
    costRow(
      'GeoJSON to CSV',
      convert(geojson),
      'JSON.parse alone',
      script(geojson, 'JSON.parse(text)'),
    ),
    costRow(
      '`track` with ISO times',
      ['dist/cli/main.js', 'track', csv],
      '`convert`',
      convert(csv),
    ),
  ];
}

export default function reading(): Promise<TextTable[]> {
  const folder = mkdtempSync(join(tmpdir(), 'pelorus-'));
  try {
    const header = ['The command', 'Peer', 'Times as long', 'Seconds', 'Peak memory, MB'];
    const title = 'Processor time for 300,000 points, start-up included';
    return Promise.resolve([{ title, header, body: points(folder) }]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
