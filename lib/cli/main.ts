#!/usr/bin/env node
import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { backendInfo, ecefToGeodetic, geodeticToEcef } from '../index.js';

function convertFile(
  file: string,
  from: string[],
  to: string[],
  decimals: number[],
  convert: (rows: number[]) => Float64Array,
): void {
  const [header, ...lines] = readFileSync(file === '-' ? 0 : file, 'utf8')
    .trimEnd()
    .split(/\r?\n/);
  const places = from.map((name) => header.split(',').indexOf(name));
  if (places.includes(-1)) throw new Error(`${file} needs the columns ${from.join(', ')}`);
  const results = convert(
    lines.flatMap((line) => places.map((j) => Number(line.split(',')[j]?.trim() || NaN))),
  );
  const cells = (row: number): string[] =>
    decimals.map((digits, j) => results[3 * row + j].toFixed(digits).replace('NaN', ''));
  console.log([[header, ...to], ...lines.map((line, row) => [line, ...cells(row)])].join('\n'));
}

const ECEF = ['x', 'y', 'z'];
const GEODETIC = ['lat', 'lon', 'height'];
const program = new Command('pelorus');
program
  .command('geodetic <file>')
  .description('add lat, lon and height to a CSV of x, y and z')
  .action((file: string) => convertFile(file, ECEF, GEODETIC, [10, 10, 4], ecefToGeodetic));
program
  .command('ecef <file>')
  .description('add x, y and z to a CSV of lat, lon and height')
  .action((file: string) => convertFile(file, GEODETIC, ECEF, [4, 4, 4], geodeticToEcef));
program
  .command('info')
  .description('show which back end is in use, and why')
  .action(() => console.log(backendInfo()));

try {
  program.parse();
} catch (error) {
  program.error(`pelorus: ${error instanceof Error ? error.message : String(error)}`);
}
