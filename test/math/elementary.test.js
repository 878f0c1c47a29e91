// atan2 and sinCos against 40 digits, in ulps: the twins directly, and C++ through the kernels that
// return them unchanged.
import Decimal from 'decimal.js';
import { backends, latLonToNVector, nVectorToLatLon } from 'pelorus';
import { describe, expect, test } from 'vitest';
import { DEGREES, RADIANS } from '../../dist/math/angle-unit.js';
import { atan2 } from '../../dist/math/atan2.js';
import { sinCosOf } from '../../dist/math/bearing.js';
import { seededRandom } from '../support/random.js';

const Exact = Decimal.clone({ precision: 40 });
const exact = (x) => new Exact(x.toPrecision(40));
const random = seededRandom(12);
const signed = () =>
  (random() < 0.5 ? -1 : 1) * (random() < 0.8 ? random() : 10 ** (-8 * random()));

function worstUlps(actual, expected) {
  const ulp = (x) => 2 ** (Math.floor(Math.log2(Math.abs(x))) - 52);
  return Math.max(
    ...expected.map((x, i) => x.minus(exact(actual[i])).abs().toNumber() / ulp(x.toNumber())),
  );
}

describe.each([
  ['degrees', DEGREES, Exact.acos(-1).div(180)],
  ['radians', RADIANS, new Exact(1)],
])('in %s', (angles, unit, inRadians) => {
  const lon = Array.from({ length: 400 }, () => 8 * unit.quarterTurn * signed());
  const [sines, cosines] = ['sin', 'cos'].map((f) =>
    lon.map((x) => exact(x).times(inRadians)[f]()),
  );
  const [nx, ny] = [0, 1].map(() => Array.from({ length: 300 }, signed));
  const arcs = nx.map((x, i) => Exact.atan2(exact(ny[i]), exact(x)).div(inRadians));

  test('the twins are within 2 and 3 ulps', () => {
    expect(
      worstUlps(
        lon.map((x) => sinCosOf(x, unit).sin),
        sines,
      ),
    ).toBeLessThan(2);
    expect(
      worstUlps(
        lon.map((x) => sinCosOf(x, unit).cos),
        cosines,
      ),
    ).toBeLessThan(2);
    expect(
      worstUlps(
        nx.map((x, i) => atan2(ny[i], x, unit)),
        arcs,
      ),
    ).toBeLessThan(3);
  });

  test.each(backends())('%s is too', (backend) => {
    const n = latLonToNVector({ lat: 0, lon }, { angles, backend });
    expect(worstUlps(n.ny, sines)).toBeLessThan(2);
    expect(worstUlps(n.nx, cosines)).toBeLessThan(2);
    expect(
      worstUlps(nVectorToLatLon({ nx, ny, nz: 0 }, { angles, backend }).lon, arcs),
    ).toBeLessThan(3);
  });
});
