// pelorus air.
import { Option, type Command } from 'commander';
import type * as Aviation from '../../subjects/aviation/index.js';
import { examples, finite, flagFor, jsonFlag, onFlags } from './flags.js';
import { fixed, printJson, printRows } from './terminal.js';

const SPEEDS = {
  casKt: 'calibrated airspeed',
  easKt: 'equivalent airspeed',
  tasKt: 'true airspeed',
  mach: 'Mach number',
};
const SETTINGS = { altimeterInHg: 'in inches of mercury', altimeterHpa: 'in hectopascals' };

interface Flags extends Partial<Record<keyof typeof SPEEDS | keyof typeof SETTINGS, number>> {
  altitudeFt: number;
  oatC?: number;
  dewpointC?: number;
  json?: boolean;
}

interface Air {
  pressureAltitudeFt: number;
  standard: Aviation.Atmosphere;
  oatC: number;
  speedOfSoundKt: number;
  densityAltitudeFt: number;
  airspeeds?: Aviation.Airspeeds;
}

const FLAGS: Record<string, string> = {
  ...Object.fromEntries(
    ['altitudeFt', 'oatC', 'dewpointC', ...Object.keys({ ...SPEEDS, ...SETTINGS })].map((name) => [
      name,
      flagFor(name),
    ]),
  ),
  indicatedAltitudeFt: '--altitude-ft',
};

function airFor(flags: Flags, aviation: typeof Aviation): Air {
  const { altitudeFt, altimeterInHg, altimeterHpa, dewpointC } = flags;
  const setting =
    altimeterHpa === undefined
      ? altimeterInHg !== undefined && { altimeterInHg }
      : { altimeterHpa };
  const pressureAltitudeFt = setting
    ? aviation.pressureAltitudeFt({ indicatedAltitudeFt: altitudeFt, ...setting })
    : altitudeFt;
  const standard = aviation.standardAtmosphere({ altitudeFt: pressureAltitudeFt });
  const day = { pressureAltitudeFt, oatC: flags.oatC ?? standard.temperatureC };
  const given = (Object.keys(SPEEDS) as (keyof typeof SPEEDS)[]).find((name) => name in flags);
  const speed = given && ({ [given]: flags[given] } as { mach: number });
  return {
    ...day,
    speedOfSoundKt: aviation.speedOfSoundKt(day),
    densityAltitudeFt: aviation.densityAltitudeFt({ ...day, dewpointC }),
    standard,
    airspeeds: speed && aviation.airspeeds({ ...speed, ...day }),
  };
}

function printAir({ standard, airspeeds, ...air }: Air): void {
  printRows([
    ['Pressure altitude', fixed(air.pressureAltitudeFt, 0, ' ft')],
    ['Density altitude', fixed(air.densityAltitudeFt, 0, ' ft')],
    ['Pressure', `${standard.pressureHpa.toPrecision(6)} hPa`],
    ['Temperature', fixed(air.oatC, 2, ' °C')],
    ['Speed of sound', fixed(air.speedOfSoundKt, 1, ' kt')],
    ['Standard temperature', fixed(standard.temperatureC, 2, ' °C')],
    ['Standard density', `${standard.densityKgM3.toPrecision(5)} kg/m³`],
    ...(airspeeds
      ? [
          ['CAS', fixed(airspeeds.casKt, 1, ' kt')],
          ['EAS', fixed(airspeeds.easKt, 1, ' kt')],
          ['TAS', fixed(airspeeds.tasKt, 1, ' kt')],
          ['Mach', fixed(airspeeds.mach, 4)],
        ]
      : []),
  ]);
}

/** Adds a flag for each name, of which at most one may be given. */
function addOneOf(command: Command, meanings: Record<string, string>, prefix = ''): void {
  for (const [name, meaning] of Object.entries(meanings)) {
    const others = Object.keys(meanings).filter((other) => other !== name);
    const flag = new Option(`${flagFor(name)} <value>`, prefix + meaning);
    command.addOption(flag.argParser(finite).conflicts(others));
  }
}

export function addAir(program: Command): void {
  const command = program
    .command('air')
    .description('the atmosphere, density altitude and airspeeds')
    .requiredOption(
      '--altitude-ft <value>',
      'pressure altitude, or indicated altitude with an altimeter setting',
      finite,
    )
    .option('--oat-c <value>', 'outside air temperature (default: the standard)', finite)
    .option('--dewpoint-c <value>', 'dew point (default: dry air)', finite);
  addOneOf(command, SETTINGS, 'altimeter setting ');
  addOneOf(command, SPEEDS);
  command
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      examples(
        'air --altitude-ft 35000 --mach 0.82',
        'air --altitude-ft 5434 --altimeter-in-hg 30.12 --oat-c 32 --dewpoint-c 10',
      ),
    )
    .action(async (flags: Flags) => {
      const aviation = await import('../../subjects/aviation/index.js');
      (flags.json ? printJson : printAir)(onFlags(() => airFor(flags, aviation), FLAGS));
    });
}
