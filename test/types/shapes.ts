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
} from 'pelorus';
import {
  airspeeds,
  convertLength,
  saturationPressureHpa,
  type Airspeeds,
  type AviationOptions,
} from 'pelorus/aviation';
import { convert, DEGREES, HOURS, mean, signedDistance, wrap } from 'pelorus/circular';
import { greatCircle, type SphereOptions } from 'pelorus/navigation';
import {
  expMap,
  expMapWithDerivatives,
  slerp,
  type ExpOptions,
  type MatricesAndDerivatives,
} from 'pelorus/rotation';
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
