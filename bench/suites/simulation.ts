// GCRF beside ERFA, and attitude beside the same steps in gl-matrix on doubles.
import { quat, vec3 } from 'gl-matrix';
import { attitudeToEcef, bodyToNed } from 'pelorus';
import { gcrfToEcef } from 'pelorus/inertial';
import { compile, pipeDoubles } from '../support/native.js';
import { onEachBackend, race } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const [DAY, DEGREE] = [86_400_000, Math.PI / 180];
const random = seededRandom(28);
const column = (low: number, high: number): Float64Array => uniformColumn(COUNT, low, high, random);
const [x, y, z] = [0, 1, 2].map(() => column(-3e7, 3e7));

async function gcrf(what: string, start: number, days: number): Promise<Table> {
  const time = column(start, start + days * DAY);
  const out = gcrfToEcef({ x, y, z, time });
  // Each call is on later days, so that none finds the series summed already.
  let calls = 0;
  const later = Array.from({ length: 32 }, (_, k) => time.map((ms) => ms + 2 * k * DAY));
  const runs = onEachBackend((backend) => ({
    pelorus: () => gcrfToEcef({ x, y, z, time: later[calls++ % later.length] }, { backend, out }),
  }));
  const table = await race(`gcrfToEcef, 4,096 rows ${what}`, 'row', COUNT, runs);
  const program = compile('erfa-frames.cc', 'erfa-frames', ['-lerfa']);
  const input = Float64Array.from(
    { length: 4 * 256 },
    (_, i) => [x, y, z, time][i % 4][i >> 2] - (i % 4 === 3 ? Date.UTC(2000, 0, 1, 12) : 0),
  );
  const peer = program ? [{ name: 'ERFA', ns: pipeDoubles(program, input)[0] }] : [];
  return { ...table, peers: ['ERFA'], rows: [...table.rows, ...peer] };
}

async function attitudes(): Promise<Table[]> {
  const [heading, pitch, roll, lat, lon] = [
    column(0, 360),
    column(-90, 90),
    column(-180, 180),
    column(-90, 90),
    column(-180, 180),
  ];
  const [attitude, body] = [
    { heading, pitch, roll },
    { forward: x, right: y, down: z },
  ];
  const [turns, vectors] = [attitudeToEcef(attitude, { lat, lon }), bodyToNed(body, attitude)];
  const [q, v, none] = [new Float64Array(4), new Float64Array(3), Float64Array.of(0, 0, 0, 1)];
  function turnBody(from: Float64Array, i: number): void {
    quat.rotateZ(q, from, heading[i] * DEGREE);
    quat.rotateY(q, q, pitch[i] * DEGREE);
    quat.rotateX(q, q, roll[i] * DEGREE);
  }
  return [
    await race('attitudeToEcef, 4,096 rows', 'row', COUNT, {
      ...onEachBackend((backend) => ({
        pelorus: () => attitudeToEcef(attitude, { lat, lon }, { backend, out: turns }),
      })),
      'gl-matrix'(): void {
        for (let i = 0; i < COUNT; i++) {
          quat.rotateZ(q, none, lon[i] * DEGREE);
          quat.rotateY(q, q, (-90 - lat[i]) * DEGREE);
          turnBody(q, i);
          turns.x[i] = q[0];
          turns.y[i] = q[1];
          turns.z[i] = q[2];
          turns.w[i] = q[3];
        }
      },
    }),
    await race('bodyToNed, 4,096 rows', 'row', COUNT, {
      ...onEachBackend((backend) => ({
        pelorus: () => bodyToNed(body, attitude, { backend, out: vectors }),
      })),
      'gl-matrix'(): void {
        for (let i = 0; i < COUNT; i++) {
          turnBody(none, i);
          vec3.transformQuat(v, vec3.set(v, x[i], y[i], z[i]), q);
          vectors.north[i] = v[0];
          vectors.east[i] = v[1];
          vectors.down[i] = v[2];
        }
      },
    }),
  ];
}

export default async function simulation(): Promise<Table[]> {
  return [
    await gcrf('within a day', Date.UTC(2025, 0), 1),
    await gcrf('over 80 years', Date.UTC(1980, 0), 80 * 365),
    ...(await attitudes()),
  ];
}
