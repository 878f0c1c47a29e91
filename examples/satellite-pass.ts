// From satellite.js's SGP4 to what a ground station needs: look angles and the rate of the range.
//   npx tsx --tsconfig tsconfig.build.json examples/satellite-pass.ts
import { ecefToAer, ecefToEnu, ecefVelocityToEnu, records } from 'pelorus';
import { temeToEcef } from 'pelorus/inertial';
import { propagate, twoline2satrec } from 'satellite.js';

const unit = 'km';
const station = { lat: 47.1, lon: 8.2, height: 0.41 };
// An invented satellite, in an orbit like the space station's.
const satellite = twoline2satrec(
  '1 99999U 25001A   25001.00000000  .00000000  00000-0  00000-0 0  9990',
  '2 99999  51.6400  60.0000 0005000  90.0000 270.0000 15.50000000    10',
);

const times = Array.from({ length: 180 }, (_, minute) => new Date(Date.UTC(2025, 0, 1, 0, minute)));
const teme = times.map((time) => {
  const state = propagate(satellite, time);
  if (!state) return null;
  const { position, velocity } = state;
  return { ...position, vx: velocity.x, vy: velocity.y, vz: velocity.z, time };
});

// The station is at rest in ECEF, so a velocity there is already relative to it.
const ecef = records(temeToEcef(records(teme), { unit }));
const looks = ecefToAer(ecef, station, { unit });
const offsets = ecefToEnu(ecef, station, { unit });
const velocities = ecefVelocityToEnu(ecef, station, { unit });

console.log('time,azimuth,elevation,rangeKm,rangeRateKmPerS');
looks.forEach(({ azimuth, elevation, range }, i) => {
  if (!(elevation > 0)) return;
  const [p, v] = [offsets[i], velocities[i]];
  const rate = (p.east * v.east + p.north * v.north + p.up * v.up) / range;
  const cells = [azimuth, elevation, range, rate].map((x) => x.toFixed(4));
  console.log([times[i].toISOString(), ...cells].join(','));
});
