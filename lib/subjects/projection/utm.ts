// Universal Transverse Mercator, with Universal Polar Stereographic as its zone 0.
import { degreesEastOf, wrapDegrees } from '../../math/index.js';
import {
  checkInteger,
  defineRows,
  outOfRange,
  withScratch,
  wrongType,
} from '../../runtime/index.js';
import type { Options, OptionSet, Twin } from '../../runtime/index.js';
import { LAT_LON, type EllipsoidOption } from '../geodetic/index.js';
import {
  A_HEMISPHERE,
  A_ZONE,
  NEAR_THE_MERIDIAN,
  ON_THE_GRID,
  refuseOffGrid,
  UTM,
} from './kinds.js';
import { KruegerRows, project, projectPolar, unproject, unprojectPolar } from './krueger.js';
import { SOUTHERN_FALSE_NORTHING, UPS_POLE, UTM_FALSE_EASTING } from './parameters.js';
import { gridKernel, gridOn, type MapGrid } from './series.js';

export interface UtmOptions extends EllipsoidOption {
  /** Puts every point in this zone, or with 0 on a polar grid. */
  zone?: number;
  /** 1 or −1: counts every northing as in this hemisphere, so that none jumps at the equator. */
  hemisphere?: number;
}

const SCALE = 0.9996;
const IN_ITS_HEMISPHERE = 'in the hemisphere of its polar grid';

const centralMeridian = (zone: number): number => 6 * zone - 183;

function standardZone(lat: number, lon: number): number {
  if (lat < -80 || lat >= 84) return 0;
  const degree = Math.floor(lon);
  if (lat >= 56 && lat < 64 && degree >= 3 && degree < 6) return 32;
  if (lat >= 72 && degree >= 0 && degree < 42) return 31 + 2 * Math.floor((degree + 3) / 12);
  return degree === 180 ? 1 : 31 + Math.floor(degree / 6);
}

const falseNorthing = (hemisphere: number): number =>
  hemisphere < 0 ? SOUTHERN_FALSE_NORTHING : 0;

// A polar row is worked as if it were northern.
const toUtmTwin: Twin<MapGrid> = withScratch(
  { work: KruegerRows },
  ({ work }, place, out, count, grid) => {
    const { block } = work;
    const lats = place[0];
    const lons = place[1];
    const zones = out[0];
    const hemispheres = out[1];
    for (let i = 0; i < count; i++) {
      const lat = lats[i];
      const lon = wrapDegrees(lons[i]);
      const zone = (zones[i] = grid.zone < 0 ? standardZone(lat, lon) : grid.zone);
      hemispheres[i] = grid.hemisphere || (lat < 0 ? -1 : 1);
      block.lat[i] = zone === 0 ? hemispheres[i] * lat : lat;
      block.lon[i] = zone === 0 ? lon : degreesEastOf(centralMeridian(zone), lon);
    }
    project(work, count, grid);
    for (let i = 0; i < count; i++) {
      const isPolar = zones[i] === 0;
      if (isPolar) projectPolar(work, i, grid);
      const north = block.north[i];
      // NaN if there is no answer.
      zones[i] += 0 * north;
      hemispheres[i] += 0 * north;
      out[2][i] = (isPolar ? UPS_POLE : UTM_FALSE_EASTING) + block.east[i];
      out[3][i] = isPolar
        ? UPS_POLE + hemispheres[i] * north
        : falseNorthing(hemispheres[i]) + north;
    }
  },
);

const fromUtmTwin: Twin<MapGrid> = withScratch(
  { work: KruegerRows },
  ({ work }, utm, out, count, grid) => {
    const zones = utm[0];
    const hemispheres = utm[1];
    const { block } = work;
    for (let i = 0; i < count; i++) {
      const zone = zones[i];
      const hemisphere = hemispheres[i];
      const northing = utm[3][i];
      const isGrid =
        Number.isInteger(zone) && zone >= 0 && zone <= 60 && Math.abs(hemisphere) === 1;
      block.east[i] = isGrid ? utm[2][i] - (zone === 0 ? UPS_POLE : UTM_FALSE_EASTING) : NaN;
      block.north[i] =
        zone === 0 ? hemisphere * (northing - UPS_POLE) : northing - falseNorthing(hemisphere);
    }
    unproject(work, count, grid);
    for (let i = 0; i < count; i++) {
      const isPolar = zones[i] === 0;
      if (isPolar) unprojectPolar(work, i, grid);
      out[0][i] = isPolar ? hemispheres[i] * block.lat[i] : block.lat[i];
      out[1][i] = isPolar ? block.lon[i] : wrapDegrees(block.lon[i] + centralMeridian(zones[i]));
    }
  },
);

function checkHemisphere(name: string, value: unknown): number {
  if (value === 1 || value === -1) return value;
  throw (typeof value === 'number' ? outOfRange : wrongType)(name, A_HEMISPHERE, value);
}

const utmGrid = ({ ellipsoid, zone, hemisphere }: Options): MapGrid => ({
  ...gridOn('options.ellipsoid', ellipsoid, SCALE),
  zone: zone === undefined ? -1 : checkInteger('options.zone', zone, 0, 60, A_ZONE),
  hemisphere: hemisphere === undefined ? 0 : checkHemisphere('options.hemisphere', hemisphere),
});

const TO_UTM: OptionSet<UtmOptions, MapGrid> = {
  names: ['ellipsoid', 'zone', 'hemisphere'],
  parameters: utmGrid,
};
const FROM_UTM: OptionSet<EllipsoidOption, MapGrid> = { names: ['ellipsoid'], parameters: utmGrid };

/**
 * UTM coordinates, within 1e-8 m, in the standard zone: Norway and Svalbard have their exceptions,
 * and zone 0 is UPS, from 84° N and beyond 80° S. A forced zone reaches 4,400 km from its meridian.
 *
 * @throws RangeError for a single row too far from a forced zone's meridian, or outside a forced
 * polar grid's hemisphere.
 * @example
 * toUtm({ lat: 48.8582, lon: 2.2945 });
 * // { zone: 31, hemisphere: 1, easting: 448251.795, northing: 5411932.678 }
 */
export const toUtm = defineRows({
  inputs: LAT_LON,
  flat: 'typed',
  outputs: UTM,
  options: TO_UTM,
  kernel: gridKernel('toUtm', toUtmTwin),
  refuse: ([lat, lon], { zone }) =>
    refuseOffGrid(zone > 0 ? `${NEAR_THE_MERIDIAN} of zone ${zone}` : IN_ITS_HEMISPHERE, lat, lon),
});

/**
 * The inverse of `toUtm`, to the same accuracy.
 *
 * @throws RangeError for a single row that is off the grid.
 * @example
 * fromUtm({ zone: 31, hemisphere: 1, easting: 448251.795, northing: 5411932.678 });
 * // { lat: 48.858200, lon: 2.294500 }
 */
export const fromUtm = defineRows({
  inputs: UTM,
  flat: 'typed',
  outputs: LAT_LON,
  options: FROM_UTM,
  kernel: gridKernel('fromUtm', fromUtmTwin),
  refuse([zone, hemisphere, easting, northing]) {
    checkInteger('zone', zone, 0, 60, A_ZONE);
    checkHemisphere('hemisphere', hemisphere);
    return refuseOffGrid(zone > 0 ? ON_THE_GRID : IN_ITS_HEMISPHERE, easting, northing);
  },
});
