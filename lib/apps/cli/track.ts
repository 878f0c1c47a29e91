// pelorus track.
import { basename } from 'node:path';
import type { Command } from 'commander';
import type { TrackSummary } from '../track/measure.js';
import { isFile, isSameFile } from './files.js';
import { examples, expecting, finite, UsageError } from './flags.js';
import { readInput } from './input.js';
import { writeOutput } from './output.js';
import { addTrackFlags, trackSettings, type TrackFlags } from './position-flags.js';
import { fixed, printJson, printRows } from './terminal.js';

interface Flags extends TrackFlags {
  plot?: string;
  minClimb?: number;
}

const minClimb = (text: string): number =>
  finite(text) >= 0 ? finite(text) : expecting('a number of metres, from 0 up');

function clock(seconds: number): string {
  if (Number.isNaN(seconds)) return 'none';
  const whole = Math.round(seconds);
  const [minutes, rest] = [Math.floor(whole / 60) % 60, whole % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  return `${Math.floor(whole / 3600)}:${minutes}:${rest}`;
}

function printTrack({
  points,
  segments,
  length,
  duration,
  climb,
  descent,
  meanSpeed,
  maxSpeed,
}: TrackSummary): void {
  printRows([
    ['Points', `${points}, in ${segments} segment${segments > 1 ? 's' : ''}`],
    ['Length', fixed(length / 1000, 3, ' km')],
    ['Duration', clock(duration)],
    ['Climb', fixed(climb, 1, ' m')],
    ['Descent', fixed(descent, 1, ' m')],
    ['Mean speed', fixed(3.6 * meanSpeed, 2, ' km/h')],
    ['Highest speed', fixed(3.6 * maxSpeed, 2, ' km/h')],
  ]);
}

export function addTrack(program: Command): void {
  const command = program
    .command('track')
    .description("a track's length, duration, climb and speeds")
    .option('--plot <file>', 'draw its map and elevation profile as SVG')
    .option('--min-climb <metres>', 'ignore climbs and descents smaller than this', minClimb);
  addTrackFlags(command)
    .addHelpText(
      'after',
      examples('track hike.gpx --plot hike.svg', 'track fleet.csv --segment vehicle --json'),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      const { plot } = flags;
      if (plot !== undefined && isSameFile(file, plot))
        throw new UsageError('--plot would overwrite the input');
      const [{ measureTrack }, { Outline }] = await Promise.all([
        import('../track/measure.js'),
        import('../track/outline.js'),
      ]);
      const settings = { ...(await trackSettings(flags)), minClimb: flags.minClimb };
      const outline = plot === undefined ? undefined : new Outline();
      const summary = await measureTrack(readInput(file), settings, outline);
      if (outline) {
        const { drawTrack } = await import('../plots/track.js');
        await writeOutput(plot, [
          drawTrack(outline, isFile(file) ? basename(file) : 'Track', summary.length),
        ]);
      }
      if (plot !== '-') (flags.json ? printJson : printTrack)(summary);
    });
}
