// pelorus inspect.
import { Option, type Command } from 'commander';
import { FORMAT_TITLES } from '../../files/formats/detect.js';
import type { Reading } from '../../files/reading/reading.js';
import { openFor } from '../../files/steps/job.js';
import { KIND_NAMES, type KindName } from '../../files/steps/kinds/list.js';
import { isRegularFile } from './files.js';
import { examples } from './flags.js';
import { readInput } from './input.js';
import { addTrackFlags, trackSettings, type TrackFlags } from './position-flags.js';
import { printJson, printRows } from './terminal.js';

interface Flags extends TrackFlags {
  to?: KindName;
}

function printReading({
  format,
  encoding,
  kind,
  crs,
  timeScale,
  columns,
  warnings,
}: Reading): void {
  const facts = {
    Format: FORMAT_TITLES[format],
    Encoding: encoding,
    Kind: kind,
    CRS: crs,
    'Time scale': timeScale?.toUpperCase(),
  };
  printRows(Object.entries(facts).flatMap(([label, fact]) => (fact ? [[label, fact]] : [])));
  printRows([
    [],
    ['Role', 'Column', 'Unit', 'Why'],
    ...Object.entries(columns).flatMap(([role, column]) =>
      column ? [[role, column.name, column.unit ?? '', column.why]] : [],
    ),
  ]);
  if (warnings.length > 0) printRows([[], ...warnings.map((warning) => [warning])]);
}

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('how a file is read: its format, its columns and their units, and why')
    .addOption(
      new Option('--to <kind>', 'read it as convert would for this kind').choices(KIND_NAMES),
    );
  addTrackFlags(command)
    .addHelpText('after', examples('inspect flight.csv', 'inspect aircraft.json --unit ft --json'))
    .action(async (file: string | undefined, flags: Flags) => {
      const { to = 'geodetic' } = flags;
      const settings = {
        ...(await trackSettings(flags)),
        to,
        isLive: !isRegularFile(file),
        warn() {},
      };
      const { reading } = await openFor(readInput(file), settings, {
        reads: ['separation', 'segment'],
        needsTypes: true,
        hasNoTarget: !flags.to,
      });
      (flags.json ? printJson : printReading)(reading);
      // The rest of the input is not wanted.
      process.stdin.destroy();
    });
}
