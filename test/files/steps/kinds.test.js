import { readFileSync } from 'node:fs';
import { egm96 } from 'pelorus/geoid';
import { convertStream } from 'pelorus/stream';
import { expect, test } from 'vitest';
import { json, pelorus } from '../../apps/cli/support.js';
import { dataTest } from '../../support/data.js';
import { converted, gpx } from '../formats/support.js';

const KINDS = {
  geodetic: ['lat', 'lon', 'height'],
  ecef: ['x', 'y', 'z'],
  enu: ['east', 'north', 'up'],
  ned: ['north', 'east', 'down'],
  aer: ['azimuth', 'elevation', 'range'],
  utm: ['zone', 'hemisphere', 'easting', 'northing'],
  mgrs: ['mgrs'],
  'web-mercator': ['easting', 'northing'],
  teme: ['x', 'y', 'z'],
  gcrf: ['x', 'y', 'z'],
  'EPSG:32756': ['easting', 'northing'],
  'EPSG:4978': ['x', 'y', 'z'],
};
const [TIME, origin] = ['2025-01-01T00:00:00Z', { lat: -33, lon: 151, height: 10 }];
const resultsOf = (text, to) => text.trim().split('\n')[1].split(',').slice(-KINDS[to].length);

test.each(Object.keys(KINDS))(
  'from %s to every other kind, as from latitude and longitude',
  async (from) => {
    const options = { origin, precision: 6 };
    const start = `time,lat,lon,height\n${TIME},-33.5,151.25,0\n`;
    const direct = async (to) => resultsOf((await converted({ ...options, to }, start)).text, to);
    const input = `time,${KINDS[from]}\n${TIME},${await direct(from)}\n`;
    const stated = /teme|gcrf|mercator|EPSG/.test(from) ? from : undefined;
    for (const to of Object.keys(KINDS)) {
      const results = resultsOf(
        (await converted({ ...options, to, from: stated }, input)).text,
        to,
      );
      (await direct(to)).forEach((cell, i) => {
        if (results[i] === '') expect(KINDS[to][i]).toBe('height');
        else if (Number.isNaN(+cell)) expect(results[i]).toBe(cell);
        else expect(+results[i], to).toBeNear(+cell, from === 'mgrs' ? 1 : 1e-5);
      });
    }
  },
);

test("a datum brings its ellipsoid: the EPSG guidance note's North Sea point", () => {
  const { stdout } = pelorus(
    'convert --to geodetic --datum WGS72:WGS84',
    'x,y,z\n3657660.66,255768.55,5201382.11',
  );
  expect(resultsOf(stdout, 'geodetic').slice(0, 2).map(Number)).toBeNear(
    [55 + 0.09 / 3600, 4 + 0.554 / 3600],
    0.002 / 3600,
  );
});

test('a geoid turns an elevation into a height, and a height into an elevation', async () => {
  const undulation = egm96.undulation({ lat: 0, lon: 0 });
  const x = async (options, input) =>
    +(await converted({ to: 'ecef', ...options }, input)).rows[0].x - 6378137;
  expect(await x({ geoid: egm96 }, 'lat,lon,elevation\n0,0,100')).toBeNear(100 + undulation, 1e-4);
  expect(await x({ geoid: egm96, columns: { elevation: 'alt' } }, 'lat,lon,alt\n0,0,100')).toBeNear(
    100 + undulation,
    1e-4,
  );
  expect(await x({}, 'lat,lon,elevation,geoid_separation\n0,0,100,17')).toBe(117);
  const { rows } = await converted({ to: 'geodetic', geoid: egm96 }, 'x,y,z\n6378237,0,0');
  expect(+rows[0].elevation).toBeNear(100 - undulation, 1e-4);
});

test.each([
  ['convert --to utm --format geojson', 2, /only WGS84/],
  ['convert --to geodetic --datum WGS84:OSGB36 -o a.geojson', 2, /only WGS84/],
  ['convert --to ecef --datum ITRF2020:ETRF2000', 2, /--epoch/],
  ['convert --to ecef --datum WGS84:Mars', 2, /OSGB36/],
  ['convert --to ecef -o a.gpx', 2, /cannot be written/],
  ['convert --to teme', 1, /--time/],
  ['convert --to mgrs --datum WGS84:OSGB36', 1, /only on WGS84/],
  ['convert --to ecef --from utm --easting 1 --northing 2', 1, /--zone/],
  ['convert --to ecef --from enu --east 1 --north 2 --up 3', 1, /--origin/],
])('%s ends with %i', (args, code, message) => {
  const { status, stdout, stderr } = pelorus(args, 'lat,lon,h\n52,0,0');
  expect([status, stdout, stderr]).toEqual([code, '', expect.stringMatching(message)]);
});

