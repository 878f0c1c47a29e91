// Where two great circles meet, from the triangle that they make with the arc between their starts.
// Unlike the cross product of their poles, that keeps its digits when the starts are close.
import { longitudeDifference, sinCosOf, type AngleUnit, type SinCos } from '../../../math/index.js';
import type { SurfaceFormula } from '../surface.js';
import { pointAlong, pointAt } from './destination.js';
import { arcBetween } from './leg.js';

// A sine this small is the rounding of a course that lies along the base.
const ALIGNED = 1e-14;

function turn(from: SinCos, to: SinCos): SinCos {
  const sin = to.sin * from.cos - to.cos * from.sin;
  return { sin: Math.abs(sin) < ALIGNED ? 0 : sin, cos: to.cos * from.cos + to.sin * from.sin };
}

interface Meeting {
  /** Radians along the first course, from 0 to π. */
  readonly arc: number;
  /** The second course reaches that same point within half a circle. */
  readonly shared: boolean;
}

/** The first start is at `row[0]` and the second at `row[second]`. Null for one circle. */
function meet(
  row: readonly number[],
  second: number,
  firstCourse: SinCos,
  secondCourse: SinCos,
  unit: AngleUnit,
): Meeting | null {
  if (Number.isNaN(firstCourse.sin + secondCourse.sin)) return null;
  const base = arcBetween(row, 0, second, unit);
  if (Number.isNaN(base.course.sin)) {
    // The starts are one point or antipodes, so both circles pass through the first.
    const same = base.arc < 1;
    const polar = Math.abs(row[0]) === unit.quarterTurn;
    const twist = polar
      ? Math.sign(row[0]) * longitudeDifference(row[1], row[second + 1], unit)
      : 0;
    const seen = same ? secondCourse : { sin: secondCourse.sin, cos: -secondCourse.cos };
    const between = turn(firstCourse, turn(sinCosOf(twist, unit), seen));
    return between.sin === 0 ? null : { arc: 0, shared: same };
  }
  const a = turn(base.course, firstCourse);
  const b = turn(secondCourse, arcBetween(row, second, 0, unit).course);
  if (a.sin === 0 && b.sin === 0) return null;
  const side = Math.sign(b.sin || a.sin);
  const x = side * (Math.cos(base.arc) * b.sin * a.cos + b.cos * a.sin);
  return { arc: Math.atan2(Math.sin(base.arc) * Math.abs(b.sin), x), shared: a.sin * b.sin >= 0 };
}

/** Of a latitude, a longitude and a course, twice. */
export const meetingOfCourses: SurfaceFormula = (row, { unit }) => {
  const course = sinCosOf(row[2], unit);
  const meeting = meet(row, 3, course, sinCosOf(row[5], unit), unit);
  return meeting?.shared ? pointAlong(row, 0, course, meeting.arc, unit) : null;
};

/** Of two points on each circle. */
export const meetingOfCircles: SurfaceFormula = (row, { unit }) => {
  const { arc, course } = arcBetween(row, 0, 2, unit);
  const meeting = meet(row, 4, course, arcBetween(row, 4, 6, unit).course, unit);
  if (!meeting) return null;
  const nearer = meeting.arc - arc / 2 > Math.PI / 2 ? meeting.arc - Math.PI : meeting.arc;
  return pointAlong(row, 0, course, nearer, unit);
};

// Radians (6e-9 m on the Earth) within which an end touches the other leg.
const TOUCHING = 1e-15;

/** Of the ends of two legs. Those of the second are taken ahead of, right of and above the first's start. */
export const meetingOfLegs: SurfaceFormula = (row, { unit }) => {
  const leg = arcBetween(row, 0, 2, unit);
  if (Number.isNaN(leg.course.sin + arcBetween(row, 4, 6, unit).course.sin)) return null;
  const [p, q] = [4, 6].map((end) => {
    const { arc, course } = arcBetween(row, 0, end, unit);
    if (Number.isNaN(course.sin)) return { ahead: 0, right: 0, up: Math.cos(arc) };
    const right = Math.sin(arc) * (course.sin * leg.course.cos - course.cos * leg.course.sin);
    const ahead = Math.sin(arc) * (course.cos * leg.course.cos + course.sin * leg.course.sin);
    return { ahead, right: Math.abs(right) < TOUCHING ? 0 : right, up: Math.cos(arc) };
  });
  if (Math.sign(p.right) === Math.sign(q.right)) return null;
  // A shared end is the crossing, however narrow the angle.
  for (const end of [0, 2])
    if ([4, 6].some((other) => arcBetween(row, end, other, unit).arc === 0))
      return pointAt(row, end, unit);
  const [ofP, ofQ] = [Math.abs(q.right), Math.abs(p.right)];
  const along = Math.atan2(ofP * p.ahead + ofQ * q.ahead, ofP * p.up + ofQ * q.up);
  // A narrow angle magnifies the rounding of a crossing near an end.
  const slack = TOUCHING * Math.max(1, Math.hypot(p.ahead - q.ahead, p.up - q.up) / (ofP + ofQ));
  if (along < -slack || along > leg.arc + slack) return null;
  if (along <= 0 || along >= leg.arc) return pointAt(row, along <= 0 ? 0 : 2, unit);
  return pointAlong(row, 0, leg.course, along, unit);
};
