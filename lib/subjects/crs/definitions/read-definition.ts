import { isObject, outOfRange, wrongLength, wrongType } from '../../../runtime/index.js';
import { systemByCode } from './epsg.js';
import type { JsonObject } from './json-values.js';
import { badDefinition, type Crs } from './model.js';
import { readProjString } from './proj-string.js';
import { readProjJson } from './projjson.js';
import { parseWkt } from './wkt-tree.js';
import { wktAsJson } from './wkt.js';

/** An EPSG code, as a number, 'EPSG:2154', a URN or a URL; a PROJ string; WKT; or PROJJSON. */
export type CrsDefinition = number | string | object;

const LONGEST = 65_536;
const CODE =
  /^(?:EPSG:{1,2} ?|ESRI:(?=1021(?:00|13)$)|urn:(?:x-)?ogc:def:crs:EPSG:(?:[\d.]*:)?|https?:\/\/www\.opengis\.net\/(?:def\/crs\/EPSG\/[\d.]+\/|gml\/srs\/epsg\.xml#))?(\d{1,9})(\+\d{1,9})?$/i;
const LON_LAT =
  /^(?:WGS ?84|CRS:?84|OGC:CRS84|urn:ogc:def:crs:OGC:[\d.]*:CRS84|https?:\/\/www\.opengis\.net\/def\/crs\/OGC\/[\d.]+\/CRS84)$/i;

function parseJson(text: string): JsonObject {
  try {
    return JSON.parse(text) as JsonObject;
  } catch (error) {
    throw badDefinition(
      `The definition starts as PROJJSON, but is not JSON: ${(error as Error).message}`,
    );
  }
}

function readText(name: string, given: string): Crs {
  if (given.length > LONGEST) throw wrongLength(name, `at most ${LONGEST}`, given.length);
  // A .prj file may end with a zero byte.
  const text = given.replace(/\0/g, ' ').trim();
  const [, code, vertical] = CODE.exec(text) ?? [];
  if (code)
    return vertical
      ? { ...systemByCode(Number(code)), isCompound: true }
      : systemByCode(Number(code));
  if (LON_LAT.test(text)) return systemByCode(4326);
  if (text.startsWith('{')) return readProjJson(parseJson(text));
  if (/^\w+\s*[[(]/.test(text)) return readProjJson(wktAsJson(parseWkt(text)));
  if (/^(\+|proj=)/.test(text)) return readProjString(text);
  throw outOfRange(name, EXPECTED, given);
}

const EXPECTED = "an EPSG code such as 'EPSG:2154', a PROJ string, WKT or PROJJSON";

/** `name` is what messages call it. */
export function readDefinition(name: string, given: unknown): Crs {
  if (
    typeof given !== 'number' &&
    typeof given !== 'string' &&
    (!isObject(given) || ArrayBuffer.isView(given))
  )
    throw wrongType(name, EXPECTED, given);
  const crs = isObject(given) ? readProjJson(given) : readText(name, String(given));
  if (crs.kind === 'geocentric' && crs.primeMeridian !== 0)
    throw badDefinition('A geocentric system must use the Greenwich meridian', 'UNSUPPORTED');
  return crs;
}