test('a zone may carry its band, but S alone has two readings', async () => {
  const { rows, summary } = await converted(
    { to: 'geodetic' },
    'zone,easting,northing\n31N,500000,0\n31M,500000,1e7\n31S,500000,4e6',
  );
  expect(rows.map(({ lat, lon }) => [lat, lon].join())).toEqual([
    '0.0000000000,3.0000000000',
    '0.0000000000,3.0000000000',
    ',',
  ]);
  expect(summary.badRows[0].reason).toMatch(/band S/);
  expect(() => convertStream({ to: 'utm', zone: 61 })).toThrow(/options.zone/);
});

const point = (lon, ele, time) =>
  `<trkpt lat="0" lon="${lon}"><ele>${ele}</ele><time>2025-01-01T${time}Z</time></trkpt>`;
const TWO_DAYS =
  gpx(`<wpt lat="9" lon="9"/><trk><trkseg>${point(0, 10, '10:00:00')}${point(1, 30, '11:00:00')}${point(2, 25, '13:00:00')}</trkseg>
  <trkseg>${point(179.5, 900, '20:00:00')}${point(-179.5, 901, '21:00:00')}</trkseg></trk>`);

test('a track does not join its segments, as GPX or as the table made from it', () => {
  const degree = (6378137 * Math.PI) / 180;
  const table = pelorus('convert --to geodetic', TWO_DAYS).stdout.replace(/\n.*/, '');
  for (const input of [TWO_DAYS, table]) {
    const { points, segments, length, duration, climb, descent, meanSpeed, maxSpeed } = json(
      'track --json',
      input,
    );
    expect([points, segments, duration, climb, descent]).toEqual([5, 2, 4 * 3600, 21, 5]);
    expect([length, meanSpeed, maxSpeed]).toBeNear(
      [3 * degree, (3 * degree) / 14400, degree / 3600],
      1e-7,
    );
  }
});

test('the plot of a long track is small, and has its scale bar', () => {
  const rows = Array.from(
    { length: 100_000 },
    (_, i) => `${(Math.sin(i / 9e3) / 10).toFixed(6)},${i / 1e5},${i % 77}`,
  );
  const { stdout } = pelorus('track --plot -', `lat,lon,h\n${rows.join('\n')}`);
  expect(stdout).toMatch(/^<svg[^]*>20 km<[^]*<\/svg>\n$/);
  expect(stdout.length).toBeLessThan(100_000);
});

// Counts and last positions of logs and tracks are gpsbabel 1.8's, with waypoints. It lacks the first
// epoch of the u-blox log, whose RMC follows noise. The other counts are the files' own.
dataTest('real logs, tracks, orbits and maps convert as they are', async (path) => {
  for (const [file, good, bad, last] of [
    ['gpsd-ublox-8.nmea', 71 + 1, 1, [44.069013, -121.314317]],
    ['gpsd-haicom-305N.nmea', 68, 6, [-27.210673, 153.052]],
    ['korita-zbevnica.gpx', 871 + 2, 0, [45.452454, 14.018215]],
    ['around-visnjan-with-car.gpx', 104, 0, [45.273335, 13.713997]],
    ['igs15904.sp3', 3072, 0],
    ['code_mgex_6h.sp3.gz', 73 * 118 - 61, 61],
    ['nsgf.orb.stella.v00.sp3', 100, 0],
    ['usgs_earthquakes.geojson', 200, 0],
  ]) {
    const { summary, rows } = await converted({ to: 'geodetic' }, readFileSync(path(file)));
    expect([file, summary.converted, summary.bad]).toEqual([file, good, bad]);
    if (last) expect([+rows.at(-1).lat, +rows.at(-1).lon]).toBeNear(last, 1.5e-6);
  }
  const countries = readFileSync(path('ne_110m_admin_0_countries.geojson'));
  const { features } = JSON.parse(
    (await converted({ to: 'geodetic', format: 'geojson', precision: 12 }, countries)).text,
  );
  const essence = ({ properties, geometry }) => [properties, geometry];
  expect(features.map(essence)).toEqual(JSON.parse(countries).features.map(essence));
});
