// Edges at which a plausible answer would be a wrong one.
import { readFileSync } from 'node:fs';
import * as pelorus from 'pelorus';
import {
  convertTemperature,
  densityAltitudeFt,
  dewpointC,
  humidityFromWetBulb,
  relativeHumidity,
  wetBulbC,
} from 'pelorus/aviation';
import { unwrap, VectorAccumulator } from 'pelorus/circular';
import { loadConverter } from 'pelorus/design';
import { remez, seriesSign } from 'pelorus/minimax';
import { solveTriangle } from 'pelorus/navigation';
import { describe, expect, test } from 'vitest';
import { fixture } from './support/data.js';
import { seededRandom } from './support/random.js';

const saved = () => JSON.parse(readFileSync(fixture('design-version-1.json'), 'utf8'));

describe.each(pelorus.backends())('%s', (backend) => {
  test('−0 counts as 0, so longitude 180 has one sign', () => {
    const west = { x: [-6378137, -7e6, -1, -1e200], y: -0, z: 0 };
    const lons = [
      ...[undefined, 1e-3, 1].map((accuracy) =>
        pelorus.ecefToGeodetic(west, { backend, accuracy }),
      ),
      pelorus.ecefToLatLon(west, { backend }),
      pelorus.nVectorToLatLon({ nx: west.x, ny: -0, nz: 0 }, { backend }),
      loadConverter(saved()).convert(west, { backend }),
    ];
    for (const { lon } of lons) expect(lon).toBeNear([180, 180, 180, 180], 1e-4);
  });

  test('the azimuth of the vertical is 0, anywhere', () => {
    const random = seededRandom(4);
    const column = (from, to) => new Float64Array(500).map(() => from + (to - from) * random());
    const origin = { lat: column(-90, 90), lon: column(-180, 180), height: column(0, 1000) };
    const above = { ...origin, height: column(1001, 3e7) };
    const climb = pelorus.enuVelocityToEcef({ east: 0, north: 0, up: 5 }, origin, { backend });
    for (const { azimuth, elevation } of [
      pelorus.geodeticToAer(above, origin, { backend }),
      pelorus.ecefToAer(pelorus.geodeticToEcef(above, { backend }), origin, { backend }),
      pelorus.ecefVelocityToAer(climb, origin, { backend }),
    ]) {
      expect(new Set(azimuth)).toEqual(new Set([0]));
      expect(new Set(elevation)).toEqual(new Set([90]));
    }
  });

  test('a tiny speed keeps its size and direction', () => {
    const aer = pelorus.ecefVelocityToAer(
      { vx: [1e-200, 0], vy: [0, 1e-200], vz: 0 },
      { lat: 0, lon: 0 },
      { backend },
    );
    expect([...aer.speed, ...aer.azimuth, ...aer.elevation]).toEqual([
      1e-200, 1e-200, 0, 90, 90, 0,
    ]);
  });
});

test('unwrap keeps the digits of a value many laps away', () => {
  expect([...unwrap([10, 1e18, 20])]).toEqual([10, -80, 20]);
});

test('a triangle at the edge of having no solution is found, and a degenerate one is not', () => {
  for (let b = 5; b < 180; b += 10) {
    for (let A = 5; A < 180; A += 10) {
      const [{ a, C }] = solveTriangle({ b, A, c: 90 });
      expect(solveTriangle({ a, A, C }).map(({ c }) => Math.round(c * 100))).toContain(9000);
    }
  }
  for (const parts of [
    { A: 30, B: 150, a: 90 },
    { a: 30, b: 60, c: 90 },
    { A: 50, B: 60, C: 70 },
    { a: 20, b: 160, A: 90 },
  ]) {
    const radians = Object.fromEntries(
      Object.entries(parts).map(([name, x]) => [name, (x * Math.PI) / 180]),
    );
    expect([solveTriangle(parts), solveTriangle(radians, { angles: 'radians' })]).toEqual([[], []]);
  }
});

