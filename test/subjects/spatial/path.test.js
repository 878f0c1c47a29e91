import { backends, toAsync } from 'pelorus';
import { greatCircle } from 'pelorus/navigation';
import { indexPath } from 'pelorus/spatial';
import { describe, expect, test } from 'vitest';
import { sliceColumns } from '../../support/columns.js';
import { at, listOf, pointsFrom } from './support.js';

const PATHS = {
  'all over the world': (_, any) => [90 * any(), 180 * any()],
  'back and forth': (i) => [i % 2, i % 2],
  'back and forth along the equator': (_, any) => [0, 3 * any()],
  'back and forth, roughly': (i, any) => [(i % 2) + 1e-4 * any(), (i % 2) + 1e-4 * any()],
  'standing still': () => [1, 1],
  'standing nearly still': (_, any) => [1 + 1e-14 * any(), 1 + 1e-14 * any()],
  diagonal: (i) => [i / 200, i / 200],
  'round a parallel': (i) => [2, 11 * i],
  'round the pole': (i, any) => [90 - Math.abs(any()), 7 * i],
};

describe.each(backends())('on %s', (backend) => {
  test.each(Object.keys(PATHS))('the nearest of all legs, %s', async (kind) => {
    const path = pointsFrom(500, PATHS[kind]);
    const queries = pointsFrom(
      150,
      (i, any) => (i % 3 ? [3 * any(), 3 * any()] : [90 * any(), 180 * any()]),
      2,
    );
    const index = indexPath(path, { backend });
    const found = index.nearest(queries);
    const legs = [sliceColumns(path, 0, -1), sliceColumns(path, 1)];
    listOf(queries).forEach((query, i) => {
      const { distance } = greatCircle.nearestPoint(query, ...legs);
      const least = Math.min(...distance);
      // A chord changes ever less toward the antipode.
      const bound = 3e-8 / Math.cos(least / 12_742_018);
      expect([found.distance[i], distance[found.leg[i]]]).toBeNear([least, least], bound);
      expect(found.leg[i]).toBeLessThanOrEqual(distance.indexOf(least));
    });
    const along = greatCircle.along(path, found.alongTrack);
    expect(Math.max(...greatCircle.distance(along, found))).toBeLessThan(1e-5);
    expect(greatCircle.nearestOnPath(queries, path, { backend })).toEqual(found);
    expect(await toAsync(index.nearest)(queries)).toEqual(found);
  });

  test('a missing point gives no answer', () => {
    const { leg } = indexPath([at(0, 0), at(0, 1)], { backend }).nearest(at([NaN, 91, 0], 0));
    expect([...leg]).toEqual([NaN, NaN, 0]);
    expect([...indexPath([at(0, 0), null], { backend }).nearest(at([0], 0)).leg]).toEqual([NaN]);
  });
});

test('it keeps a copy, and takes its options as defaults', () => {
  const path = at(Float64Array.of(0, 0, 0), Float64Array.of(0, 1, 2));
  const index = indexPath(path, { angles: 'radians', radius: 1000, unit: 'km' });
  path.lon.fill(0);
  expect(Object.values(index.nearest(at(0.25, 1.5)))).toBeNear([0, 1.5, 0.25, 1.5, 1], 1e-15);
});
