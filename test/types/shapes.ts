import {
  ecefToEnu,
  ecefToEnuMatrix,
  ecefToGeodetic,
  ecefToGeodeticAsync,
  ecefToHeight,
  geodeticToEcef,
  mapPositions,
  records,
  strided,
  toAsync,
  type Column,
  type Columns,
  type ColumnsIn,
  type ConversionOptions,
  type Ecef,
  type Enu,
  type FrameConversion,
  type Geodetic,
  type LatLon,
  type Records,
} from 'pelorus';
import {
  airspeeds,
  convertLength,
  saturationPressureHpa,
  magneticVariation,
  type Airspeeds,
  type MagneticVariation,
  type AviationOptions,
} from 'pelorus/aviation';
import { convert, DEGREES, HOURS, mean, signedDistance, wrap } from 'pelorus/circular';
import { transformer } from 'pelorus/crs';
import { shiftDatum } from 'pelorus/datum';
import { temeToEcef, type State } from 'pelorus/inertial';
import { toMgrs } from 'pelorus/projection';
import { greatCircle, type SphereOptions, resampleTrack } from 'pelorus/navigation';
import {
  expMap,
  expMapWithDerivatives,
  logMap,
  meanRotation,
  quaternionToMatrix,
  rotatePoints,
  slerp,
  vectorToQuaternion,
  type Quaternion,
  type Vector,
  type ExpOptions,
  type MatricesAndDerivatives,
} from 'pelorus/rotation';
import { indexPath, indexPoints, indexPolygons } from 'pelorus/spatial';
import { is } from './is.js';

declare const point: Ecef;
declare const place: LatLon;
declare const flat: Float64Array;
declare const column: Column;
declare const columns: ColumnsIn<Ecef>;
declare const singles: Float32Array;

is<Geodetic>()(ecefToGeodetic(point));
is<Geodetic>()(ecefToGeodetic(point, {} as ConversionOptions<Geodetic>));
is<Float64Array>()(ecefToGeodetic(column, {} as ConversionOptions<Float64Array>));
is<Columns<Geodetic>>()(ecefToGeodetic(columns, {} as ConversionOptions<Columns<Geodetic>>));
is<Columns<Geodetic>>()(ecefToGeodetic({ x: flat, y: [1], z: strided(flat, { stride: 2 }) }));
is<Geodetic[]>()(ecefToGeodetic(records([point]), { unit: 'km' }));
is<Float32Array>()(ecefToGeodetic(flat, { out: singles }));
is<number>()(ecefToHeight(point));
is<Float64Array>()(ecefToHeight(records([point])));
is<Ecef>()(geodeticToEcef({ latitude: 1, longitude: 2, altitude: null }));
is<Ecef>()(geodeticToEcef({ lat: 1, lng: 2 }));
is<Enu[]>()(ecefToEnu(point, records([place])));
is<Float64Array>()(ecefToEnu([1, 2, 3], place));
is<Float64Array>()(ecefToEnuMatrix(place, { out: flat }));
is<Promise<Geodetic[]>>()(toAsync(ecefToGeodetic)(records([point]), { threads: 2 }));
is<Promise<Columns<Geodetic>>>()(ecefToGeodeticAsync(columns));
is<number[][]>()(mapPositions([[1, 2]], (p) => geodeticToEcef(p)));
export const frame: FrameConversion<Ecef, Enu> = ecefToEnu;

is<number>()(greatCircle.distance(place, place, {} as SphereOptions));
is<Float64Array>()(greatCircle.distance(records([place]), place));
is<LatLon | null>()(greatCircle.intermediate(place, place, 0.5));
is<Columns<LatLon>>()(greatCircle.intermediate(place, place, [0.5]));
is<Airspeeds>()(airspeeds({ mach: 1, pressureAltitudeFt: 0 }, {} as AviationOptions<Airspeeds>));
is<Columns<Airspeeds>>()(airspeeds({ casKt: flat, pressureAltitudeFt: 0, oatC: flat }));
is<number>()(saturationPressureHpa({ temperatureC: 0, over: 'ice' }));
is<Float64Array>()(convertLength(flat, 'm', 'ft'));
is<number>()(wrap(1, { range: HOURS }));
is<Float64Array>()(signedDistance(1, [2]));
is<number>()(convert(1, HOURS, DEGREES));
is<number>()(mean(records([place], { values: 'lon' })));
is<Float64Array>()(expMap([1, 2, 3], {} as ExpOptions));
is<Float32Array>()(slerp(flat, flat, 0.5, { out: singles }));
is<MatricesAndDerivatives>()(expMapWithDerivatives(flat));
is<Promise<Float64Array>>()(toAsync(expMap)(strided(flat, { stride: 4 })));

interface Aircraft {
  hex: string;
  position?: LatLon;
  alt_geom?: number | 'ground';
}
declare const aircraft: Aircraft[];
declare const ships: (LatLon & { length: number; stride: number })[];
declare const names: Record<string, string>;
declare const untyped: Records;
declare const poses: Quaternion[];
declare const either: ColumnsIn<LatLon>;
const parsed = JSON.parse('');

