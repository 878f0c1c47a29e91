import { attitudeToEcef, backends, bodyToNed, ecefToAttitude, nedToBody } from 'pelorus';
import { describe, expect, test } from 'vitest';
import { fixture, readColumns } from '../../support/data.js';
import { worstApart } from '../../support/ground.js';

const { heading, pitch, roll, lat, lon, x, y, z, w, north, east, down } = readColumns(
  fixture('attitude.csv'),
);
const [attitude, origin, quaternion] = [
  { heading, pitch, roll },
  { lat, lon },
  { x, y, z, w },
];
const gap = (a, b) => worstApart(a, b, Object.keys(a));

describe.each(backends())('on %s', (backend) => {
  test('within 1e-14 of scipy', () => {
    expect(gap(attitudeToEcef(attitude, origin, { backend }), quaternion)).toBeLessThan(2e-15);
    expect(
      gap(bodyToNed({ forward: 0.6, right: -0.48, down: 0.64 }, attitude, { backend }), {
        north,
        east,
        down,
      }),
    ).toBeLessThan(2e-15);
    const body = nedToBody({ north, east, down }, attitude, { backend });
    expect(
      gap(body, { forward: x.map(() => 0.6), right: x.map(() => -0.48), down: x.map(() => 0.64) }),
    ).toBeLessThan(2e-15);
    // Heading and roll are less well defined as the pitch nears 90°.
    const back = ecefToAttitude(quaternion, origin, { backend });
    for (const key of Object.keys(attitude))
      expect(
        back[key].map(
          (angle, i) =>
            ((angle - attitude[key][i]) * Math.cos((pitch[i] * Math.PI) / 180) * Math.PI) / 180,
        ),
      ).toBeNear(
        x.map(() => 0),
        1e-14,
      );
  });

  test.each([90, -90, 90 - 1e-13, 1e-9 - 90, 89.9999])(
    'at a pitch of %d the angles that come back give the same rotation',
    (steep) => {
      const given = attitudeToEcef({ heading, pitch: steep, roll }, origin, { backend });
      const back = ecefToAttitude(given, origin, { backend });
      expect(back.pitch).toBeNear(
        x.map(() => steep),
        1e-13,
      );
      expect(gap(attitudeToEcef(back, origin, { backend }), given)).toBeLessThan(3e-15);
    },
  );

  test('a quaternion may have any length but 0, and either sign', () => {
    const scaled = (k) =>
      ecefToAttitude(
        { x: [k * x[0]], y: k * y[0], z: k * z[0], w: k * w[0] },
        { lat: lat[0], lon: lon[0] },
        { backend },
      );
    for (const k of [-1, 1e-200, 1e200]) expect(gap(scaled(k), attitude)).toBeLessThan(1e-12);
    expect(Object.values(scaled(0)).map(([angle]) => angle)).toEqual([NaN, NaN, NaN]);
  });
});

test('one zero quaternion is refused', () => {
  expect(() => ecefToAttitude({ x: 0, y: 0, z: 0, w: 0 }, { lat: 0, lon: 0 })).toThrow(/not zero/);
});
