// The sphere or ellipsoid that a call works on, from its options.
import { MEAN_RADIUS, type AngleUnit } from '../../math/index.js';
import { checkAngles, checkNumber, checkUnit, outOfRange } from '../../runtime/index.js';
import type {
  AnglesOption,
  BackendOption,
  Columns,
  Formula,
  Kernel,
  Options,
  OptionSet,
  Twin,
  UnitOption,
} from '../../runtime/index.js';
import { checkEllipsoid, type EllipsoidOption, type LatLon } from '../geodetic/index.js';
import { SPHERE_PARAMETERS } from './parameters.js';
import type { AngleSettings } from './paths/read-geometry.js';

/** The radius in metres of the sphere on which one minute of arc is one nautical mile. */
export const NAUTICAL_RADIUS = (1852 * 180 * 60) / Math.PI;

export interface RadiusOption {
  /**
   * The sphere's radius. The default is 6,371,008.8 m. Without `unit`, its unit is that of every
   * distance; with `unit`, it is in metres.
   */
  radius?: number;
}

export interface SphereOptions extends BackendOption, AnglesOption, UnitOption, RadiusOption {}
export interface EllipsoidOptions
  extends BackendOption, AnglesOption, UnitOption, EllipsoidOption {}

/** On an ellipsoid, the radius is the equator's. */
export interface Surface {
  readonly radius: number;
  readonly flattening: number;
  readonly unit: AngleUnit;
  readonly quarterTurn: number;
}

export type SurfaceFormula = Formula<Surface>;

export function checkRadius({ radius, unit }: Options): number {
  if (radius === undefined) return MEAN_RADIUS;
  const checked = checkNumber(
    'options.radius',
    radius,
    1e-100,
    1e100,
    'a radius from 1e-100 to 1e100',
  );
  const metres = checkUnit(unit);
  if (metres !== 1 && Math.abs((checked * metres) / MEAN_RADIUS - 1) < 0.01)
    throw outOfRange(
      'options.radius',
      `in metres when unit is given, but it is the Earth's in ${String(unit)}`,
      radius,
    );
  return checked;
}

function surfaceOf(radius: number, flattening: number, angles: unknown): Surface {
  const unit = checkAngles(angles);
  return { radius, flattening, unit, quarterTurn: unit.quarterTurn };
}

export interface OnSphere extends AnglesOption, RadiusOption {}

export const SPHERE: OptionSet<OnSphere, Surface> = {
  names: ['angles', 'radius'],
  parameters: (options) => surfaceOf(checkRadius(options), 0, options.angles),
};

export const ELLIPSOID: OptionSet<AnglesOption & EllipsoidOption, Surface> = {
  names: ['angles', 'ellipsoid'],
  parameters: ({ ellipsoid, angles }) => {
    const { a, f } = checkEllipsoid(ellipsoid);
    return surfaceOf(a, f, angles);
  },
};

/** The members of a declaration that say how it is solved. */
export interface Method<Given, Parameters> {
  readonly options: OptionSet<Given, Parameters>;
  readonly kernel: Kernel<Parameters>;
}

export const onSphere = (name: string, twin: Twin<Surface>): Method<OnSphere, Surface> => ({
  options: SPHERE,
  kernel: { name: `greatCircle.${name}`, struct: SPHERE_PARAMETERS, twin },
});

/** One kernel from twins that each give one number. It runs in TypeScript on every back end. */
export const together = <Parameters>(...twins: Twin<Parameters>[]): Kernel<Parameters> => ({
  twin: (inputs, outputs, count, parameters) =>
    twins.forEach((twin, i) => twin(inputs, [outputs[i]], count, parameters)),
});

/** A kind of route, as the functions on whole paths need it. */
export interface Routing<Given> {
  readonly model: OptionSet<Given, Surface>;
  readonly distance: (from: Columns<LatLon>, to: Columns<LatLon>, options: object) => unknown;
}

export type PathOptions<Given> = Given & BackendOption & UnitOption;

/** The surface of a function on whole paths, and its options, to hand on. */
export interface OnSurface<Parameters = Surface> extends AngleSettings {
  readonly surface: Parameters;
  readonly options: Options;
}

export const onSurface = <Parameters extends Surface>(
  model: Pick<OptionSet<Options, Parameters>, 'names' | 'parameters'>,
  ...more: string[]
): OptionSet<Options, OnSurface<Parameters>> => ({
  names: [...model.names, ...more],
  parameters: (options) => ({
    surface: model.parameters(options),
    unit: checkAngles(options.angles),
    options,
  }),
});
