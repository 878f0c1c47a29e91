// Nilsson's benchmark, rerun: his labelled approximations, our tiers and the classic methods.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { nilssonConverter, type Form, type Limits } from 'pelorus/design';
import {
  positionsBetween,
  worstGeodetic,
  worstNVector,
} from '../../test/support/ellipsoid-oracle.js';
import { compile, inProject } from '../support/native.js';
import { interleave } from '../support/positions.js';
import { seededRandom } from '../support/random.js';
import { figure, type TextTable } from '../support/report.js';

interface Labelled {
  form: Form;
  limits: Limits;
  published: number;
}

const HEIGHTS = [-5e3, 1e5] as const;
const LABELLED = JSON.parse(
  readFileSync(inProject('test/fixtures/nilsson-section-7.json'), 'utf8'),
) as Labelled[];

function label({ form, limits: { L, latitude, height, I, J } }: Labelled): string {
  const indices = [L, ...latitude, ...height, I, J].filter((index) => index !== undefined);
  return `${form.replace('*', '×').replace('nVector', 'n-vector')} {${indices.join(',')}}`;
}

function reproduction(): TextTable {
  const fits = [
    ['radius', 32e3],
    ['radius', 1e5],
    ['inverseRadius', 1e5],
  ] as const;
  const columns = fits.map(([variable, top]) => {
    const heights = [HEIGHTS[0], top] as const;
    const ecef = positionsBetween(heights, 100_000, seededRandom(1));
    return LABELLED.map(({ form, limits }) => {
      const request = { limits, heights, variable };
      return form === 'nVector'
        ? worstNVector(ecef, nilssonConverter({ ...request, form }).convert(ecef))
        : worstGeodetic(ecef, nilssonConverter({ ...request, form }).convert(ecef));
    });
  });
  return {
    title: "Largest Euclidean error of the paper's labelled approximations, in metres",
    header: ['', 'Published', 'In p, to 32 km', 'In p, to 100 km', 'In 1/p, to 100 km'],
    body: LABELLED.map((row, i) => [
      label(row),
      row.published.toExponential(1),
      ...columns.map((column) => column[i].error.toExponential(2)),
    ]),
  };
}

function writeFamily(): void {
  const sources = LABELLED.map(({ form, limits }, i) => {
    const source = nilssonConverter({ form, limits, heights: HEIGHTS }).source('c');
    return `namespace member${i} {\n${source.replace('#include <math.h>', '').replaceAll('static inline', 'PELORUS_INLINE')}}\n`;
  });
  const calls = LABELLED.map(
    (row, i) =>
      `reportSource<member${i}::ecef_to_${row.form === 'nVector' ? 'n_vector' : 'geodetic'}_in_range>("Nilsson ${label(row)}");`,
  );
  mkdirSync(inProject('build-bench'), { recursive: true });
  writeFileSync(
    inProject('build-bench/family.h'),
    `#include <math.h>\n${sources.join('')}#define REPORT_FAMILY ${calls.join(' ')}\n`,
  );
}

function race(): TextTable[] {
  writeFamily();
  const flags = [
    '-fopenmp-simd',
    '-fno-trapping-math',
    ...(process.arch === 'x64' ? ['-mprefer-vector-width=512'] : []),
    `-I${inProject('native')}`,
    `-I${inProject('build-bench')}`,
  ];
  const program = compile('methods.cc', 'methods', flags);
  if (!program) return [];
  const input = Buffer.from(interleave(positionsBetween(HEIGHTS, 100_000, seededRandom(2))).buffer);
  // The errors are the same each time, and noise only adds to the times.
  const runs = Array.from({ length: 5 }, () =>
    execFileSync(program, { input, encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => line.split('\t')),
  );
  const body = runs[0].map((cells, i) =>
    cells.map((cell, j) => {
      const least = Math.min(...runs.map((run) => Number(run[i][j])));
      return j === 0 ? cell : j < 3 ? figure(least) : least.toExponential(1);
    }),
  );
  const header = [
    '',
    'Bulk, ns',
    'Latency, ns',
    'Euclidean, m',
    'Horizontal, m',
    'Vertical, m',
    'Latitude, m',
    'Longitude, m',
    'Gravity',
    'Length of n',
  ];
  return [{ title: 'Methods in C++, from -5 to 100 km', header, body }];
}

export default function paper(): Promise<TextTable[]> {
  return Promise.resolve([reproduction(), ...race()]);
}
