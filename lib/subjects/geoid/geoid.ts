import { aboveSeaAccess } from '../../generated/record-access.js';
import { checkChoice, defineRows, LENGTH, withAccess } from '../../runtime/index.js';
import type {
  AnglesOption,
  BackendOption,
  OptionSet,
  RowFunction,
  UnitOption,
} from '../../runtime/index.js';
import { GEODETIC, LAT_LON, type LatLon, type Place } from '../geodetic/index.js';
import type { GeoidGrid } from './grid.js';
import { interpolateTwin, type Interpolation } from './interpolate.js';
import { LATTICE_PARAMETERS } from './parameters.js';

const INTERPOLATIONS = ['cubic', 'bilinear'] as const;

interface InterpolationOption {
  /**
   * The interpolation method. The default is cubic, which is more accurate. Bilinear matches PROJ.
   */
  interpolation?: (typeof INTERPOLATIONS)[number];
}

export interface GeoidOptions
  extends InterpolationOption, AnglesOption, UnitOption, BackendOption {}

export interface AboveSea extends LatLon {
  /** Metres above the geoid. */
  elevation: number;
}

/** Each gives NaN outside the grid, and in a cell that has a corner with no data. */
export interface Geoid {
  /**
   * The geoid's height above the ellipsoid.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @example
   * egm96.undulation({ lat: 52, lon: 4 }); // 43.6
   */
  readonly undulation: RowFunction<[position: LatLon], number, GeoidOptions>;
  /**
   * The height above the geoid, from that above the ellipsoid.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @example
   * egm96.elevation({ lat: 52, lon: 4, height: 100 }); // 56.4
   */
  readonly elevation: RowFunction<[position: Place], number, GeoidOptions>;
  /**
   * The height above the ellipsoid, from that above the geoid.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @example
   * egm96.height({ lat: 52, lon: 4, elevation: 0 }); // 43.6
   */
  readonly height: RowFunction<[position: AboveSea], number, GeoidOptions>;
}

const ABOVE_SEA = withAccess(aboveSeaAccess, { ...LAT_LON, elevation: LENGTH });

const UNDULATION = { name: 'geoid.undulation', struct: LATTICE_PARAMETERS, twin: interpolateTwin };
const SHIFT = { ...UNDULATION, name: 'geoid.shift' };

/** `load` is called once, on first use. */
export function geoidOn(load: () => GeoidGrid): Geoid {
  let grid: GeoidGrid | undefined;
  const optionsFor = (sense: number): OptionSet<InterpolationOption, Interpolation> => ({
    names: ['interpolation'],
    parameters: ({ interpolation = 'cubic' }) => ({
      cubic: +(checkChoice('options.interpolation', interpolation, INTERPOLATIONS) === 'cubic'),
      sense,
      ...(grid ??= load()),
    }),
  });
  const outputs = LENGTH;
  return {
    undulation: defineRows({
      inputs: LAT_LON,
      flat: 'typed',
      outputs,
      options: optionsFor(1),
      kernel: UNDULATION,
    }),
    elevation: defineRows({
      inputs: GEODETIC,
      flat: 'typed',
      outputs,
      options: optionsFor(-1),
      kernel: SHIFT,
    }),
    height: defineRows({
      inputs: ABOVE_SEA,
      flat: 'typed',
      outputs,
      options: optionsFor(1),
      kernel: SHIFT,
    }),
  };
}
