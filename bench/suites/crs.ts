// pelorus/crs beside PROJ and proj4: each method that has a kernel, a datum shift, a grid, and start-up.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { backends } from 'pelorus';
import { describeCrs, loadGrid, transformer, type Area, type Transformer } from 'pelorus/crs';
import proj4 from 'proj4';
import { measure } from '../support/measure.js';
import { inProject } from '../support/native.js';
import { COUNT, timeProj, toRadians } from '../support/proj.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import { figure, type TextTable } from '../support/report.js';

const ON_GRS80 = '+ellps=GRS80';
// prettier-ignore
const METHODS: [name: string, like: number, definition: string][] = [
  ['Transverse Mercator', 25832, '+proj=utm +zone=32'],
  ['Lambert conic', 2154, '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000'],
  ['Albers', 5070, '+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +x_0=0 +y_0=0'],
  ['Lambert azimuthal', 3035, '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000'],
  ['Polar stereographic', 3413, '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +x_0=0 +y_0=0'],
  ['Oblique stereographic', 28992, '+proj=sterea +lat_0=52 +lon_0=5 +k=0.9999 +x_0=155000 +y_0=463000'],
  ['Hotine', 3376, '+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3 +gamma=53.1 +k=0.99984 +no_uoff +x_0=0 +y_0=0'],
  ['Mercator', 3395, '+proj=merc +lon_0=0 +x_0=0 +y_0=0'],
];
const RD =
  '+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel';
const RD_SHIFT = [
  565.4171, 50.3319, 465.5524, -0.398957388243134, 0.343987817378283, -1.87740163998045, 4.0725,
];
const BACKENDS = backends().filter((backend) => backend !== 'scalar');

interface Case {
  readonly name: string;
  readonly ours: Transformer;
  readonly area: Area;
  readonly pipeline: string;
  readonly peer: proj4.Converter;
}

/** Each way: PROJ's time, each back end's speed beside it, and two of ours beside proj4's. */
async function raceBothWays({ name, ours, area, pipeline, peer }: Case): Promise<string[][]> {
  const random = seededRandom(26);
  const places = {
    lat: uniformColumn(COUNT, area.south, area.north, random),
    lon: uniformColumn(COUNT, area.west, area.east, random),
  };
  const image = ours.forward(places);
  const rows: string[][] = [];
  for (const way of ['forward', 'inverse'] as const) {
    const [convert, input] = [ours[way], way === 'forward' ? places : image];
    const out = convert(input);
    const pairOf = (columns: Partial<typeof image>): Float64Array[] =>
      (columns.lat
        ? [columns.lon, columns.lat]
        : [columns.easting, columns.northing]) as Float64Array[];
    const forProj = (columns: Partial<typeof image>): Float64Array[] =>
      columns.lat ? pairOf(columns).map(toRadians) : pairOf(columns);
    const [x, y] = pairOf(input);
    const points = Array.from(x, (_, i) =>
      'lat' in input ? { lat: y[i], lon: x[i] } : { easting: x[i], northing: y[i] },
    );
    const runs: Record<string, () => unknown> = {
      ...Object.fromEntries(
        BACKENDS.map((backend) => [backend, () => convert(input, { backend, out })]),
      ),
      point: () => points.reduce((count, point) => count + (convert(point) ? 1 : 0), 0),
      proj4: () => x.reduce((sum, first, i) => sum + peer[way]([first, y[i]])[0], 0),
    };
    const times = await measure(
      Object.entries(runs).map(([name, run]) => ({ name, run, items: COUNT })),
    );
    const of = (name: string): number => times.get(name) ?? NaN;
    const proj = timeProj({
      pipeline,
      isInverse: way === 'inverse',
      input: forProj(input),
      check: [forProj(out)[1], 1, out.lat ? 3e-10 : 2e-3],
    });
    const ratios = [
      ...BACKENDS.filter((backend) => /^(avx|neon)/.test(backend)).map(
        (backend) => proj / of(backend),
      ),
      ...['wasm', 'point'].map((own) => of('proj4') / of(own)),
    ];
    rows.push([`${name}, ${way}`, ...[of(BACKENDS[0]), ...ratios].map(figure)]);
  }
  return rows;
}