const feed = records(
  aircraft,
  {
    lat: (a) => a.position?.lat,
    lon: (a) => a.position?.lon,
    height: { key: 'alt_geom', unit: 'ft' },
  },
  { invalid: 'missing' },
);
is<Ecef[]>()(geodeticToEcef(feed));
is<Ecef>()(geodeticToEcef(ships[0]));
is<Ecef[]>()(geodeticToEcef(records(ships)));
is<Ecef[]>()(geodeticToEcef(records([{ latitude: 1, longitude: 2 }, null])));
is<Ecef[]>()(geodeticToEcef(records(aircraft, names)));
is<Ecef[]>()(geodeticToEcef(records([] as object[], { height: 'alt' })));
is<Ecef[]>()(geodeticToEcef(records(parsed, { height: 'alt' })));
is<Ecef[]>()(geodeticToEcef(records([[1, 2]], { lon: 0, lat: 1 })));
is<Ecef[]>()(geodeticToEcef(untyped));
export const held: Records = records(ships);
is<Columns<Ecef>>()(geodeticToEcef(either));
is<Geodetic>()(ecefToGeodetic(parsed));
is<Geodetic>()(ecefToGeodetic({ x: parsed, y: parsed, z: 0 }));
is<Columns<Geodetic>>()(ecefToGeodetic({ x: parsed, y: flat, z: 0 }));
is<Geodetic>()(ecefToGeodetic(point, parsed));
is<Float64Array>()(ecefToGeodetic(flat, parsed));
is<Float64Array>()(vectorToQuaternion(parsed));
export const convertOne: (position: Ecef) => Geodetic = ecefToGeodetic;
export const heightOf = <P extends Ecef>(position: P): number => ecefToGeodetic(position).height;

is<Float64Array>()(quaternionToMatrix(records(poses)));
is<Quaternion>()(slerp(poses[0], poses[1], 0.5));
is<Columns<Quaternion>>()(slerp(poses[0], poses[1], [0.5]));
is<Quaternion[]>()(slerp(records(poses), poses[1], 0.5));
is<Vector>()(rotatePoints(flat, point));
is<Columns<Vector>>()(rotatePoints(flat, columns));
is<Float64Array>()(rotatePoints(flat, [1, 2, 3]));
is<Float64Array>()(logMap(flat));
is<Quaternion | null>()(meanRotation(records(poses)));
is<Float64Array | null>()(meanRotation(flat));

const shift = { from: 'WGS84', to: 'OSGB36' } as const;
is<Ecef>()(shiftDatum(point, shift));
is<Geodetic>()(shiftDatum(place, shift));
is<Columns<Ecef>>()(shiftDatum(columns, shift));
is<Geodetic[]>()(shiftDatum(records([place]), shift));
is<Ecef[]>()(shiftDatum(records([point]), shift));
is<Ecef[]>()(shiftDatum(untyped, shift));
is<Float64Array>()(shiftDatum(flat, { ...shift, coordinates: 'ecef' }));
is<Ecef>()(temeToEcef({ ...point, time: new Date() }));
is<State>()(temeToEcef({ ...point, vx: 0, vy: 0, vz: 0, time: 0 }));
is<Columns<Ecef>>()(temeToEcef({ ...point, time: [new Date()] }));
is<MagneticVariation>()(magneticVariation({ ...place, date: '2026-01-01' }));
is<MagneticVariation<Float64Array>>()(
  magneticVariation({ lat: flat, lon: 0, date: ['2026-01-01', null] }),
);
is<MagneticVariation[]>()(magneticVariation(records(ships)));
is<number | undefined>()(transformer(4326, 2154).forward(place)?.easting);
is<Float64Array>()(transformer(4326, 2154).inverse({ easting: flat, northing: flat }).lat);
is<string>()(toMgrs(place));
is<string[]>()(toMgrs(either));
is<boolean>()(greatCircle.contains([place], place));
is<Uint8Array>()(greatCircle.contains([place], [place]));

const [airports, zones] = [indexPoints([place]), indexPolygons([place], { edges: 'great-circle' })];
is<{ index: number; distance: number } | null>()(airports.nearest(place, { within: 5 }));
is<Float64Array>()(airports.nearest({ lat: [0], lon: [0] }).index);
is<Int32Array>()(airports.neighbors([place], { limit: 3 }).query);
is<Int32Array>()((await toAsync(airports.pairs)(5, { threads: 2 })).second);
is<number>()(zones.find(place));
is<Promise<Int32Array>>()(toAsync(zones.find)([place]));
is<number | undefined>()(indexPath([place]).nearest(place)?.leg);
is<number | undefined>()(resampleTrack([{ ...place, time: 0 }], new Date())?.height);
is<Float64Array>()(resampleTrack([{ ...place, time: 0 }], [0]).lat);

// @ts-expect-error Edges are chosen when the index is built.
zones.find(place, { edges: 'straight' });
// @ts-expect-error A field is missing.
ecefToGeodetic({ x: 1, y: 2 });
// @ts-expect-error There is no such unit.
ecefToGeodetic(point, { unit: 'miles' });
// @ts-expect-error Only the asynchronous form has threads.
ecefToGeodetic(point, { threads: 2 });
// @ts-expect-error A course has no length.
greatCircle.course(place, place, { unit: 'km' });
// @ts-expect-error A plain pair could be GeoJSON's.
greatCircle.distance([1, 2], place);
// @ts-expect-error Only one speed may be given.
airspeeds({ mach: 1, casKt: 1, pressureAltitudeFt: 0 });
// @ts-expect-error A mean does not work row by row.
toAsync(mean);
