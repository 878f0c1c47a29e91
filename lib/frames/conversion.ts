// Builds each public conversion from the two kernels and the forms at its ends.
import { isColumn } from '../backend/columns.js';
import { checkRecord, outOfRange, wrongType } from '../backend/errors.js';
import { checkOptions, NO_OPTIONS, type Options } from '../backend/options.js';
import { field, mapInterleaved, mapRows, type Field, type RowFunction } from '../backend/rows.js';
import { ECEF, GEODETIC, latitudeField, readPosition, type Form } from '../geodetic/conversion.js';
import { ecefToGeodetic } from '../geodetic/geodetic.js';
import { planFor } from '../geodetic/plan.js';
import type { Geodetic } from '../geodetic/positions.js';
import { DEGREES, RADIANS, type AngleUnit } from '../math/angle-unit.js';
import type { FrameConversion } from './coordinates.js';
import * as frame from './frame.js';
import { fromLocal } from './from-local.js';
import { toLocal } from './to-local.js';

interface Side {
  readonly kind: number;
  readonly form: Form;
}

function side(kind: number, a: string, b: string, c: string, point: Form['point']): Side {
  return { kind, form: { names: [a, b, c], read: (p) => [p[a], p[b], p[c]], point } };
}

const sides = /* @__PURE__ */ (() => ({
  ecef: { kind: frame.ECEF_KIND, form: ECEF },
  geodetic: { kind: frame.GEODETIC_KIND, form: GEODETIC },
  ecefVelocity: side(frame.VELOCITY_KIND, 'vx', 'vy', 'vz', (row) => ({
    vx: row[0][0],
    vy: row[1][0],
    vz: row[2][0],
  })),
  enu: side(frame.ENU_KIND, 'east', 'north', 'up', (row) => ({
    east: row[0][0],
    north: row[1][0],
    up: row[2][0],
  })),
  ned: side(frame.NED_KIND, 'north', 'east', 'down', (row) => ({
    north: row[0][0],
    east: row[1][0],
    down: row[2][0],
  })),
  aer: side(frame.AER_KIND, 'azimuth', 'elevation', 'range', (row) => ({
    azimuth: row[0][0],
    elevation: row[1][0],
    range: row[2][0],
  })),
  aerVelocity: side(frame.AER_KIND, 'azimuth', 'elevation', 'speed', undefined),
}))();

type Global = 'ecef' | 'geodetic' | 'ecefVelocity';
type Local = 'enu' | 'ned' | 'aer' | 'aerVelocity';
type Convert = (position: unknown, origin: unknown, options: Options) => unknown;

const FRAME_OPTIONS = ['out', 'backend', 'angles', 'ellipsoid'];
const ORIGIN_NAMES = ['origin.lat', 'origin.lon', 'origin.height'];

function fieldNamed(name: string, unit: AngleUnit): Field {
  if (/(?:lat|elevation)$/.test(name)) return latitudeField(name, unit);
  return name === 'range' || name === 'speed' ? field(name, 0) : field(name);
}

function converter(direction: 'toLocal' | 'fromLocal', global: Side, local: Side): Convert {
  const inward = direction === 'toLocal';
  const [from, to] = inward ? [global.form, local.form] : [local.form, global.form];
  const convert = inward ? toLocal : fromLocal;
  const one = { name: `${direction}/one`, twin: frame.aboutOneOrigin(convert) };
  const each = { name: `${direction}/each`, twin: frame.aboutEachOrigin(convert) };
  const [inDegrees, inRadians] = [DEGREES, RADIANS].map((unit): RowFunction[] => {
    const fields = [...from.names, ...ORIGIN_NAMES].map((name) => fieldNamed(name, unit));
    const result = { results: to.names, point: to.point };
    return [
      { kernel: one, fields: fields.slice(0, 3), ...result },
      { kernel: each, fields, ...result },
    ];
  });

  return (position, origin, options) => {
    const { unit, parameters: shape } = planFor(options);
    const [aboutOne, aboutEach] = unit === DEGREES ? inDegrees : inRadians;
    const place = GEODETIC.read(checkRecord('origin', origin));
    const parameters = [...shape, global.kind, local.kind, 0, 0, 0];
    for (let f = 0; f < 3; f++) {
      const value = place[f];
      const { name, min, max, expected } = aboutEach.fields[3 + f];
      if (typeof value !== 'number') {
        if (isColumn(position)) throw wrongType(name, 'a number beside a flat array', value);
        return mapRows(aboutEach, [...readPosition(from, position), ...place], parameters, options);
      }
      if (value < min || value > max) throw outOfRange(name, expected, value);
      parameters[frame.ORIGIN + f] = value;
    }
    return isColumn(position)
      ? mapInterleaved(aboutOne, position, parameters, options)
      : mapRows(aboutOne, readPosition(from, position), parameters, options);
  };
}

function published<From, To>(convert: Convert): FrameConversion<From, To> {
  return ((position: unknown, origin: unknown, options: unknown) =>
    convert(position, origin, checkOptions(options, FRAME_OPTIONS))) as FrameConversion<From, To>;
}

export function intoFrame<From, To>(from: Global, to: Local): FrameConversion<From, To> {
  return published(converter('toLocal', sides[from], sides[to]));
}

export function outOfFrame<From, To>(from: Local, to: Global): FrameConversion<From, To> {
  return published(converter('fromLocal', sides[to], sides[from]));
}

/** The first pass leaves x, y and z in the result's storage, and the second works in place. */
export function outOfFrameToGeodetic<From>(from: Local): FrameConversion<From, Geodetic> {
  const toEcef = converter('fromLocal', sides.geodetic, sides[from]);
  const finish = ecefToGeodetic as (position: unknown, options?: Options) => unknown;
  return published((position, origin, options) => {
    const out = toEcef(position, origin, options) as Geodetic | Float64Array;
    const xyz = isColumn(out) ? out : { x: out.lat, y: out.lon, z: out.height };
    const plainPoint = options === NO_OPTIONS && 'x' in xyz && typeof xyz.x === 'number';
    return plainPoint ? finish(xyz) : finish(xyz, { ...options, out });
  });
}