function cases(): Case[] {
  const areaOf = (code: number): Area => describeCrs(code).area as Area;
  const methods = METHODS.map(([name, like, definition]): Case => {
    const [from, to] = [`+proj=longlat ${ON_GRS80}`, `${definition} ${ON_GRS80}`];
    return {
      name,
      ours: transformer(from, to),
      area: areaOf(like),
      pipeline: to,
      peer: proj4(from, to),
    };
  });
  const helmert = ['x', 'y', 'z', 'rx', 'ry', 'rz', 's']
    .map((key, i) => `+${key}=${RD_SHIFT[i]}`)
    .join(' ');
  const shifted: Case = {
    name: 'EPSG:4326 to 28992',
    ours: transformer(4326, 28992, { route: 4833 }),
    area: areaOf(28992),
    pipeline: `+proj=pipeline +step +proj=push +v_3 +step +proj=cart +ellps=WGS84 +step +inv +proj=helmert ${helmert} +convention=position_vector +step +inv +proj=cart +ellps=bessel +step +proj=pop +v_3 +step ${RD}`,
    peer: proj4(`${RD} +towgs84=${RD_SHIFT.join()}`),
  };
  if (!process.env.PELORUS_DATA) {
    console.error('Left out the grid, because PELORUS_DATA is not set');
    return [...methods, shifted];
  }
  const path = `${process.env.PELORUS_DATA}/grids/BETA2007.gsb`;
  const bytes = new Uint8Array(readFileSync(path));
  proj4.nadgrid('beta', bytes.buffer);
  const gridded: Case = {
    name: 'The grid BETA2007',
    ours: transformer(4314, 4258, { grids: [loadGrid(bytes, path)] }),
    area: { south: 48, west: 6, north: 55, east: 15 },
    pipeline: `+proj=hgridshift +grids=${path}`,
    peer: proj4('+proj=longlat +ellps=bessel +nadgrids=beta', 'EPSG:4326'),
  };
  return [...methods, shifted, gridded];
}

const START_UP = `
  await import('node:path');
  const start = performance.now();
  const { transformer } = await import('pelorus/crs');
  transformer(4326, 2154).forward({ lat: 48, lon: 2 });
  const first = performance.now();
  const codes = [27700, 28992, 2263, 3035, 31467, 2056, 3577, 32633, 26714, 3857, 23030, 5514];
  for (const code of codes) transformer(4326, code);
  console.log(first - start, (performance.now() - first) / codes.length);`;

function costs(): TextTable {
  const runs = Array.from({ length: 15 }, () =>
    execFileSync(process.execPath, ['--input-type=module', '-e', START_UP], {
      cwd: inProject(''),
      encoding: 'utf8',
    })
      .split(' ')
      .map(Number),
  );
  const best = (j: number): string => `${figure(Math.min(...runs.map((run) => run[j])))} ms`;
  const stdin = { contents: "export * from 'pelorus/crs';", resolveDir: inProject('') };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    tsconfigRaw: {},
    write: false,
  }).outputFiles;
  return {
    title: 'What pelorus/crs costs',
    header: ['', ''],
    body: [
      ['Import and a first transformer', best(0)],
      ['Each of the next twelve, on other datums', best(1)],
      ['The entry, bundled and gzipped', `${figure(gzipSync(text).length / 1000)} kB`],
    ],
  };
}

export default async function crs(): Promise<TextTable[]> {
  const body: string[][] = [];
  for (const each of cases()) body.push(...(await raceBothWays(each)));
  const native = BACKENDS.filter((backend) => /^(avx|neon)/.test(backend));
  const header = [
    '',
    'ns a point',
    ...native.map((backend) => `${backend}, × PROJ`),
    'wasm, × proj4',
    'One point, × proj4',
  ];
  return [{ title: 'Transformers, 4,096 points', header, body }, costs()];
}
