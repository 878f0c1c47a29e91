// Rows as NDJSON objects, or as a GeoJSON feature collection.
import { Numeral, toJsonText } from '../text/exact-json.js';
import { fixedText } from '../text/fixed-point.js';
import type { ReadSettings } from '../text/settings.js';
import { BAD, freeNames, GOOD, NOT_A_ROW } from './batch.js';
import type { Properties, Result, ResultColumn, RowBatch, Writer } from './batch.js';
import { byKeys } from './shared-keys.js';

type Value = Numeral | string | null;

/** Calls `write` with each row that is kept: its properties, and its results or nulls. */
function eachRow(
  results: readonly Result[],
  { badRows }: ReadSettings,
  write: (properties: Properties, values: Value[], isGood: boolean) => string,
): (batch: RowBatch, columns: readonly ResultColumn[]) => Buffer {
  const valueOf = (value: number | string, { decimals }: Result): Value =>
    typeof value === 'string'
      ? value
      : Number.isNaN(value)
        ? null
        : new Numeral(
            fixedText(value, decimals)
              .replace(/(?<=\.\d*?)0+$/, '')
              .replace(/\.$/, ''),
          );
  return (batch, columns) => {
    let text = '';
    for (let row = 0; row < batch.count; row++) {
      const kind = batch.kinds[row];
      if (kind === NOT_A_ROW) continue;
      const properties = batch.properties(row);
      const isDropped = kind === BAD && badRows === 'drop';
      if (isDropped && !properties.feature) continue;
      const values = results.map((result, i) =>
        kind === GOOD ? valueOf(columns[i][row], result) : null,
      );
      text += write(properties, values, kind === GOOD);
    }
    return Buffer.from(text);
  };
}

/** The row's properties, and then results under names that they have left free. */
function objectWriter(
  results: readonly Result[],
): (properties: Properties, values: readonly Value[]) => string {
  const keysFor = byKeys((names) =>
    [...names, ...freeNames(results, names)].map((name) => JSON.stringify(name)),
  );
  return ({ names, values }, more) => {
    const keys = keysFor(names);
    return `{${[...values, ...more].map((value, i) => `${keys[i]}:${toJsonText(value)}`).join(',')}}`;
  };
}

export function ndjsonWriter(results: readonly Result[], settings: ReadSettings): Writer {
  const object = objectWriter(results);
  const write = (properties: Properties, values: Value[], isGood: boolean): string =>
    isGood || settings.badRows !== 'drop' ? `${object(properties, values)}\n` : '';
  return { top: () => '', rows: eachRow(results, settings, write), bottom: () => '' };
}

/** Its box and its system, and any that its geometries have, would be stale. */
function withoutBoxes(object: unknown): void {
  if (typeof object !== 'object' || object === null) return;
  const members = object as {
    bbox?: unknown;
    crs?: unknown;
    geometry?: unknown;
    geometries?: unknown;
  };
  delete members.bbox;
  delete members.crs;
  withoutBoxes(members.geometry);
  if (Array.isArray(members.geometries)) members.geometries.forEach(withoutBoxes);
}

/**
 * The results start with the position. A feature that came in keeps its shape. `crs` goes in the
 * member that GeoJSON had before RFC 7946, which GDAL and QGIS still read.
 */
export function geoJsonWriter(
  results: readonly Result[],
  crs: string | undefined,
  settings: ReadSettings,
): Writer {
  const size = /^(?:height|z)$/.test(results[2]?.name) ? 3 : 2;
  const others = results.slice(size);
  const object = objectWriter(others);
  let [written, isSpoilt] = [0, false];
  const item = (text: string): string => `${written++ > 0 ? ',' : ''}\n${text}`;

  function write(properties: Properties, values: Value[], isGood: boolean): string {
    const { feature, vertex = 0 } = properties;
    const [position, more] = [values.slice(0, values[2] === null ? 2 : size), values.slice(size)];
    if (results[0].name === 'lat') [position[0], position[1]] = [values[1], values[0]];
    if (!feature) {
      const geometry = isGood ? { type: 'Point', coordinates: position } : null;
      return item(
        `{"type":"Feature","properties":${object(properties, more)},"geometry":${toJsonText(geometry)}}`,
      );
    }
    const { root, positions } = feature;
    isSpoilt = !isGood || (vertex > 0 && isSpoilt);
    positions[vertex]?.splice(0, position.length, ...position);
    if (vertex < positions.length - 1 || (isSpoilt && settings.badRows === 'drop')) return '';
    withoutBoxes(root);
    const added =
      root.geometry && (root.geometry as { type?: unknown }).type === 'Point' && more.length > 0;
    const own = (root.properties ?? {}) as object;
    const withMore = added
      ? {
          properties: {
            ...own,
            ...Object.fromEntries(
              freeNames(others, Object.keys(own)).map((name, i) => [name, more[i]]),
            ),
          },
        }
      : {};
    return item(toJsonText({ ...root, ...withMore, geometry: isSpoilt ? null : root.geometry }));
  }

  return {
    top: () =>
      `{"type":"FeatureCollection",${crs ? `"crs":${JSON.stringify({ type: 'name', properties: { name: crs } })},` : ''}"features":[`,
    rows: eachRow(results, settings, write),
    bottom: () => '\n]}\n',
  };
}
