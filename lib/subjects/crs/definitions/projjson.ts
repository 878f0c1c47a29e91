// PROJJSON, into the model. WKT comes this way too, with three members that PROJJSON lacks:
// `towgs84`, `nadgrids` and `proj`.
import { isObject } from '../../../runtime/index.js';
import { checkArea, datumByCode, datumByName, ellipsoidOf, nameKey } from '../../datum/index.js';
import type { DatumRecord } from '../../datum/index.js';
import { areaOfSame, lengthUnit } from './epsg.js';
import { readConversion, readShift } from './json-parameters.js';
import {
  DEGREE,
  epsgCodeOf,
  factorOf,
  listAt,
  measureOf,
  objectAt,
  textAt,
} from './json-values.js';
import type { JsonObject } from './json-values.js';
import { findMethod, projected } from './methods.js';
import { badDefinition, boundTo, geographicOn, ownDatum, quoted, toWgs84 } from './model.js';
import type { Crs, LengthUnit } from './model.js';
import { readProjString } from './proj-string.js';
import { DEEPEST } from './wkt-tree.js';

const NO_DATUM = /^$|^(unknown|unnamed|notspecified)/;

function datumIn(json: JsonObject): DatumRecord {
  const shape = objectAt(json, 'ellipsoid');
  const a = measureOf('semi_major_axis', shape.radius ?? shape.semi_major_axis, 1);
  const ellipsoid =
    shape.radius !== undefined
      ? { a, f: 0 }
      : shape.semi_minor_axis === undefined
        ? ellipsoidOf(a, measureOf('inverse_flattening', shape.inverse_flattening, 1))
        : { a, f: (a - measureOf('semi_minor_axis', shape.semi_minor_axis, 1)) / a };
  const name = textAt(json, 'name');
  if (NO_DATUM.test(nameKey(name))) return ownDatum('', ellipsoid);
  // Files round the flattening, by as much as a few centimetres at the poles.
  const fits = ({ ellipsoid: { a: radius, f } }: DatumRecord): boolean =>
    Math.abs(radius - a) < 0.1 && a * Math.abs(f - ellipsoid.f) < 0.1;
  const coded = datumByCode(epsgCodeOf(json) ?? 0);
  return (coded && fits(coded) ? coded : datumByName(name, fits)) ?? ownDatum(name, ellipsoid);
}

const axesIn = (json: JsonObject): JsonObject[] =>
  json.coordinate_system === undefined ? [] : listAt(objectAt(json, 'coordinate_system'), 'axis');
const directionOf = (axis: JsonObject): string => textAt(axis, 'direction').toLowerCase();

/** That of the first two axes. A height is always in metres. */
function unitOfAxes([first = {}, second = {}, third]: JsonObject[]): LengthUnit {
  const metres = factorOf(first.unit) ?? 1;
  if (metres !== (factorOf(second.unit) ?? 1))
    throw badDefinition('Axes in different units are not read', 'UNSUPPORTED');
  if (third && directionOf(third) === 'down')
    throw badDefinition('An axis that points down is not read', 'UNSUPPORTED');
  return lengthUnit(isObject(first.unit) ? textAt(first.unit, 'name') : '', metres);
}

