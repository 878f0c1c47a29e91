// What one kind of route answers, the others do too.
import { geodesic, greatCircle, rhumb } from 'pelorus/navigation';
import { convertLength } from 'pelorus/aviation';
import { expect, test } from 'vitest';
import { fixture, readRows } from '../../support/data.js';

const FAR = readRows(fixture('sphere-routes.csv')).filter(
  ({ distance }) => distance > 1e6 && distance < 1.9e7,
);

test("inverse, along and distanceMatrix agree with GeographicLib's routes", () => {
  expect(FAR.length).toBeGreaterThan(10);
  for (const row of FAR) {
    const ends = [1, 2].map((end) => ({ lat: row[`lat${end}`], lon: row[`lon${end}`] }));
    const back = (greatCircle.course(ends[1], ends[0]) + 180) % 360;
    const { distance, course, rhumbDistance, rhumbCourse } = row;
    expect(Object.values(greatCircle.inverse(...ends))).toBeNear([distance, course, back], 1e-7);
    expect(Object.values(rhumb.inverse(...ends))).toBeNear(
      [rhumbDistance, rhumbCourse, rhumbCourse],
      1e-7,
    );
    expect(rhumb.distanceMatrix(ends, ends)[1]).toBeNear(rhumbDistance, 1e-7);
    // On a sphere, a rhumb line's latitude grows evenly.
    expect(rhumb.along(ends, rhumbDistance / 4).lat).toBeNear((3 * row.lat1 + row.lat2) / 4, 1e-9);
  }
});

test('along takes a unit, and the nautical mile has both its names', () => {
  const path = { lat: [45, 46], lon: [10, 10] };
  expect(geodesic.along(path, 10, { unit: 'km' }).lat).toBeNear(45.089982551, 1e-9);
  for (const unit of ['NM', 'nmi']) {
    expect(geodesic.along(path, 10 / 1.852, { unit }).lat).toBeNear(45.089982551, 1e-9);
    expect(convertLength(1, unit, 'm')).toBe(1852);
  }
});