describe('fits', () => {
  test('noise at a zero of f is left out, with a warning', () => {
    const fit = remez({
      f: (x) => x - Math.sin(x),
      interval: [0, 1],
      degree: 7,
      error: 'relative',
    });
    expect(fit.warning).toMatch(/f is noise near 0/);
    expect(fit.maxError).toBeNear(9.69e-8, 1e-8);
  });

  test('an end that is next to nothing does not cost a term', () => {
    const fit = remez({
      f: Math.sin,
      interval: [1e-20, 1],
      degree: 5,
      error: 'relative',
      parity: 'odd',
    });
    expect(fit.maxError).toBeNear(6.57e-6, 5e-9);
  });

  test('a hopeless tolerance is refused after a few small fits', () => {
    let calls = 0;
    const f = (x) => (calls++, x + Math.sin(x));
    expect(() => remez({ f, interval: [0, 1000], tolerance: 1e-6 })).toThrow(
      /degree 40, the limit/,
    );
    expect(calls).toBeLessThan(2e5);
  });

  test('seriesSign takes long polynomials, up to its limit', () => {
    const factorials = [1n];
    const series = (i) => [1n, (factorials[i] ??= BigInt(i) * factorials[i - 1])];
    expect(seriesSign(series, 0.3, [1, ...Array(1999).fill(0)])).toBe(-1);
    expect(() => seriesSign(series, 0.3, Array(5000).fill(0))).toThrow(/at most 4096/);
  });
});

test('humidity takes what radiosondes and sensors report', () => {
  const air = { oatC: -50, pressureHpa: 150 };
  const bulb = wetBulbC({ ...air, dewpointC: -60 });
  expect(humidityFromWetBulb({ ...air, wetBulbC: bulb }).dewpointC).toBeNear(-60, 1e-8);
  const fog = { oatC: 20, dewpointC: dewpointC({ oatC: 20, relativeHumidity: 1.01 }) };
  expect(fog.dewpointC).toBeNear(20.16, 0.005);
  expect(relativeHumidity(fog)).toBeNear(1.01, 1e-14);
  expect(wetBulbC({ ...fog, pressureHpa: 1000 })).toBeNear(20.1, 0.05);
  expect(densityAltitudeFt({ ...fog, pressureAltitudeFt: 0 })).toBeGreaterThan(0);
  expect(relativeHumidity({ oatC: 15.2, dewpointC: convertTemperature(288.35, 'K', 'C') })).toBe(1);
  expect(() => relativeHumidity({ oatC: 20, dewpointC: 21 })).toThrow(/at most oatC/);
});

describe('saved state', () => {
  test.each([Infinity, 1e300])(
    'a design with a changed coefficient and a maxError of %d is refused',
    (bound) => {
      const design = saved();
      design.polynomials.longitude[0] *= 3;
      design.maxError = { horizontal: bound, vertical: bound };
      expect(() => loadConverter(design)).toThrow(/edited or damaged/);
    },
  );

  test('a state whose parts disagree is refused, and changes nothing', () => {
    const state = new VectorAccumulator().add([10, 20, 30]).toJSON();
    const east = new VectorAccumulator().add([90, 90, 90]);
    for (const damage of [{ length: 0.1 }, { deficit: 0.5 }, { pivot: 1e20 }, { offset: -1e9 }])
      expect(() => east.merge({ ...state, resultant: { ...state.resultant, ...damage } })).toThrow(
        RangeError,
      );
    expect(east.merge(state).vectorMean().direction).toBeNear(55.2, 0.05);
  });

  test('a weight that would overflow is refused when it comes, and nothing is lost', () => {
    const sum = new VectorAccumulator();
    for (let i = 0; i < 100; i++) sum.add(10, 1e306);
    expect(() => sum.add(90, 1.7e308)).toThrow(/sum of the weights/);
    expect(() => sum.add([90], [1.7e308])).toThrow(/sum of the weights/);
    expect(sum.vectorMean().direction).toBe(10);
    expect(sum.toJSON().resultant.weight / 1e306).toBeNear(100, 1e-9);
  });
});
