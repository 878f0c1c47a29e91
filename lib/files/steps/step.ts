// What the steps of a conversion share.
import type { TransformerOptions } from '../../subjects/crs/index.js';
import type { Datum } from '../../subjects/datum/index.js';
import type { Origin } from '../../subjects/frames/index.js';
import type { Ellipsoid } from '../../subjects/geodetic/index.js';
import type { Geoid } from '../../subjects/geoid/index.js';
import type { BadRows } from '../formats/bad-rows.js';
import type { Result, ResultColumn, RowBatch } from '../formats/batch.js';
import type { Reading } from '../reading/reading.js';
import type { ReadSettings } from '../text/settings.js';
import type { Context, Kind, KindSettings } from './kinds/kind.js';
import type { KindName } from './kinds/list.js';
import type { Positions } from './position.js';

export interface ConversionSettings
  extends ReadSettings, KindSettings, Omit<TransformerOptions, 'route'> {
  /** The name of a kind, or the definition of a coordinate reference system. */
  readonly to: string;
  /** The input's kind, if the caller has stated it. */
  readonly from?: string;
  /** Otherwise, the kinds that its columns may show. */
  readonly among: readonly KindName[];
  /** In degrees. The default is the first good row. */
  readonly origin?: Origin;
  readonly datum?: { readonly from: Datum; readonly to: Datum; readonly epoch?: number };
  readonly geoid?: Geoid;
  /** Only their differences will be used, so an elevation serves as well. */
  readonly areHeightsRelative?: boolean;
}

/** All that is known before the first row. */
export interface Plan {
  readonly reading: Reading;
  readonly from: Kind;
  readonly to: Kind;
  /** Before and after any shift of datum. Undefined is WGS84. */
  readonly ellipsoids: readonly [Ellipsoid | undefined, Ellipsoid | undefined];
  /** The output will have all that the input had. */
  readonly keepsItsFields: boolean;
  readonly badRows: BadRows;
  readonly settings: ConversionSettings;
}

/** A batch on its way through the steps. */
export interface Work {
  readonly batch: RowBatch;
  /** Those of the input and of the results. */
  readonly before: Context;
  after: Context;
  /** In the input's datum, and as far as the steps have brought them. */
  source: Positions;
  positions: Positions;
  /** Of a flat kind's positions, with NaN where a row has none. */
  heights?: Float64Array;
  readonly results: { readonly result: Result; readonly column: ResultColumn }[];
}

export interface Step {
  /** The columns that it adds to the output, which `run` returns. */
  readonly results?: readonly Result[];
  readonly run: ((work: Work) => readonly ResultColumn[]) | ((work: Work) => void);
}

/** Gives no step if the plan has no need of one. */
export type StepMaker = (plan: Plan) => Step | undefined | Promise<Step | undefined>;

export const isGeocentric = (ellipsoid: Ellipsoid | undefined): boolean =>
  !ellipsoid || ellipsoid.a === 6378137;

/** Even a table that keeps its own heights gets one beside these results. */
export const writesHeight = ({ name, system }: Kind): boolean =>
  name === 'geodetic' || Boolean(system?.hasHeight);

/** The input has none, or is told to be taken so. */
export const lacksHeights = ({ reading: { columns }, settings }: Plan): boolean =>
  !(columns.height ?? columns.elevation) || settings.columns.height === false;
