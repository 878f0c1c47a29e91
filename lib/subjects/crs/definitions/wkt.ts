// WKT 1 (OGC 01-009, with GDAL's and ESRI's habits) and WKT 2 (ISO 19162), restated as PROJJSON.
import { primeMeridianByName } from '../../datum/index.js';
import { badDefinition } from './model.js';
import type { Node } from './wkt-tree.js';

type Json = Record<string, unknown>;

const all = (node: Node | undefined, ...keywords: string[]): Node[] =>
  node?.children.filter(({ keyword }) => keywords.includes(keyword)) ?? [];
const child = (node: Node | undefined, ...keywords: string[]): Node | undefined =>
  all(node, ...keywords)[0];

function need(node: Node, ...keywords: string[]): Node {
  const found = child(node, ...keywords);
  if (found) return found;
  throw badDefinition(`The WKT's ${node.keyword} has no ${keywords[0]}`);
}

function unitIn(node: Node | undefined): Json | undefined {
  const unit = child(node, 'UNIT', 'LENGTHUNIT', 'ANGLEUNIT', 'SCALEUNIT');
  return unit && { name: unit.values[0], conversion_factor: unit.values[1] };
}

function named(node: Node): Json {
  const id = all(node, 'ID', 'AUTHORITY').find(({ values }) => values[0] === 'EPSG');
  const box = child(child(node, 'USAGE') ?? node, 'BBOX')?.values;
  const bbox = box && {
    south_latitude: box[0],
    west_longitude: box[1],
    north_latitude: box[2],
    east_longitude: box[3],
  };
  return { name: node.values[0], id: id && { authority: 'EPSG', code: id.values[1] }, bbox };
}

/** With no axes stated, two that have no direction. */
function axesOf(node: Node): Json {
  const axes = all(node, 'AXIS').map((axis) => ({
    direction: axis.values[1],
    unit: unitIn(axis) ?? unitIn(node),
  }));
  return {
    subtype: child(node, 'CS')?.values[0],
    axis: axes.length > 0 ? axes : [0, 1].map(() => ({ unit: unitIn(node) })),
  };
}

const parametersIn = (node: Node): Json[] =>
  all(node, 'PARAMETER', 'PARAMETERFILE').map((parameter) => ({
    ...named(parameter),
    value: parameter.values[1],
    unit: unitIn(parameter),
  }));

function geodetic(node: Node): Json {
  const datum = need(node, 'DATUM', 'GEODETICDATUM', 'TRF', 'ENSEMBLE');
  const ellipsoid = need(datum, 'ELLIPSOID', 'SPHEROID');
  const meridian = child(node, 'PRIMEM', 'PRIMEMERIDIAN');
  if (child(node, 'DERIVINGCONVERSION'))
    throw badDefinition(
      'A derived system, such as one with a rotated pole, is not read',
      'UNSUPPORTED',
    );
  // WKT 1's meridian is in degrees, though some write it in the system's unit. Its name tells.
  const isOld = node.keyword.endsWith('CS');
  const angles = unitIn(node) ?? unitIn(child(node, 'AXIS'));
  const value = Number(meridian?.values[1]);
  const known = primeMeridianByName(String(meridian?.values[0])) ?? NaN;
  const isInUnit =
    !isOld || Math.abs((value * Number(angles?.conversion_factor) * 180) / Math.PI - known) < 1e-6;
  const isGeocentric =
    node.keyword === 'GEOCCS' || /^cartesian$/i.test(String(child(node, 'CS')?.values[0]));
  const unit = unitIn(meridian) ?? (isInUnit && !isGeocentric ? angles : undefined);
  return {
    type: 'GeodeticCRS',
    ...named(node),
    datum: {
      ...named(datum),
      ellipsoid: {
        semi_major_axis: { value: ellipsoid.values[1], unit: unitIn(ellipsoid) },
        inverse_flattening: ellipsoid.values[2],
      },
      prime_meridian: meridian && { longitude: { value: meridian.values[1], unit } },
    },
    coordinate_system: { ...axesOf(node), ...(isGeocentric && { subtype: 'Cartesian' }) },
    towgs84: child(datum, 'TOWGS84')?.values,
    nadgrids: all(datum, 'EXTENSION').find(({ values }) => values[0] === 'PROJ4_GRIDS')?.values[1],
  };
}

function projectedJson(node: Node): Json {
  const base = need(node, 'GEOGCS', 'BASEGEOGCRS', 'BASEGEODCRS');
  const conversion = child(node, 'CONVERSION') ?? node;
  const method = named(need(conversion, 'PROJECTION', 'METHOD'));
  const proj = all(node, 'EXTENSION').find(({ values }) => values[0] === 'PROJ4')?.values[1];
  return {
    type: 'ProjectedCRS',
    ...named(node),
    base_crs: geodetic(base),
    conversion: { method, parameters: parametersIn(conversion) },
    coordinate_system: axesOf(node),
    proj,
  };
}

export function wktAsJson(node: Node): Json {
  const inner = (keyword: string): Json =>
    wktAsJson(need(node, keyword).children[0] ?? need(node, keyword));
  if (/^(GEO[GC]CS|GEO(G|GRAPHIC|D|DETIC)CRS)$/.test(node.keyword)) return geodetic(node);
  if (/^PROJ(CS|CRS|ECTEDCRS)$/.test(node.keyword)) return projectedJson(node);
  if (/^(COMPD_CS|COMPOUNDCRS)$/.test(node.keyword) && node.children[0])
    return { type: 'CompoundCRS', ...named(node), components: [wktAsJson(node.children[0])] };
  if (node.keyword !== 'BOUNDCRS') return { type: node.keyword };
  const shift = need(node, 'ABRIDGEDTRANSFORMATION');
  // In an abridged transformation the scale is a factor, and no unit is written.
  const parameters = parametersIn(shift).map((parameter) =>
    /^scale/i.test(String(parameter.name)) && !parameter.unit
      ? { ...parameter, value: (Number(parameter.value) - 1) * 1e6 }
      : parameter,
  );
  return {
    type: 'BoundCRS',
    source_crs: inner('SOURCECRS'),
    target_crs: inner('TARGETCRS'),
    transformation: { method: named(need(shift, 'METHOD')), parameters },
  };
}
