// The shapes of the navigation functions. Each has one overload for numbers and one for columns.
import type { Column, Columns, ColumnsIn } from '../backend/columns.js';
import type { AnglesOption, BackendOption, OutOption } from '../backend/options.js';
import type { EllipsoidOption, LatLon } from '../geodetic/positions.js';

export interface RadiusOption {
  /** The sphere's radius, whose unit is that of every distance. The default is 6,371,008.8 m. */
  radius?: number;
}

export interface SphereOptions extends BackendOption, AnglesOption, RadiusOption {}
export interface EllipsoidOptions extends BackendOption, AnglesOption, EllipsoidOption {}

export interface Travel {
  /** Clockwise from true north, at the start. */
  course: number;
  /** Metres. A negative distance goes backwards. */
  distance: number;
}

/** A point and a course from it. */
export interface Radial extends LatLon {
  course: number;
}

type Many<T> = T extends number ? Column | number : ColumnsIn<T>;
type ManyOut<T> = T extends number ? Float64Array : Columns<T>;
type OneOut<T> = T extends number ? never : NonNullable<T>;

/** A function of `Args` and options. Where one row would give null, columns have NaN. */
export interface Operation<Args extends unknown[], Result, Options = SphereOptions> {
  (...args: [...Args, options?: Options & OutOption<OneOut<Result>>]): Result;
  (
    ...args: [
      ...{ [I in keyof Args]: Many<Args[I]> },
      options?: Options & OutOption<ManyOut<NonNullable<Result>>>,
    ]
  ): ManyOut<NonNullable<Result>>;
}

export type Ends = [from: LatLon, to: LatLon];
