import {
  checkChoice,
  checkRecord,
  defineRows,
  isColumn,
  isStrided,
  peek,
  wrongType,
  type AnglesOption,
  type BackendOption,
  type Options,
  type OptionSet,
  type Twin,
  type TwoForms,
  type UnitOption,
} from '../../runtime/index.js';
import {
  ECEF,
  GEODETIC,
  GEODETIC_BY_TIER,
  geodeticParameters,
  geodeticToEcefTwin,
} from '../geodetic/index.js';
import type { Ecef, Geodetic, GeodeticParameters, Place } from '../geodetic/index.js';
import { AFFINE_KERNEL, affineTwin, compose, IDENTITY, type AffineParameters } from './affine.js';
import type { EpochOption } from './helmert.js';
import { affineOf, changesWithTime } from './operation.js';
import { DATUM_PARAMETERS } from './parameters.js';
import { namedRoute, type DatumPair } from './route.js';
import { epochFor } from './similarity.js';

const KINDS = ['ecef', 'geodetic'] as const;

export interface ShiftOptions
  extends DatumPair, EpochOption, AnglesOption, UnitOption, BackendOption {
  /**
   * The kind of position. It is needed for a flat array, and for a record that has the fields of
   * both.
   */
  coordinates?: (typeof KINDS)[number];
}

interface ShiftParameters extends GeodeticParameters, AffineParameters {
  readonly source: GeodeticParameters;
  readonly sourceA: number;
  readonly sourceF: number;
}

function shiftParameters(options: Options): ShiftParameters {
  const { from, to, legs } = namedRoute('options.', options);
  const hasRates = legs.some(({ operation }) => changesWithTime(operation));
  const epoch = epochFor(
    `the shift from ${String(options.from)} to ${String(options.to)}`,
    hasRates,
    options.epoch,
  );
  const affine = legs.reduce((sofar, leg) => compose(sofar, affineOf(leg, epoch)), IDENTITY);
  const [source, target] = [from, to].map(({ ellipsoid }) =>
    geodeticParameters({ ellipsoid, angles: options.angles }),
  );
  return { ...target, affine, source, sourceA: source.a, sourceF: source.f };
}

const SHIFT_OPTIONS: OptionSet<ShiftOptions, ShiftParameters> = {
  names: ['from', 'to', 'epoch', 'coordinates', 'angles'],
  parameters: shiftParameters,
};

const toShiftedEcefTwin: Twin<ShiftParameters> = (place, xyz, count, parameters) => {
  geodeticToEcefTwin(place, xyz, count, parameters.source);
  affineTwin(xyz, xyz, count, parameters);
};

const OF_GEODETIC = {
  inputs: GEODETIC,
  outputs: GEODETIC,
  kernel: { name: 'shiftGeodetic', struct: DATUM_PARAMETERS, twin: toShiftedEcefTwin },
  finish: GEODETIC_BY_TIER,
};

function kindOf(given: unknown, stated: unknown): (typeof KINDS)[number] {
  if (stated !== undefined) return checkChoice('options.coordinates', stated, KINDS);
  const doubt = (why: string): TypeError =>
    wrongType('options.coordinates', `'ecef' or 'geodetic', since ${why}`, stated);
  if (isColumn(given) || isStrided(given)) throw doubt('a flat array could be either');
  const position = checkRecord('the position', given);
  if (peek(position, 'x') === undefined) return 'geodetic';
  if (peek(position, 'lat') === undefined && peek(position, 'latitude') === undefined)
    return 'ecef';
  throw doubt('the position has the fields of both');
}

/**
 * ECEF or geodetic positions from one datum to another, in the same form. A height is above each
 * datum's own ellipsoid. The arithmetic is within 1.5e-8 m; `datumRoute` says how good the shift
 * is.
 *
 * @throws RangeError for an unknown datum, or two with no Helmert transformation between them.
 * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
 * @throws TypeError without `epoch`, if the shift changes with time.
 * @usage `({ x, y, z } | { lat, lon, height? }, { from, to, epoch?, ...options }) => the same form`
 * @example
 * shiftDatum({ lat: 53, lon: -1.5, height: 100 }, { from: 'WGS84', to: 'OSGB36' });
 * // { lat: 52.99968460, lon: -1.49849169, height: 50.7388 }
 * shiftDatum({ x: 3900000, y: 900000, z: 4950000 }, { from: 'ITRF2014', to: 'ETRF2014', epoch: 2025 });
 * // { x: 3900000.5797, y: 899999.4024, z: 4949999.6519 }
 */
export const shiftDatum = defineRows({
  inputs: ECEF,
  outputs: ECEF,
  options: SHIFT_OPTIONS,
  flat: 'any',
  kernel: AFFINE_KERNEL,
  variant: (position, options) =>
    kindOf(position, (options as Options | null | undefined)?.coordinates) === 'ecef'
      ? undefined
      : OF_GEODETIC,
}) as unknown as TwoForms<[[Ecef, Ecef], [Place, Geodetic], 'x'], ShiftOptions, 'any'>;
