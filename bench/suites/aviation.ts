// 4,096 rows with the outputs reused, against the loops that people write.
import geomagnetism from 'geomagnetism';
import type { Backend } from 'pelorus';
import * as air from 'pelorus/aviation';
import { onEachBackend, race } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const DEGREE = Math.PI / 180;
const SOUND_KT = 661.4786;
const random = seededRandom(19);
const between = (low: number, high: number): Float64Array =>
  uniformColumn(COUNT, low, high, random);
const [a, b, c, d] = [0, 1, 2, 3].map(() => new Float64Array(COUNT));
const [feet, casKt, oatC] = [between(0, 41000), between(100, 300), between(-50, 20)];
const [course, tasKt, windFrom, windKt] = [
  between(0, 360),
  between(150, 500),
  between(0, 360),
  between(0, 100),
];
const [lat, lon, pressureHpa] = [between(-89, 89), between(-180, 180), between(180, 1013)];

// The plain loops know two layers of the atmosphere, and no speed above Mach 1.
const kelvinsAt = (ft: number): number => Math.max(216.65, 288.15 - 0.0019812 * ft);
const deltaAt = (ft: number): number =>
  ft < 36089.24
    ? (1 - 6.8755856e-6 * ft) ** 5.2558797
    : 0.2233609 * Math.exp(-4.806346e-5 * (ft - 36089.24));

function plainAirspeeds(): void {
  for (let i = 0; i < COUNT; i++) {
    const delta = deltaAt(feet[i]);
    const impact = (1 + 0.2 * (casKt[i] / SOUND_KT) ** 2) ** 3.5 - 1;
    const mach = Math.sqrt(5 * ((impact / delta + 1) ** (2 / 7) - 1));
    b[i] = mach * SOUND_KT * Math.sqrt(delta);
    c[i] = mach * SOUND_KT * Math.sqrt(kelvinsAt(feet[i]) / 288.15);
    d[i] = mach;
  }
}

function plainAtmosphere(): void {
  for (let i = 0; i < COUNT; i++) {
    const kelvins = kelvinsAt(feet[i]);
    a[i] = kelvins - 273.15;
    b[i] = 1013.25 * deltaAt(feet[i]);
    c[i] = b[i] / (2.870528 * kelvins);
    d[i] = SOUND_KT * Math.sqrt(kelvins / 288.15);
  }
}

function plainAltitude(): void {
  for (let i = 0; i < COUNT; i++) {
    const delta = pressureHpa[i] / 1013.25;
    a[i] =
      delta > 0.2233609
        ? (1 - delta ** 0.190263) / 6.8755856e-6
        : 36089.24 - Math.log(delta / 0.2233609) / 4.806346e-5;
  }
}

function plainDensityAltitude(): void {
  for (let i = 0; i < COUNT; i++)
    a[i] = (1 - ((deltaAt(feet[i]) * 288.15) / (oatC[i] + 273.15)) ** 0.234969) / 6.8755856e-6;
}

function plainHeading(): void {
  for (let i = 0; i < COUNT; i++) {
    const angle = (windFrom[i] - course[i]) * DEGREE;
    const sine = (windKt[i] / tasKt[i]) * Math.sin(angle);
    const heading = course[i] + Math.asin(sine) / DEGREE;
    a[i] = heading - 360 * Math.floor(heading / 360);
    b[i] = tasKt[i] * Math.sqrt(1 - sine * sine) - windKt[i] * Math.cos(angle);
  }
}

function plainComponents(): void {
  for (let i = 0; i < COUNT; i++) {
    a[i] = windKt[i] * Math.cos((windFrom[i] - course[i]) * DEGREE);
    b[i] = windKt[i] * Math.sin((windFrom[i] - course[i]) * DEGREE);
  }
}

const table = (
  name: string,
  ours: (backend: Backend) => unknown,
  peer: () => void,
  peerName = 'plain loop',
): Promise<Table> =>
  race(`${name}, 4,096 rows`, 'row', COUNT, {
    ...onEachBackend((backend) => ({ pelorus: () => ours(backend) })),
    [peerName]: peer,
  });

export default async function aviation(): Promise<Table[]> {
  const model = geomagnetism.model(new Date('2026-07-01'));
  const inPackage = (): void => {
    for (let i = 0; i < COUNT; i++) a[i] = model.point([lat[i], lon[i], 0]).decl;
  };
  const [caution, blackout] = [a.slice(), a.slice()];
  const field = { variation: a, inclination: b, strengthNt: c, horizontalNt: d, caution, blackout };
  const speeds = { casKt: a, easKt: b, tasKt: c, mach: d };
  const state = { temperatureC: a, pressureHpa: b, densityKgM3: c, speedOfSoundKt: d };
  return [
    await table(
      'airspeeds from CAS',
      (backend) => air.airspeeds({ casKt, pressureAltitudeFt: feet }, { backend, out: speeds }),
      plainAirspeeds,
    ),
    await table(
      'headingFor',
      (backend) =>
        air.headingFor(
          { course, tasKt, windFrom, windKt },
          { backend, out: { heading: a, groundSpeedKt: b } },
        ),
      plainHeading,
    ),
    await table(
      'magneticVariation',
      (backend) => air.magneticVariation({ lat, lon, date: 2026.5 }, { backend, out: field }),
      inPackage,
      'geomagnetism',
    ),
    await table(
      'windComponents',
      (backend) =>
        air.windComponents(
          { heading: course, windFrom, windKt },
          { backend, out: { headwindKt: a, crosswindKt: b } },
        ),
      plainComponents,
    ),
    await table(
      'standardAtmosphere',
      (backend) => air.standardAtmosphere({ altitudeFt: feet }, { backend, out: state }),
      plainAtmosphere,
    ),
    await table(
      'standardAltitudeFt',
      (backend) => air.standardAltitudeFt({ pressureHpa }, { backend, out: a }),
      plainAltitude,
    ),
    await table(
      'densityAltitudeFt',
      (backend) => air.densityAltitudeFt({ pressureAltitudeFt: feet, oatC }, { backend, out: a }),
      plainDensityAltitude,
    ),
  ];
}
