// pelorus stats.
import type { Command } from 'commander';
import { readAngles, type Angles } from '../../files/reading/read-angles.js';
import type { ColumnChoice } from '../../files/text/settings.js';
import type { VectorMean } from '../../subjects/circular/index.js';
import { drawRose } from '../plots/rose.js';
import { isSameFile } from './files.js';
import { examples, jsonFlag, onFlags, positive, toNumber, UsageError } from './flags.js';
import { readInput } from './input.js';
import { writeOutput } from './output.js';
import { addTableFlags, column, readSettings, type TableFlags } from './table-flags.js';
import { fixed, fixedAngle, printJson, printRows } from './terminal.js';

type Codes = (number | string)[];

interface Flags extends TableFlags {
  column?: ColumnChoice;
  weights?: ColumnChoice;
  by?: ColumnChoice;
  missing?: Codes;
  missingWeight?: Codes;
  period?: number;
  rose?: string;
  json?: boolean;
}

interface Summary {
  count: number;
  mean: number;
  median: number;
  vectorMean: VectorMean;
  standardDeviation: number;
  /** The test knows no weights. */
  rayleighP: number;
}

interface Statistics extends Summary, Pick<Angles, 'period' | 'missing' | 'bad'> {
  column: string;
  weights?: string;
  by?: string;
  groups?: ({ group: string } & Summary)[];
}

const codes = (text: string, earlier: Codes = []): Codes => [
  ...earlier,
  ...text.split(',').map((code) => (Number.isNaN(toNumber(code)) ? code.trim() : toNumber(code))),
];

/** The rows of each group, in the order in which the groups first come. */
function rowsByGroup(places: Float64Array): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  places.forEach((place, row) => rows.get(place)?.push(row) ?? rows.set(place, [row]));
  return rows;
}

async function statisticsOf(angles: Angles): Promise<Statistics> {
  const circular = await import('../../subjects/circular/index.js');
  const { values, weights, groups, names, period, missing, bad } = angles;
  const range = onFlags(() => circular.range(0, period), { high: '--period' });
  const summaryOf = (part: Float64Array, shares: Float64Array | undefined): Summary => {
    const options = { weights: shares, range };
    return {
      count: part.length,
      mean: circular.mean(part, options),
      median: circular.median(part, options),
      vectorMean: circular.vectorMean(part, options),
      standardDeviation: circular.standardDeviation(part, options),
      rayleighP: circular.rayleighTest(part, { range }).p,
    };
  };
  const { count, ...whole } = summaryOf(values, weights);
  return {
    ...{ column: names[0], weights: names.at(1), period, count, missing, bad, ...whole },
    by: groups?.name,
    groups:
      groups &&
      Array.from(rowsByGroup(groups.places), ([place, rows]) => {
        const pick = (column: Float64Array): Float64Array =>
          Float64Array.from(rows, (row) => column[row]);
        return {
          group: groups.labels[place],
          ...summaryOf(pick(values), weights && pick(weights)),
        };
      }),
  };
}

function figuresOf(
  { vectorMean, rayleighP, ...stats }: Summary,
  { period, weights }: Statistics,
): [label: string, text: string][] {
  const decimals = Math.min(Math.max(0, 5 - Math.ceil(Math.log10(period))), 20);
  const unit = period === 360 ? '°' : '';
  const angle = (value: number): string =>
    Number.isNaN(value) ? 'no single answer' : fixedAngle(value, decimals, period, unit);
  const p = rayleighP < 1e-4 ? '< 0.0001' : fixed(rayleighP, 4);
  return [
    ['Mean', angle(stats.mean)],
    ['Median', angle(stats.median)],
    ['Vector mean', angle(vectorMean.direction)],
    ['Resultant length', fixed(vectorMean.length, 4)],
    ['Standard deviation', fixed(stats.standardDeviation, decimals, unit)],
    ["Rayleigh's p", weights === undefined || Number.isNaN(rayleighP) ? p : `${p}, unweighted`],
  ];
}

function printStatistics(stats: Statistics): void {
  const figures = figuresOf(stats, stats);
  printRows([
    ['Column', stats.column + (stats.weights ? `, weighted by ${stats.weights}` : '')],
    ['Values', `${stats.count}, with ${stats.missing + stats.bad} left out`],
    ...figures,
  ]);
  if (!stats.groups) return;
  printRows([
    [],
    [stats.by ?? '', 'Values', ...figures.map(([label]) => label)],
    ...stats.groups.map((summary) => [
      summary.group || '(blank)',
      String(summary.count),
      ...figuresOf(summary, stats).map(([, text]) => text),
    ]),
  ]);
}

export function addStats(program: Command): void {
  const command = program
    .command('stats')
    .description('the circular mean, median and spread of a column')
    .option('--column <column>', 'the name or number of the column of angles', column)
    .option('--weights <column>', 'a column of weights, such as wind speed', column)
    .option(
      '--by <column>',
      'also report each group of rows with the same value in this column',
      column,
    )
    .option('--period <turn>', 'the period, such as 24 for hours (default: 360)', positive)
    .option('--radians', 'angles are in radians')
    .option('--missing <codes>', 'missing-value codes, such as 999,-9999', codes)
    .option(
      '--missing-weight <codes>',
      'missing-value codes for weights (default: as --missing)',
      codes,
    )
    .option('--rose <file>', 'draw a wind rose as SVG')
    .addOption(jsonFlag());
  addTableFlags(command)
    .addHelpText(
      'after',
      examples(
        'stats buoy.txt --column WDIR --weights WSPD --missing 999 --missing-weight 99 --rose wind.svg',
        'stats arrivals.csv --column time --period 24',
      ),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      const { column, weights, by, period, missing = [], missingWeight = missing, rose } = flags;
      if (rose !== undefined && isSameFile(file, rose))
        throw new UsageError('--rose would overwrite the input');
      const settings = readSettings(flags, { column, weights, by });
      const angles = await readAngles(readInput(file), {
        ...settings,
        period,
        missing,
        missingWeight,
      });
      const statistics = await statisticsOf(angles);
      if (rose !== undefined) await writeOutput(rose, [drawRose(angles)]);
      if (rose !== '-') (flags.json ? printJson : printStatistics)(statistics);
    });
}
