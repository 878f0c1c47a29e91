// Steps 100,000 aircraft through wind, airspeed, position and look angles, on each back end. Every
// array is made once, before the first tick.
//   npx tsx examples/fleet.ts [AIRCRAFT] [SECONDS]
import { backends, geodeticToAer, type Backend } from 'pelorus';
import { airspeeds, headingFor, uvToWind } from 'pelorus/aviation';
import { seededRandom } from 'pelorus/circular';
import { rhumb } from 'pelorus/navigation';

const [count = 100_000, seconds = 1] = process.argv.slice(2).map(Number);
const TICK_SECONDS = 1;
const METRES_A_SECOND_PER_KNOT = 1852 / 3600;
const RADAR = { lat: 50, lon: 8, height: 120 };

/** Gives the function that moves a new fleet on by one tick, and what the radar then sees. */
function simulation(backend: Backend): { tick: () => void; range: Float64Array } {
  const random = seededRandom(1);
  const column = (): Float64Array => new Float64Array(count);
  const between = (low: number, high: number): Float64Array =>
    column().map(() => low + (high - low) * random());

  const pressureAltitudeFt = between(5000, 38000);
  const position = {
    lat: between(45, 55),
    lon: between(0, 16),
    height: pressureAltitudeFt.map((feet) => 0.3048 * feet),
  };
  const course = between(0, 360);
  const forecast = { uKt: between(10, 90), vKt: between(-30, 30) };
  const flight = { casKt: between(200, 270), pressureAltitudeFt };

  const wind = { windFrom: column(), windKt: column() };
  const speeds = { casKt: flight.casKt, easKt: column(), tasKt: column(), mach: column() };
  const triangle = { course, tasKt: speeds.tasKt, ...wind };
  const steering = { heading: column(), groundSpeedKt: column() };
  const travel = { course, distance: column() };
  const look = { azimuth: column(), elevation: column(), range: column() };
  const into = <Out>(out: Out): { out: Out; backend: Backend } => ({ out, backend });
  const options = {
    wind: into(wind),
    speeds: into(speeds),
    steering: into(steering),
    position: into(position),
    look: into(look),
  };

  function tick(): void {
    uvToWind(forecast, options.wind);
    airspeeds(flight, options.speeds);
    headingFor(triangle, options.steering);
    for (let i = 0; i < count; i++)
      travel.distance[i] = steering.groundSpeedKt[i] * METRES_A_SECOND_PER_KNOT * TICK_SECONDS;
    rhumb.destination(position, travel, options.position);
    geodeticToAer(position, RADAR, options.look);
  }
  return { tick, range: look.range };
}

for (const backend of backends()) {
  const { tick, range } = simulation(backend);
  for (let i = 0; i < 5; i++) tick();
  const meanKm = range.reduce((sum, metres) => sum + metres) / count / 1000;
  const start = performance.now();
  let ticks = 0;
  for (; ticks === 0 || performance.now() - start < 1000 * seconds; ticks++) tick();
  const rate = (1000 * ticks) / (performance.now() - start);
  console.log(
    `${backend.padEnd(10)} ${rate.toFixed(1).padStart(7)} ticks a second; mean range after five: ${meanKm.toFixed(6)} km`,
  );
}
