// pelorus design.
import { Option, type Command } from 'commander';
import { extname } from 'node:path';
import type { Ellipsoid } from '../../subjects/geodetic/index.js';
import { ellipsoidFlag, examples, expecting, finite, onFlags, positive } from './flags.js';
import { writeOutput } from './output.js';
import { tell } from './terminal.js';

const FORMATS = ['c', 'typescript', 'json'] as const;

type Format = (typeof FORMATS)[number];

interface Flags {
  heights: [number, number];
  horizontal: number;
  vertical: number;
  ellipsoid?: Ellipsoid;
  nVector?: boolean;
  format?: Format;
  output?: string;
}

const EXTENSIONS: Readonly<Record<string, Format | undefined>> = {
  '.ts': 'typescript',
  '.json': 'json',
};

function heights(text: string): number[] {
  const ends = text.split(',');
  return ends.length === 2 ? ends.map(finite) : expecting('the lowest and highest, as -500,15000');
}

async function writeDesign({ output, nVector, format, ...request }: Flags): Promise<void> {
  const { designConverter } = await import('../../subjects/design/index.js');
  const converter = onFlags(
    () => designConverter({ ...request, output: nVector ? 'nVector' : 'geodetic' }),
    { heights: '--heights' },
  );
  format ??= EXTENSIONS[extname(output ?? '')] ?? 'c';
  await writeOutput(output, [
    format === 'json' ? `${JSON.stringify(converter, null, 2)}\n` : converter.source(format),
  ]);
  const { horizontal, vertical } = converter.maxError;
  const [along, up] = [horizontal, vertical].map((metres) => `${metres.toPrecision(3)} m`);
  tell(`Form ${converter.form}, within ${along} horizontally and ${up} vertically.`);
}

export function addDesign(program: Command): void {
  program
    .command('design')
    .description('generate an ECEF converter for given heights and tolerances, as source code')
    .requiredOption('--heights <min,max>', 'the heights to cover, in metres', heights)
    .requiredOption('--horizontal <metres>', 'the horizontal error tolerance', positive)
    .requiredOption('--vertical <metres>', 'the vertical error tolerance', positive)
    .addOption(ellipsoidFlag())
    .option('--n-vector', 'give the n-vector instead of latitude and longitude')
    .addOption(
      new Option('--format <format>', "default: from -o's extension, or c").choices(FORMATS),
    )
    .option('-o, --output <file>', 'write here, replacing the file only on success')
    .addHelpText(
      'after',
      examples('design --heights -500,15000 --horizontal 0.01 --vertical 0.1 -o convert.c'),
    )
    .action(writeDesign);
}
