import { aerToGeodetic, aerToSurface, backends } from 'pelorus';
import { describe, expect, test } from 'vitest';
import { uniform, worstOnGround } from '../../support/ground.js';
import { seededRandom } from '../../support/random.js';

const COUNT = 200;
const random = seededRandom(28);
const column = (low, high) => uniform(random, COUNT, low, high);

describe.each(backends())('on %s', (backend) => {
  const cases = [undefined, { a: 6378137, f: 0.1 }, { a: 6378137, f: 0 }].flatMap((ellipsoid) =>
    [-430, 0, 11_000, 350e3, 20_200e3].map((height) => ({ ellipsoid, height })),
  );

  test.each(cases)(
    'a ray first reaches $height m on $ellipsoid, from above and from below',
    ({ ellipsoid, height }) => {
      const clearance = column(-3, 7).map((power, i) =>
        i % 2 ? 10 ** power : -Math.min(10 ** power, height + 5e4),
      );
      const origin = {
        lat: column(-90, 90),
        lon: column(-180, 180),
        height: clearance.map((h) => height + h),
      };
      // Many of those from above are close to the horizon.
      const dip = (h) => (Math.acos((6.37e6 + height) / (6.37e6 + height + h)) * 180) / Math.PI;
      const elevation = column(-90, 90).map((any, i) =>
        i % 4 === 1 ? Math.max(-90, -dip(clearance[i]) * (1 + any / 9000)) : any,
      );
      const look = { azimuth: column(0, 360), elevation };
      const found = aerToSurface(look, origin, { ellipsoid, height, backend });
      const along = (range) => aerToGeodetic({ ...look, range }, origin, { ellipsoid });
      const [reached, hits] = [along(found.range), found.range.map((range) => range >= 0)];
      const ofHits = (values) => values.filter((_, i) => hits[i]);
      expect(ofHits(clearance).length).toBeGreaterThan(0.6 * COUNT);
      expect(ofHits(reached.height)).toBeNear(ofHits(clearance).fill(height), 1e-6);
      expect(
        worstOnGround(
          ...[found, reached].map(({ lat, lon }) => ({ lat: ofHits(lat), lon: ofHits(lon) })),
        ),
      ).toBeLessThan(1e-6);
      // Up to there, and all along a ray that misses, it stays on its own side.
      for (let share = 0.02; share < 1; share += 0.02) {
        const far = (i) =>
          2 * Math.sqrt(Math.abs(clearance[i]) * (2 * (6.4e6 + height) + clearance[i]));
        const before = along(found.range.map((range, i) => share * (hits[i] ? range : far(i))));
        expect(
          before.height.map((h, i) => Math.sign(h - height) * Math.sign(clearance[i])),
        ).toEqual(clearance.map(() => 1));
      }
    },
  );
});

test('the ground may be below the ellipsoid', () => {
  const [look, harbour] = [
    { azimuth: 0, elevation: -30 },
    { lat: 40.7, lon: -74, height: -20 },
  ];
  expect(aerToSurface(look, harbour)).toBe(null);
  expect(aerToSurface(look, harbour, { height: -32 }).range).toBeNear(24, 1e-3);
  expect(aerToSurface(look, harbour, { height: -32, unit: 'ft' }).range).toBeNear(24, 1e-3);
  expect(() => aerToSurface(look, harbour, { height: NaN })).toThrow(/options.height/);
});
