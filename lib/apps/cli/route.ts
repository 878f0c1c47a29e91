// pelorus route.
import type { Command } from 'commander';
import type { Ellipsoid, LatLon } from '../../subjects/geodetic/index.js';
import { parseCoordinates } from '../../subjects/navigation/index.js';
import { ellipsoidFlag, examples, jsonFlag, onFlags, positive, UsageError } from './flags.js';
import { print } from './output.js';
import { fixed, fixedAngle, printJson, printRows } from './terminal.js';

interface Flags {
  json?: boolean;
  geojson?: boolean;
  ellipsoid?: Ellipsoid;
  radius?: number;
  spacing?: number;
}

const LABELS = { greatCircle: 'Great circle', rhumb: 'Rhumb line', geodesic: 'Geodesic' };
const FLAGS = { 'options.radius': '--radius', 'options.spacing': '--spacing' };

function readEnds(words: readonly string[]): LatLon[] {
  const unknown = words.find((word) => /^-[^\d.]/.test(word));
  if (unknown) throw new UsageError(`unknown option '${unknown}'`);
  if (words.length === 2) return words.map(parseCoordinates);
  if (words.length === 4)
    return [words.slice(0, 2), words.slice(2)].map((pair) => parseCoordinates(pair.join(' ')));
  throw new UsageError('Expected two positions, each in quotes if it has spaces');
}

async function printRoute(words: readonly string[], flags: Flags): Promise<void> {
  const { convertLength } = await import('../../subjects/aviation/index.js');
  const { greatCircle, rhumb, geodesic } = await import('../../subjects/navigation/index.js');
  const { ellipsoid, radius, spacing } = flags;
  const [from, to] = onFlags(() => readEnds(words));
  const legs = onFlags(
    () => ({
      greatCircle: {
        distance: greatCircle.distance(from, to, { radius }),
        course: greatCircle.course(from, to),
        finalCourse: greatCircle.finalCourse(from, to),
      },
      rhumb: {
        distance: rhumb.distance(from, to, { radius }),
        course: rhumb.course(from, to),
        finalCourse: rhumb.course(from, to),
      },
      geodesic: {
        distance: geodesic.distance(from, to, { ellipsoid }),
        course: geodesic.course(from, to, { ellipsoid }),
        finalCourse: geodesic.finalCourse(from, to, { ellipsoid }),
      },
    }),
    FLAGS,
  );
  const kinds = Object.keys(legs) as (keyof typeof legs)[];

  if (flags.geojson) {
    const lines = onFlags(
      () => ({
        greatCircle: greatCircle.route([from, to], { radius, spacing }),
        rhumb: rhumb.route([from, to], { radius, spacing }),
        geodesic: geodesic.route([from, to], { ellipsoid, spacing }),
      }),
      FLAGS,
    );
    const features = kinds.map((kind) => ({
      type: 'Feature',
      properties: { kind, ...legs[kind] },
      geometry: lines[kind],
    }));
    print(`${JSON.stringify({ type: 'FeatureCollection', features })}\n`);
  } else if (flags.json) printJson({ from, to, ...legs });
  else {
    const rows = kinds.map((kind) => {
      const { distance, course, finalCourse } = legs[kind];
      const lengths = [distance / 1000, convertLength(distance, 'm', 'NM')];
      const courses = [course, finalCourse].map((angle) => fixedAngle(angle, 2));
      return [LABELS[kind], ...lengths.map((length) => fixed(length, 3)), ...courses];
    });
    printRows([['', 'km', 'NM', 'Course', 'Final course'], ...rows]);
  }
}

export function addRoute(program: Command): void {
  program
    .command('route')
    .description('distance and courses by great circle, rhumb line and geodesic')
    .argument('<from>', 'latitude and longitude, in decimal degrees or with minutes and seconds')
    .argument('<to>', 'the destination, in the same form')
    .option('--radius <metres>', "the sphere's radius (default: the Earth's mean)", positive)
    .addOption(ellipsoidFlag())
    .addOption(jsonFlag().conflicts('geojson'))
    .option('--geojson', 'print the three lines as GeoJSON')
    .option('--spacing <metres>', 'the longest step of those lines', positive)
    // A southern latitude looks like an option.
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText(
      'after',
      examples(
        'route "33:57N 118:24W" "40:38N 73:47W"',
        'route -33.95,151.18 37.62,-122.38 --geojson > route.geojson',
      ),
    )
    .action((_from, _to, flags: Flags, { args }: Command) => printRoute(args, flags));
}
