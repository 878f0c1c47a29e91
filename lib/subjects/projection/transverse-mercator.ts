import { degreesEastOf, wrapDegrees } from '../../math/index.js';
import {
  checkNumber,
  checkRecord,
  defineRows,
  refuseUnknown,
  solveOnce,
  stepOf,
  withScratch,
  type AnglesOption,
  type BackendOption,
  type RowFunction,
  type Twin,
  type UnitOption,
} from '../../runtime/index.js';
import { LAT_LON, type EllipsoidOption, type LatLon } from '../geodetic/index.js';
import { GRID_POSITION, NEAR_THE_MERIDIAN, ON_THE_GRID, refuseOffGrid } from './kinds.js';
import type { GridPosition } from './kinds.js';
import { KruegerRows, project, unproject } from './krueger.js';
import type { MapDefinition, MapSteps } from './map-steps.js';
import { gridKernel, gridOn, type MapGrid } from './series.js';

/** In degrees and metres, whatever a call's `angles` and `unit`. */
export interface TransverseMercatorDefinition extends EllipsoidOption {
  /** The central meridian, in degrees. */
  lon0: number;
  /** The latitude of the origin in degrees, 0 by default. */
  lat0?: number;
  /** The scale factor on the central meridian, 1 by default. */
  scale?: number;
  /** The origin's easting in metres, 0 by default. */
  falseEasting?: number;
  /** The origin's northing in metres, 0 by default. */
  falseNorthing?: number;
}

type Options = AnglesOption & BackendOption & UnitOption;

export interface Projection {
  /**
   * Projects latitudes and longitudes to the grid.
   *
   * @throws RangeError for a single row with a latitude beyond ±90°, or over about 4,400 km from
   * the central meridian.
   * @example
   * transverseMercator({ lon0: 3 }).forward({ lat: 0, lon: 3 }); // { easting: 0, northing: 0 }
   */
  readonly forward: RowFunction<[position: LatLon], GridPosition, Options>;
  /**
   * The latitudes and longitudes of grid positions.
   *
   * @throws RangeError for a single row over about 4,400 km from the central meridian, or 20,000 km
   * from the equator.
   * @example
   * transverseMercator({ lon0: 3 }).inverse({ easting: 0, northing: 0 }); // { lat: 0, lon: 3 }
   */
  readonly inverse: RowFunction<[position: GridPosition], LatLon, Options>;
}

const forwardTwin: Twin<MapGrid> = withScratch(
  { work: KruegerRows },
  ({ work }, place, out, count, grid) => {
    const { block } = work;
    for (let i = 0; i < count; i++) {
      block.lat[i] = place[0][i];
      block.lon[i] = degreesEastOf(grid.lon0, place[1][i]);
    }
    project(work, count, grid);
    for (let i = 0; i < count; i++) {
      out[0][i] = block.east[i] + grid.falseEasting;
      out[1][i] = block.north[i] + grid.falseNorthing;
    }
  },
);

const inverseTwin: Twin<MapGrid> = withScratch(
  { work: KruegerRows },
  ({ work }, position, out, count, grid) => {
    const { block } = work;
    for (let i = 0; i < count; i++) {
      block.east[i] = position[0][i] - grid.falseEasting;
      block.north[i] = position[1][i] - grid.falseNorthing;
    }
    unproject(work, count, grid);
    for (let i = 0; i < count; i++) {
      out[0][i] = block.lat[i];
      out[1][i] = wrapDegrees(block.lon[i] + grid.lon0);
    }
  },
);

const NAMES = ['lon0', 'lat0', 'scale', 'falseEasting', 'falseNorthing', 'ellipsoid'];

function gridOf(definition: unknown): MapGrid {
  const given = checkRecord('the definition', definition);
  refuseUnknown('each name in the definition', given, NAMES);
  const { lon0, lat0 = 0, scale = 1, falseEasting = 0, falseNorthing = 0, ellipsoid } = given;
  const metres = (name: string, value: unknown): number =>
    checkNumber(name, value, -1e9, 1e9, 'metres from -1e9 to 1e9');
  const grid = gridOn(
    'ellipsoid',
    ellipsoid,
    checkNumber('scale', scale, 0.1, 10, 'from 0.1 to 10'),
  );
  const origin = [checkNumber('lat0', lat0, -90, 90, 'degrees from -90 to 90'), 0];
  const [, north] = solveOnce(forwardTwin, origin, 2, { ...grid, lon0: 0, falseNorthing: 0 });
  return {
    ...grid,
    lon0: wrapDegrees(checkNumber('lon0', lon0, -360, 360, 'degrees from -360 to 360')),
    falseEasting: metres('falseEasting', falseEasting),
    falseNorthing: metres('falseNorthing', falseNorthing) - north,
  };
}

const FORWARD = gridKernel('transverseMercator.forward', forwardTwin);
const INVERSE = gridKernel('transverseMercator.inverse', inverseTwin);

export function transverseMercatorSteps({
  lat0,
  lon0,
  scale,
  falseEasting,
  falseNorthing,
  ellipsoid,
}: MapDefinition): MapSteps {
  const grid = gridOf({ lat0, lon0, scale, falseEasting, falseNorthing, ellipsoid });
  return { forward: stepOf(FORWARD, grid, []), inverse: stepOf(INVERSE, grid, []) };
}

/**
 * A transverse Mercator projection, within 1e-8 m of the exact one up to 3,900 km from the central
 * meridian. Beyond 4,400 km on the grid, one point is refused and a row of many is NaN.
 *
 * @throws RangeError for a parameter out of range, such as a scale outside [0.1, 10] or a
 * flattening above 1/150.
 * @example
 * const britishGrid = transverseMercator({
 *   lat0: 49,
 *   lon0: -2,
 *   scale: 0.9996012717,
 *   falseEasting: 400000,
 *   falseNorthing: -100000,
 *   ellipsoid: ellipsoids.AIRY1830,
 * });
 * britishGrid.forward({ lat: 50.5, lon: 0.5 }); // { easting: 577274.98, northing: 69740.49 }
 * britishGrid.inverse({ easting: 577274.98, northing: 69740.49 }); // { lat: 50.5000, lon: 0.5000 }
 */
export function transverseMercator(definition: TransverseMercatorDefinition): Projection {
  const grid = gridOf(definition);
  return {
    forward: defineRows({
      inputs: LAT_LON,
      flat: 'typed',
      outputs: GRID_POSITION,
      parameters: () => grid,
      kernel: FORWARD,
      refuse: ([lat, lon]) => refuseOffGrid(NEAR_THE_MERIDIAN, lat, lon),
    }),
    inverse: defineRows({
      inputs: GRID_POSITION,
      flat: 'typed',
      outputs: LAT_LON,
      parameters: () => grid,
      kernel: INVERSE,
      refuse: ([easting, northing]) => refuseOffGrid(ON_THE_GRID, easting, northing),
    }),
  };
}