function geodeticIn(json: JsonObject): Crs {
  const stated = objectAt(json, json.datum_ensemble ? 'datum_ensemble' : 'datum');
  const datum = datumIn(stated);
  const meridian =
    stated.prime_meridian === undefined
      ? 0
      : measureOf('prime meridian', objectAt(stated, 'prime_meridian').longitude, DEGREE);
  if (Math.abs(meridian) > 360)
    throw badDefinition(`The prime meridian must be within 360°, but is ${meridian}`);
  const axes = axesIn(json);
  const { towgs84, nadgrids } = json;
  const bound =
    typeof nadgrids === 'string'
      ? boundTo(datum, { files: nadgrids.split(',').map((file) => [file]) })
      : Array.isArray(towgs84)
        ? toWgs84(
            datum,
            towgs84.map((x) => measureOf('TOWGS84', x, 1)),
          )
        : undefined;
  const crs = { ...geographicOn('', datum, meridian), bound, hasHeight: axes.length > 2 };
  const subtype = isObject(json.coordinate_system)
    ? textAt(json.coordinate_system, 'subtype').toLowerCase()
    : '';
  if (subtype === 'cartesian')
    return { ...crs, kind: 'geocentric', hasHeight: true, unit: unitOfAxes(axes) };
  if (subtype === 'spherical' || axes.some((axis) => /west|south/.test(directionOf(axis))))
    throw badDefinition(
      'A geographic system must have geodetic latitude and longitude, positive north and east',
      'UNSUPPORTED',
    );
  return crs;
}

function projectedFrom(json: JsonObject): Crs {
  // GDAL adds a PROJ string where WKT 1 cannot say what is meant.
  if (typeof json.proj === 'string') return readProjString(json.proj);
  const baseJson = objectAt(json, 'base_crs');
  const base = geodeticIn(baseJson);
  const axes = axesIn(json);
  const unit = unitOfAxes(axes);
  const conversion = readConversion(
    objectAt(json, 'conversion'),
    factorOf(axesIn(baseJson)[0]?.unit) ?? DEGREE,
    unit.metres,
  );
  const { values, names } = conversion;
  const directions = axes.map(directionOf);
  let { method } = conversion;
  // WKT 1 has one name for each of these pairs.
  if (method.codes.includes(9804) && /pseudo.?mercator|web.?mercator/i.test(textAt(json, 'name')))
    method = findMethod(1024, '');
  if (method.codes.includes(9819) && directions.includes('east')) method = findMethod(1041, '');
  // Both axes of a polar map point south, or both north.
  const signs: Crs['signs'] =
    directions[0] === directions[1]
      ? [1, 1]
      : [directions.includes('west') ? -1 : 1, directions.includes('south') ? -1 : 1];
  const area = json.bbox ? undefined : areaOfSame(base, method, values);
  return {
    ...projected(base, method, values, names),
    unit,
    signs: method.signs ?? signs,
    hasHeight: axes.length > 2,
    area: area ?? base.area,
  };
}

function systemIn(json: JsonObject, depth: number): Crs {
  const type = textAt(json, 'type');
  if (depth > DEEPEST) throw badDefinition(`The definition is nested more than ${DEEPEST} deep`);
  const inner = (object: JsonObject): Crs => readProjJson(object, depth + 1);
  if (type === 'GeographicCRS' || type === 'GeodeticCRS') return geodeticIn(json);
  if (type === 'ProjectedCRS') return projectedFrom(json);
  if (type === 'CompoundCRS')
    return { ...inner(listAt(json, 'components')[0] ?? {}), code: undefined, isCompound: true };
  if (type !== 'BoundCRS')
    throw badDefinition(
      `Expected a geographic, geocentric or projected system, but the definition is of type ${quoted(type)}`,
      'UNSUPPORTED',
    );
  const source = inner(objectAt(json, 'source_crs'));
  return {
    ...source,
    bound: boundTo(
      source.datum,
      readShift(objectAt(json, 'transformation')),
      inner(objectAt(json, 'target_crs')).datum,
    ),
  };
}

export function readProjJson(json: JsonObject, depth = 0): Crs {
  const crs = systemIn(json, depth);
  const box = json.bbox ?? listAt(json, 'usages')[0]?.bbox;
  const area = isObject(box)
    ? checkArea("the definition's bbox", {
        south: box.south_latitude,
        west: box.west_longitude,
        north: box.north_latitude,
        east: box.east_longitude,
      })
    : crs.area;
  return {
    ...crs,
    name: textAt(json, 'name') || crs.name,
    code: epsgCodeOf(json) ?? crs.code,
    area,
  };
}
