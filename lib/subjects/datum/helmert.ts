import {
  checkChoice,
  checkNumber,
  checkRecord,
  defineRows,
  refuseUnknown,
} from '../../runtime/index.js';
import type { BackendOption, OptionSet, RowFunction, UnitOption } from '../../runtime/index.js';
import { ECEF, type Ecef } from '../geodetic/index.js';
import { AFFINE_KERNEL, invert, type Affine, type AffineParameters } from './affine.js';
import { affineAt, checkEpoch, CONVENTIONS, epochFor, inUnits, USUAL_UNITS } from './similarity.js';
import type { Similarity } from './similarity.js';

export interface HelmertParameters {
  /** The translation along x, in metres. */
  tx: number;
  /** The translation along y, in metres. */
  ty: number;
  /** The translation along z, in metres. */
  tz: number;
  /** The rotation about x in arcseconds, 0 by default. */
  rx?: number;
  /** The rotation about y in arcseconds, 0 by default. */
  ry?: number;
  /** The rotation about z in arcseconds, 0 by default. */
  rz?: number;
  /** The scale difference in parts per million, 0 by default. */
  scale?: number;
}

type Convention = keyof typeof CONVENTIONS;

export interface HelmertDefinition extends HelmertParameters {
  /** The two differ in the sign of the rotations, so there is no default. */
  convention: Convention;
  /** The change of each parameter in a year. */
  rates?: Partial<HelmertParameters>;
  /** The decimal year at which the parameters hold. It goes with `rates`. */
  epoch?: number;
}

export interface EpochOption {
  /** The decimal year of the positions. A shift that changes with time needs it. */
  epoch?: number;
}

type Shift = RowFunction<[position: Ecef], Ecef, EpochOption & BackendOption & UnitOption, 'any'>;

export interface Helmert {
  /**
   * Applies the transformation to ECEF positions.
   *
   * @throws RangeError for a single row with an infinite value.
   * @throws TypeError without `epoch`, if there are rates.
   * @example
   * const shift = helmert({ tx: 1, ty: 2, tz: 3, convention: 'position-vector' });
   * shift.forward({ x: 6378137, y: 0, z: 0 }); // { x: 6378138, y: 2, z: 3 }
   */
  readonly forward: Shift;
  /**
   * Undoes `forward`.
   *
   * @throws RangeError for a single row with an infinite value.
   * @throws TypeError without `epoch`, if there are rates.
   * @example
   * const shift = helmert({ tx: 1, ty: 2, tz: 3, convention: 'position-vector' });
   * shift.inverse({ x: 6378138, y: 2, z: 3 }); // { x: 6378137, y: 0, z: 0 }
   */
  readonly inverse: Shift;
}

const NAMES = ['tx', 'ty', 'tz', 'rx', 'ry', 'rz', 'scale'];
// Far beyond any datum's, and where the small-angle matrix has stopped being a rotation.
const LIMITS = [
  [1e7, 'metres'],
  [3600, 'arcseconds'],
  [1e4, 'parts per million'],
] as const;

/** The first `required` may not be left out. */
function readSeven(given: Record<string, unknown>, prefix: string, required: number): number[] {
  return NAMES.map((name, i) => {
    const [most, unit] = LIMITS[Math.floor(i / 3)];
    const value = given[name];
    if (value === undefined && i >= required) return 0;
    return checkNumber(prefix + name, value, -most, most, `${unit} from ${-most} to ${most}`);
  });
}

function similarityOf(definition: unknown): Similarity {
  const given = checkRecord('the definition', definition);
  refuseUnknown('each name in the definition', given, [...NAMES, 'convention', 'rates', 'epoch']);
  const conventions = Object.keys(CONVENTIONS) as Convention[];
  const sense = CONVENTIONS[checkChoice('convention', given.convention, conventions)];
  const scaled = (numbers: number[]): readonly number[] => inUnits(numbers, USUAL_UNITS, sense);
  const values = scaled(readSeven(given, '', 3));
  if (given.rates === undefined && given.epoch === undefined) return { values };
  const rates = checkRecord('rates, which go with an epoch,', given.rates);
  refuseUnknown('each name in rates', rates, NAMES);
  const epoch = checkEpoch('epoch', given.epoch, ', since there are rates');
  return { values, drift: { rates: scaled(readSeven(rates, 'rates.', 0)), epoch } };
}

/**
 * A Helmert transformation of ECEF positions, of 7 parameters or with `rates` of 14. `inverse` is
 * the true one, not the same with its signs changed: a round trip closes within 5e-9 m.
 *
 * @throws RangeError for an unknown convention, a translation beyond 1e7 m, a rotation beyond
 * 3,600″ or a scale beyond 10,000 ppm.
 * @example
 * const wgs72 = helmert({ tx: 0, ty: 0, tz: 4.5, rz: 0.554, scale: 0.219, convention: 'position-vector' });
 * wgs72.forward({ x: 3657660.66, y: 255768.55, z: 5201382.11 });
 * // { x: 3657660.774, y: 255778.430, z: 5201387.749 }
 * wgs72.inverse({ x: 3657660.774, y: 255778.43, z: 5201387.749 }).y; // 255768.550
 */
export function helmert(definition: HelmertDefinition): Helmert {
  const similarity = similarityOf(definition);
  const shift = (direction: (affine: Affine) => Affine): Shift => {
    const options: OptionSet<EpochOption, AffineParameters> = {
      names: ['epoch'],
      parameters: ({ epoch }) => ({
        affine: direction(
          affineAt(similarity, epochFor('this shift', similarity.drift !== undefined, epoch)),
        ),
      }),
    };
    return defineRows({ inputs: ECEF, outputs: ECEF, options, flat: 'any', kernel: AFFINE_KERNEL });
  };
  return { forward: shift((affine) => affine), inverse: shift(invert) };
}
