// Spherical triangles. Half-angle forms throughout, since the cosine rules lose small triangles.
import { atan2, sinCosOf, type AngleUnit } from '../../../math/index.js';
import {
  AREA,
  checkRecord,
  checkUnit,
  defineRows,
  outOfRange,
  readOptions,
  wrongType,
} from '../../../runtime/index.js';
import type { AnglesOption, UnitOption } from '../../../runtime/index.js';
import { LAT_LON } from '../../geodetic/index.js';
import { onSurface, SPHERE, type RadiusOption, type SurfaceFormula } from '../surface.js';
import { arcBetween } from './leg.js';

/** Sides a, b and c are angles at the sphere's centre. Angle A is opposite side a, and so on. */
export type TriangleParts = Record<'a' | 'b' | 'c' | 'A' | 'B' | 'C', number>;

export interface Triangle extends TriangleParts {
  /** A + B + C − 180°, with all its digits however small it is. */
  excess: number;
  /** Square metres. */
  area: number;
}

const NAMES = ['a', 'b', 'c', 'A', 'B', 'C'] as const;

/** In the order of NAMES. */
type Parts = readonly number[];

function fromSideAngleSide(b: number, A: number, c: number, unit: AngleUnit): Parts {
  const [gap, sum, apex] = [b - c, b + c, A].map((angle) => sinCosOf(angle / 2, unit));
  const [p, q] = [gap.sin * apex.cos, sum.sin * apex.sin];
  const [r, s] = [gap.cos * apex.cos, sum.cos * apex.sin];
  const a = 2 * atan2(Math.hypot(p, q), Math.hypot(r, s), unit);
  const [halfGap, halfSum] = [atan2(p, q, unit), atan2(r, s, unit)];
  return [a, b, c, A, halfSum + halfGap, halfSum - halfGap];
}

function fromAngleSideAngle(B: number, a: number, C: number, unit: AngleUnit): Parts {
  const [gap, sum, base] = [B - C, B + C, a].map((angle) => sinCosOf(angle / 2, unit));
  const [p, q] = [gap.sin * base.sin, sum.sin * base.cos];
  const [r, s] = [gap.cos * base.sin, sum.cos * base.cos];
  const A = 2 * atan2(Math.hypot(r, s), Math.hypot(p, q), unit);
  const [halfGap, halfSum] = [atan2(p, q, unit), atan2(r, s, unit)];
  return [a, halfSum + halfGap, halfSum - halfGap, A, B, C];
}

/** 2 atan √(sin xⱼ sin xₖ / (sin x₀ sin xᵢ)) for i = 1, 2, 3, or its supplement. */
function halfAngleRule(x: readonly number[], supplement: boolean, unit: AngleUnit): number[] {
  // Round degrees are exact, but in radians a degenerate triangle is a rounding away from being one.
  const slack = unit.quarterTurn === 90 ? 0 : Number.EPSILON * (supplement ? Math.PI : x[0]);
  if (!x.every((angle) => angle > slack && angle < 2 * unit.quarterTurn - slack)) return [];
  const [whole, ...root] = x.map((angle) => Math.sqrt(sinCosOf(angle, unit).sin));
  return root.map((own, i) => {
    const others = root[(i + 1) % 3] * root[(i + 2) % 3];
    return 2 * (supplement ? atan2(whole * own, others, unit) : atan2(others, whole * own, unit));
  });
}

function fromSides(a: number, b: number, c: number, unit: AngleUnit): Parts[] {
  // Kahan's order of operations, which keeps s − a exact for a needle.
  const less = (x: number, y: number, z: number): number =>
    (Math.min(y, z) + (Math.max(y, z) - x)) / 2;
  const angles = halfAngleRule(
    [(a + b + c) / 2, less(a, b, c), less(b, c, a), less(c, a, b)],
    false,
    unit,
  );
  return angles.length > 0 ? [[a, b, c, ...angles]] : [];
}

function fromAngles(A: number, B: number, C: number, unit: AngleUnit): Parts[] {
  const halfExcess = (A + B + C) / 2 - unit.quarterTurn;
  const sides = halfAngleRule(
    [halfExcess, A - halfExcess, B - halfExcess, C - halfExcess],
    true,
    unit,
  );
  return sides.length > 0 ? [[...sides, A, B, C]] : [];
}

/**
 * Each x strictly inside a half turn with cos `opposite` = `sign` cos `beside` cos x +
 * sin `beside` cos `between` sin x: the cosine rule for sides (sign 1) or for angles (sign −1).
 */
function cosineRuleRoots(
  opposite: number,
  beside: number,
  between: number,
  sign: number,
  unit: AngleUnit,
): number[] {
  const halfTurn = 2 * unit.quarterTurn;
  const isNear = (x: number, y: number): boolean => Math.abs(x - y) <= 2 * Number.EPSILON * y;
  const [o, b, t] = [opposite, beside, between].map((angle) =>
    isNear(angle, unit.quarterTurn) ? { sin: 1, cos: 0 } : sinCosOf(angle, unit),
  );
  const foot = atan2(b.sin * t.cos, sign * b.cos + 0, unit);
  const altitude = b.sin * t.sin;
  const clearance = o.sin - altitude;
  // What a few ulps in each of the three parts can do to it.
  const swing =
    Math.abs(o.cos) * opposite +
    Math.abs(b.cos) * t.sin * beside +
    Math.abs(t.cos) * b.sin * between;
  const touches = Math.abs(clearance) <= 4 * Number.EPSILON * (altitude + swing * unit.inRadians);
  const reach = atan2(touches ? 0 : Math.sqrt(clearance * (o.sin + altitude)), o.cos, unit);
  let roots = touches ? [foot + reach] : [foot - reach, foot + reach];
  // One root is then exactly 0 or a half turn, and rounding must not make a sliver of it.
  if (isNear(opposite, beside)) roots = [2 * foot - (sign > 0 ? 0 : halfTurn)];
  else if (isNear(opposite + beside, halfTurn)) roots = [2 * foot - (sign > 0 ? halfTurn : 0)];
  return roots
    .map((x) => x - 2 * halfTurn * Math.floor(x / (2 * halfTurn)))
    .filter((x) => x > 0 && x < halfTurn)
    .sort((x, y) => x - y);
}

