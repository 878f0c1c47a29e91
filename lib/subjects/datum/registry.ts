// EPSG's datums and operations, from the tables that scripts/epsg.ts lays out. Each is read on first use.
import {
  EPSG_CONCATENATED,
  EPSG_DATUM_NAMES,
  EPSG_DATUMS,
  EPSG_GEODETIC,
  EPSG_MERIDIANS,
  EPSG_OPERATIONS,
} from '../../generated/epsg-datums.js';
import type { Ellipsoid } from '../geodetic/index.js';
import { readArea, WORLD, type Area } from './area.js';
import { nameKey } from './name-key.js';
import type { DatumRecord, Leg, Operation } from './operation.js';
import { inUnits, USUAL_UNITS, type Seven, type Similarity } from './similarity.js';

export type GeodeticKind = 'geographic' | 'geographic 3D' | 'geocentric';

export interface GeodeticSystem {
  readonly name: string;
  readonly kind: GeodeticKind;
  readonly datum: DatumRecord;
  readonly area: Area | undefined;
}

const rowAt = (table: string, start: number): string[] =>
  table.slice(start, table.indexOf('\n', start)).split('|');

/** The fields of one row, without reading the others. */
export function rowByCode(table: string, code: number): string[] | undefined {
  const start = table.indexOf(`\n${code}|`) + 1;
  return start > 0 ? rowAt(table, start) : undefined;
}

const numbersIn = (text: string): number[] => text.split(',').map(Number);

export const ellipsoidOf = (a: number, inverseFlattening: number): Ellipsoid => ({
  a,
  f: inverseFlattening === 0 ? 0 : 1 / inverseFlattening,
});

const datums = new Map<number, DatumRecord>();

export function datumByCode(code: number): DatumRecord | undefined {
  const row = datums.has(code) ? undefined : rowByCode(EPSG_DATUMS, code);
  if (row) {
    const [, name, a, inverseFlattening, meridian, area] = row;
    const ellipsoid = ellipsoidOf(Number(a), Number(inverseFlattening));
    datums.set(code, {
      code,
      name,
      ellipsoid,
      primeMeridian: Number(meridian),
      area: readArea(area),
    });
  }
  return datums.get(code);
}

const datumAt = (code: string): DatumRecord => datumByCode(Number(code)) as DatumRecord;

/** The one datum with that name or alias, among those that `fits`. */
export function datumByName(
  name: string,
  fits: (datum: DatumRecord) => boolean = () => true,
): DatumRecord | undefined {
  const row = new RegExp(`\\n${nameKey(name).replaceAll('+', '\\+')}\\|(.*)`).exec(
    EPSG_DATUM_NAMES,
  );
  const found = row?.[1].split(',').map(datumAt).filter(fits);
  return found?.length === 1 ? found[0] : undefined;
}

const KINDS: Readonly<Record<string, GeodeticKind>> = {
  2: 'geographic',
  3: 'geographic 3D',
  c: 'geocentric',
};

export function geodeticSystem(code: number): GeodeticSystem | undefined {
  const row = rowByCode(EPSG_GEODETIC, code);
  return (
    row && {
      name: row[1],
      kind: KINDS[row[2]],
      datum: datumAt(row[3]),
      area: readArea(row[4]) ?? datumAt(row[3]).area,
    }
  );
}

/** The codes of the geographic systems on a datum. */
export const geographicCodes = ({ code }: DatumRecord): string[] =>
  [...EPSG_GEODETIC.matchAll(new RegExp(`\\n(\\d+)\\|[^|]*\\|[23]\\|${code}\\|`, 'g'))].map(
    ([, own]) => own,
  );

/** In degrees. */
export const primeMeridianByName = (name: string): number | undefined =>
  EPSG_MERIDIANS.get(nameKey(name));

function similarityIn(numbers: readonly number[], pivot: string): Similarity {
  const seven = (at: number): Seven =>
    inUnits(
      Array.from({ length: 7 }, (_, i) => numbers[at + i] ?? 0),
      USUAL_UNITS,
      1,
    );
  const drift = numbers.length > 7 ? { rates: seven(8), epoch: numbers[7] } : undefined;
  return { values: seven(0), drift, pivot: pivot ? numbersIn(pivot) : undefined };
}

/** Most are never taken, so each reads its parameters only when asked. */
class PublishedOperation implements Operation {
  readonly code: number;
  readonly name: string;
  readonly from: DatumRecord;
  readonly to: DatumRecord;
  readonly accuracy: number | null;
  readonly area: Area;
  readonly isSuperseded: boolean;
  readonly offset: readonly number[] | undefined;
  readonly files: readonly string[][] | undefined;

  constructor(private readonly row: readonly string[]) {
    this.code = Number(row[0]);
    this.name = row[1];
    this.from = datumAt(row[2]);
    this.to = datumAt(row[3]);
    this.accuracy = row[4] ? Number(row[4]) : null;
    this.area = readArea(row[5]) ?? WORLD;
    this.isSuperseded = row[6] !== '';
    this.offset = row[7] === 'offset' ? numbersIn(row[8]) : undefined;
    this.files = row[7] === 'grid' ? [row[8].split(',')] : undefined;
  }

  get similarity(): Similarity | undefined {
    return this.row[7] === 'helmert'
      ? similarityIn(numbersIn(this.row[8]), this.row[9])
      : undefined;
  }
}

/** Where an operation's row starts, until it is read. */
type Link = number | Operation;

let graph: Map<number, Map<number, Link[]>> | undefined;

function readGraph(): Map<number, Map<number, Link[]>> {
  const linked = new Map<number, Map<number, Link[]>>();
  const around = (code: number): Map<number, Link[]> =>
    linked.get(code) ?? (linked.set(code, new Map()).get(code) as Map<number, Link[]>);
  const ends = /\n\d+\|[^|]*\|(\d+)\|(\d+)/g;
  for (let match; (match = ends.exec(EPSG_OPERATIONS));) {
    const from = Number(match[1]);
    const to = Number(match[2]);
    const links = around(from).get(to) ?? [];
    links.push(match.index + 1);
    around(from).set(to, links);
    around(to).set(from, links);
  }
  return linked;
}

const linksOf = (code: number): Map<number, Link[]> | undefined =>
  (graph ??= readGraph()).get(code);

/** The codes of the datums that one operation joins to this one. */
export const neighboursOf = (code: number): number[] => [...(linksOf(code)?.keys() ?? [])];

export const legsBetween = (from: number, to: number): Leg[] =>
  (linksOf(from)?.get(to) ?? []).map((link, i, links) => {
    const operation =
      typeof link === 'number'
        ? (links[i] = new PublishedOperation(rowAt(EPSG_OPERATIONS, link)))
        : link;
    return { operation, backwards: operation.to.code === from };
  });

/** Each operation that starts or ends at a datum. */
export const legsFrom = ({ code }: DatumRecord): Leg[] =>
  neighboursOf(code).flatMap((next) => legsBetween(code, next));

export function operationByCode(code: number): Operation | undefined {
  const row = rowByCode(EPSG_OPERATIONS, code);
  return row && new PublishedOperation(row);
}

/** The steps of a concatenated operation, or the code itself. */
export const stepsOfOperation = (code: number): number[] =>
  numbersIn(rowByCode(EPSG_CONCATENATED, code)?.[1] ?? String(code));
