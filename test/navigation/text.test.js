import fc from 'fast-check';
import {
  formatCoordinates,
  formatLatitude,
  formatLongitude,
  parseCoordinates,
  parseLatitude,
  parseLongitude,
} from 'pelorus/navigation';
import { expect, test } from 'vitest';

test.each([
  '0°12′34″W',
  '-0 12 34',
  '−0:12:34',
  `W 0º 12' 34''`,
  '000°12’34”w',
  '0d12m34sW',
  '0d 12m 34s W',
  '0 deg 12 min 34 sec west',
  "0° 12.5666667' W",
  '-0,20944444',
  '-.20944444°',
  '359.79055556',
  '-2.0944444e-1',
  '\u00a00 12 34 W\t',
])('%s', (text) => expect(parseLongitude(text)).toBeNear(-(12 / 60 + 34 / 3600), 1e-8));

test.each([
  ['', /such as/],
  ['12 60', /below 60/],
  ['-12 S', /not both/],
  ['N12S', /not two/],
  ['12.5 30', /last part only/],
  ['12E', /N or S/],
  ['90 0 1', /within 90/],
  ['0012N', /after the degrees/],
  ['12d30m15S', /seconds or south/],
  [`12°30"`, /in that order/],
  ['12 -30', /such as/],
  ['0x10', /such as/],
  ['1'.repeat(999), /at most 200/],
  [12, /a string/],
])('the latitude %s is refused', (text, reason) =>
  expect(() => parseLatitude(text)).toThrow(reason),
);

test.each([
  '48.85, -2.35',
  '48.85,-2.35',
  '(48.85 -2.35)',
  '48,85;-2,35',
  '48,85 -2,35',
  '48,85, -2,35',
  '48.85N2.35W',
  'N48 51 W2 21',
  `2°21'W 48°51'N`,
  '48:51/-2:21',
  '48 51 0 -2 21 0',
  'N 48° 51.000 W 002° 21.000',
])('%s', (text) => expect(Object.values(parseCoordinates(text))).toBeNear([48.85, -2.35], 1e-13));

test.each([
  ['48 51 2', /both \(48, 51.033333\) and \(48.85, 2\)/],
  ['48N 2N', /E or W/],
  ['48 N 2', /both or on neither/],
  ['120, 40', /within 90/],
  ['48.85', /a latitude and a longitude/],
  ['48 61, 2', /below 60/],
])('the pair %s is refused', (text, reason) =>
  expect(() => parseCoordinates(text)).toThrow(reason),
);

test('rounding carries, and the sign survives zero degrees', () => {
  expect(formatLatitude(8.999999999)).toBe('9°00′00″N');
  expect(formatLongitude(-0.2094444, { hemisphere: 'sign', marks: 'spaces' })).toBe('-0 12 34');
  expect(formatLongitude(-1e-9, { parts: 'd' })).toBe('0.00000°E');
  expect(formatCoordinates({ lat: NaN, lon: 1 })).toBe('');
  expect(() => formatLatitude(1, { decimals: 1.5 })).toThrow(/whole number/);
});

test('whatever is written is read back', () => {
  const within = (max) => fc.double({ min: -max, max, noNaN: true });
  const options = fc.record({
    parts: fc.constantFrom('d', 'dm', 'dms'),
    decimals: fc.integer({ min: 0, max: 9 }),
    marks: fc.constantFrom('primes', 'quotes', 'colons', 'spaces'),
    hemisphere: fc.constantFrom('letter', 'sign'),
  });
  fc.assert(
    fc.property(within(90), within(180), options, (lat, lon, style) => {
      const half = 0.5 / 60 ** (style.parts.length - 1) / 10 ** style.decimals;
      expect(Object.values(parseCoordinates(formatCoordinates({ lat, lon }, style)))).toBeNear(
        [lat, lon],
        half + 1e-13,
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});
