// The flags that name a kind of position or a coordinate reference system, and the files that go with them.
import { readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { isDefinition, isKindName, KIND_NAMES } from '../../files/steps/kinds/list.js';
import type { TransformerOptions } from '../../subjects/crs/index.js';
import type { Area } from '../../subjects/datum/index.js';
import { failure } from './files.js';
import { expecting, finite, onFlags, toNumber } from './flags.js';

const LARGEST_PRJ = 1 << 20;

export function readBeside(what: string, path: string, most = 2 ** 30): Buffer {
  try {
    if (statSync(path).size > most) throw new Error(`it has more than ${most} bytes`);
    return readFileSync(path);
  } catch (error) {
    throw failure(`read ${what}`, path, error);
  }
}

/** By its byte-order mark, or else as UTF-8. */
export function textOf(bytes: Buffer): string {
  const mark = bytes.length > 1 ? bytes.readUInt16BE() : 0;
  return new TextDecoder(
    mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8',
  ).decode(bytes);
}

function kindOrSystem(text: string): string {
  if (isKindName(text)) return text;
  if (/\.(?:prj|wkt|qpj|json)$/i.test(text))
    return textOf(readBeside('the definition', text, LARGEST_PRJ));
  if (isDefinition(text)) return text;
  throw new InvalidArgumentError(
    `Allowed choices are ${KIND_NAMES.join(', ')}; or a system, such as EPSG:2154, a PROJ string or a .prj file.`,
  );
}

export const toFlag = (): Option =>
  new Option(
    '--to <kind>',
    `what to add: ${KIND_NAMES.join(', ')}; or a system, such as EPSG:2154, a PROJ string or a .prj file`,
  )
    .argParser(kindOrSystem)
    .makeOptionMandatory();

export const fromFlag = (): Option =>
  new Option(
    '--from <kind>',
    "the input's kind or system, where its columns are ambiguous",
  ).argParser(kindOrSystem);

export interface SystemFlags {
  grid?: string[];
  area?: Area;
  assumeSameDatum?: boolean;
  epoch?: number;
}

function area(text: string): Area {
  const numbers = text.split(',').map(toNumber);
  const [south, west, north, east] = numbers;
  const isValid =
    numbers.length === 4 &&
    south >= -90 &&
    north >= south &&
    north <= 90 &&
    Math.abs(west) <= 180 &&
    Math.abs(east) <= 180;
  return isValid ? { south, west, north, east } : expecting('SOUTH,WEST,NORTH,EAST in degrees');
}

export const addSystemFlags = (command: Command): Command =>
  command
    .option(
      '--grid <file>',
      'an NTv2 or GeoTIFF grid of datum shifts; may be repeated',
      (path, paths: string[] = []) => [...paths, path],
    )
    .option(
      '--area <s,w,n,e>',
      'the bounding box of the positions, used to choose a datum shift',
      area,
    )
    .option('--assume-same-datum', 'make no datum shift where none is known')
    .option(
      '--epoch <year>',
      'the decimal year of the positions, for a time-dependent datum shift',
      finite,
    );

/** A definition that cannot be read is a fault of the command line. */
export async function systemSettings(
  flags: SystemFlags & { from?: string; to?: string },
): Promise<Omit<TransformerOptions, 'route'>> {
  const { grid, area, assumeSameDatum, epoch } = flags;
  const definitions = (['from', 'to'] as const).filter(
    (name) => !isKindName(flags[name] ?? 'geodetic'),
  );
  if (!grid && definitions.length === 0) return { area, assumeSameDatum, epoch };
  const { loadGrid, readDefinition } = await import('../../subjects/crs/index.js');
  for (const name of definitions) onFlags(() => readDefinition(`--${name}`, flags[name]));
  return {
    area,
    assumeSameDatum,
    epoch,
    grids: grid?.map((path) => loadGrid(readBeside('the grid', path), path)),
  };
}
