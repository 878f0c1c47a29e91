#!/usr/bin/env node
// Each command loads its subject only when it runs, so that none pays for another's start-up.
import { Command, CommanderError } from 'commander';
import { createRequire } from 'node:module';
import { addAir } from './air.js';
import { addConversions } from './conversions.js';
import { addDesign } from './design.js';
import { UsageError } from './flags.js';
import { addInfo } from './info.js';
import { addInspect } from './inspect.js';
import { addRoute } from './route.js';
import { addStats } from './stats.js';
import { tell } from './terminal.js';
import { addTrack } from './track.js';

const FAILURE = 1;
const BAD_USAGE = 2;

const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };

const program = new Command('pelorus')
  .description(
    'Fast geodesy: coordinate conversion, tracks, routes, circular statistics and air data.',
  )
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => tell(text.replace(/^error: /, '').trimEnd()) })
  .addHelpText(
    'after',
    `
Examples:
  pelorus geodetic positions.csv -o converted.csv
  pelorus convert drive.nmea --to utm
  pelorus inspect flight.csv
  pelorus track hike.gpx --plot hike.svg
  pelorus stats buoy.txt --column WDIR --missing 999
  pelorus route "33:57N 118:24W" "40:38N 73:47W"
  pelorus help geodetic

Exit codes: 0 done; 1 the input or output failed; 2 the command line is wrong.`,
  );
for (const add of [
  addConversions,
  addInspect,
  addTrack,
  addStats,
  addRoute,
  addAir,
  addDesign,
  addInfo,
])
  add(program);

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  tell(error instanceof Error ? error.message : String(error));
  return error instanceof UsageError ? BAD_USAGE : FAILURE;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : exitCodeFor(error)),
);
// Nor is it worth losing the results for want of somewhere to put a warning.
process.stderr.on('error', () => {});

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitCodeFor(error);
  process.stdin.destroy();
});
