// Douglas and Peucker's thinning, on the sphere. A track is judged by Meratnia and de By's
// synchronized distance: from each point to where the thinned track is at that time.
import { asGiven, checkNumber, checkUnit, defineReduction } from '../../../runtime/index.js';
import type { AnglesOption, UnitOption } from '../../../runtime/index.js';
import { readGeometry, refuseMissing, type Geometry } from '../paths/read-geometry.js';
import { ARC, writeArc } from '../search/arcs.js';
import { squaredChordBetween, unitVectors, Vector, type Vectors } from '../search/vectors.js';
import { onSurface, SPHERE, type RadiusOption } from '../surface.js';
import { hasField, readTrack, type Track } from './read-track.js';

// Some paths are always split near an end, which takes quadratic time. This deep, they are halved.
const DEEPEST = 100;
// A squared chord. Nearer to antipodes than this, rounding decides which way a leg goes.
const LONGEST_LEG = 3.9999;

class Thinning {
  readonly kept: number[] = [];
  private readonly arc = new Float64Array(ARC.width);
  /** The directions along the leg in hand, from its start and from its end. */
  private readonly ahead = new Vector();
  private readonly behind = new Vector();

  /** `allowed` is a squared chord. */
  constructor(
    private readonly vectors: Vectors,
    private readonly time: Float64Array | undefined,
    private readonly allowed: number,
  ) {}

  /** Keeps what is needed after `first`, up to and including `last`. */
  thin(first: number, last: number, depth: number): void {
    const worst = last - first > 1 ? this.worstBetween(first, last) : -1;
    if (worst < 0) return void this.kept.push(last);
    const middle = depth < DEEPEST ? worst : (first + last) >>> 1;
    this.thin(first, middle, depth + 1);
    this.thin(middle, last, depth + 1);
  }

  /** The point that strays furthest from a leg, or −1 if none strays too far. */
  private worstBetween(first: number, last: number): number {
    const { arc, vectors, time } = this;
    const squaredChord = squaredChordBetween(vectors, first, last);
    if (squaredChord > LONGEST_LEG) return (first + last) >>> 1;
    writeArc(arc, 0, vectors, first, last);
    cross(this.ahead, arc, ARC.pole, ARC.start);
    cross(this.behind, arc, ARC.end, ARC.pole);
    if (!time || time[first] === time[last]) return this.worstOffArc(first, last);
    const rate = (2 * Math.asin(Math.sqrt(squaredChord) / 2)) / (time[last] - time[first]);
    return this.worstInTime(first, last, time, rate);
  }

  private worstOffArc(first: number, last: number): number {
    const { vectors, arc, ahead, behind } = this;
    const { 0: x, 1: y, 2: z } = vectors;
    let worst = -1;
    let furthest = squaredSine(this.allowed);
    for (let i = first + 1; i < last; i++) {
      const isAbeam =
        ahead.x * x[i] + ahead.y * y[i] + ahead.z * z[i] > 0 &&
        behind.x * x[i] + behind.y * y[i] + behind.z * z[i] > 0;
      const sine = arc[ARC.pole] * x[i] + arc[ARC.pole + 1] * y[i] + arc[ARC.pole + 2] * z[i];
      const gap = isAbeam
        ? sine * sine
        : squaredSine(
            Math.min(squaredChordBetween(vectors, i, first), squaredChordBetween(vectors, i, last)),
          );
      if (gap <= furthest) continue;
      furthest = gap;
      worst = i;
    }
    return worst;
  }

  /** `rate` is in radians a millisecond. */
  private worstInTime(first: number, last: number, time: Float64Array, rate: number): number {
    const { 0: x, 1: y, 2: z } = this.vectors;
    const { ahead } = this;
    let worst = -1;
    let furthest = this.allowed;
    for (let i = first + 1; i < last; i++) {
      const sin = Math.sin(rate * (time[i] - time[first]));
      const cos = Math.cos(rate * (time[i] - time[first]));
      const gap =
        (x[i] - cos * x[first] - sin * ahead.x) ** 2 +
        (y[i] - cos * y[first] - sin * ahead.y) ** 2 +
        (z[i] - cos * z[first] - sin * ahead.z) ** 2;
      if (gap <= furthest) continue;
      furthest = gap;
      worst = i;
    }
    return worst;
  }
}

/** Of the arc on a squared chord, which saves a root for most points. Past 90° it goes on rising. */
const squaredSine = (chord: number): number => (chord < 2 ? chord * (1 - chord / 4) : chord / 2);

function cross(to: Vector, v: Float64Array, a: number, b: number): void {
  to.x = v[a + 1] * v[b + 2] - v[a + 2] * v[b + 1];
  to.y = v[a + 2] * v[b] - v[a] * v[b + 2];
  to.z = v[a] * v[b + 1] - v[a + 1] * v[b];
}

/**
 * Simplifies a path: the indices of the points to keep, so that no other is more than `tolerance`
 * metres from the thinned path. If the points have a `time`, none is further than that from where
 * `resampleTrack` puts the thinned track at its time. Heights play no part. Each line keeps both
 * its ends.
 *
 * @throws RangeError for a missing point, a negative tolerance, or times that go backwards.
 * @usage `(path: Geometry | Track, tolerance: number, options?) => Int32Array`
 * @example
 * const path = { lat: [0, 0.0001, 0, 1], lon: [0, 1, 2, 2] };
 * [...greatCircle.simplify(path, 100)]; // [0, 2, 3]
 */
export const simplify = defineReduction({
  arguments: {
    path: (name, given, { unit }) =>
      hasField(given, 'time')
        ? readTrack(name, given, unit, false)
        : { ...readGeometry(name, given, 'LineString', unit), time: undefined },
    tolerance: asGiven,
  },
  options: onSurface(SPHERE, 'unit'),
  reduce({ path, tolerance }, { surface, unit, options }) {
    const given = checkNumber('tolerance', tolerance, 0, Infinity, 'a distance of at least 0');
    const radians = Math.min((given * checkUnit(options.unit)) / surface.radius, Math.PI);
    refuseMissing(path);
    const thinning = new Thinning(
      unitVectors(path, unit),
      path.time,
      (2 * Math.sin(radians / 2)) ** 2,
    );
    for (const { first, end } of path.parts) {
      if (first < end) thinning.kept.push(first);
      if (first + 1 < end) thinning.thin(first, end - 1, 0);
    }
    return new Int32Array(thinning.kept);
  },
}) as (
  path: Geometry | Track,
  tolerance: number,
  options?: AnglesOption & RadiusOption & UnitOption,
) => Int32Array;