/** The six cases, each in one labelling. Undefined if the known parts need another. */
function solveLabelled([a, b, c, A, B, C]: Parts, unit: AngleUnit): Parts[] | undefined {
  if (a && b && c) return fromSides(a, b, c, unit);
  if (A && B && C) return fromAngles(A, B, C, unit);
  if (b && A && c) return [fromSideAngleSide(b, A, c, unit)];
  if (B && a && C) return [fromAngleSideAngle(B, a, C, unit)];
  if (a && b && A)
    return cosineRuleRoots(a, b, A, 1, unit).map((x) => fromSideAngleSide(b, A, x, unit));
  if (A && B && a)
    return cosineRuleRoots(A, B, a, -1, unit).map((x) => fromAngleSideAngle(B, a, x, unit));
  return undefined;
}

/** In radians, from two sides in radians and the angle between them. */
function excessOf(b: number, c: number, sin: number, cos: number): number {
  const sines = Math.sin(b / 2) * Math.sin(c / 2);
  return 2 * Math.atan2(sines * sin, Math.cos(b / 2) * Math.cos(c / 2) + sines * cos);
}

/** The known parts, with 0 for each of the others. */
function readParts(known: unknown, unit: AngleUnit): Parts {
  const given = checkRecord('the triangle', known);
  const names = Object.keys(given).filter((name) => given[name] !== undefined);
  if (names.length !== 3 || !names.every((name) => (NAMES as readonly string[]).includes(name)))
    throw wrongType('the triangle', `exactly three of ${NAMES.join(', ')}`, names.join(', '));
  return NAMES.map((name) => {
    const value = given[name];
    if (value === undefined) return 0;
    if (typeof value !== 'number') throw wrongType(name, 'a number', value);
    if (value <= 0 || value >= 2 * unit.quarterTurn)
      throw outOfRange(name, `above 0 and below ${2 * unit.quarterTurn}`, value);
    return value;
  });
}

/**
 * Every spherical triangle with three given parts: none, one or two. Also none where infinitely
 * many fit, as with a = b = A = 90, or where a part is NaN.
 *
 * @throws TypeError unless exactly three parts are given.
 * @throws RangeError for a part that is not between 0 and 180°.
 * @example
 * solveTriangle({ a: 90, b: 90, C: 90 }, { radius: 1 });
 * // [{ a: 90, b: 90, c: 90, A: 90, B: 90, C: 90, excess: 90, area: 1.570796 }]
 */
export function solveTriangle(
  known: Partial<TriangleParts>,
  options?: AnglesOption & RadiusOption & UnitOption,
): Triangle[] {
  const { surface, unit, options: given } = readOptions(onSurface(SPHERE, 'unit'), options);
  const radius = surface.radius / checkUnit(given.unit);
  const parts = readParts(known, unit);
  for (const corners of ['012', '120', '201', '021', '102', '210']) {
    const order = [0, 3].flatMap((first) => [...corners].map((corner) => first + Number(corner)));
    const solutions = solveLabelled(
      order.map((i) => parts[i]),
      unit,
    );
    if (!solutions) continue;
    return solutions.map((solution) => {
      const [a, b, c, A, B, C] = parts.map((part, i) => part || solution[order.indexOf(i)]);
      const { sin, cos } = sinCosOf(A, unit);
      const excess = excessOf(b * unit.inRadians, c * unit.inRadians, sin, cos);
      return { a, b, c, A, B, C, excess: excess * unit.perRadian, area: excess * radius ** 2 };
    });
  }
  return [];
}

const areaOfCorners: SurfaceFormula = (row, { radius, unit }) => {
  const [b, c] = [2, 4].map((corner) => arcBetween(row, 0, corner, unit));
  if (Math.max(b.arc, c.arc, arcBetween(row, 2, 4, unit).arc) === Math.PI) return null;
  if (b.arc === 0 || c.arc === 0) return 0;
  const sin = Math.abs(b.course.sin * c.course.cos - b.course.cos * c.course.sin);
  const cos = b.course.cos * c.course.cos + b.course.sin * c.course.sin;
  return radius ** 2 * excessOf(b.arc, c.arc, sin, cos);
};

/**
 * The area in square metres of the spherical triangle with three corners. With a radius of 1 it is
 * the excess in radians. NaN if two corners are antipodes.
 *
 * @example
 * triangleArea({ lat: 0, lon: 0 }, { lat: 0, lon: 90 }, { lat: 90, lon: 0 }, { radius: 1 }); // 1.570796
 */
export const triangleArea = defineRows({
  arguments: [{ first: LAT_LON }, { second: LAT_LON }, { third: LAT_LON }],
  outputs: AREA,
  options: SPHERE,
  formula: areaOfCorners,
});
