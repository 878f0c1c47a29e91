// 4,096 rotations with the outputs reused, against gl-matrix on doubles. It takes
// every quaternion to be of length 1, and every matrix to be a rotation.
import { mat3, quat, vec3 } from 'gl-matrix';
import type { Backend } from 'pelorus';
import * as rotation from 'pelorus/rotation';
import { onEachBackend, race } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const DEGREE = Math.PI / 180;
const random = seededRandom(19);

interface Items {
  readonly flat: Float64Array;
  readonly each: Float64Array[];
}

function items(flat: Float64Array): Items {
  const width = flat.length / COUNT;
  return {
    flat,
    each: Array.from({ length: COUNT }, (_, i) => flat.subarray(width * i, width * (i + 1))),
  };
}

const [s, t] = [0, 1].map(() => items(uniformColumn(3 * COUNT, -1.8, 1.8, random)));
const [p, q] = [s, t].map(({ flat }) => items(rotation.vectorToQuaternion(flat)));
const [m, n] = [s, t].map(({ flat }) => items(rotation.expMap(flat)));
const euler = rotation.matrixToYawPitchRoll(m.flat);
const fractions = uniformColumn(COUNT, 0, 1, random);
const [three, four, nine] = [3, 4, 9].map((width) => items(new Float64Array(width * COUNT)));

function plainEuler(): void {
  const r = m.flat;
  for (let i = 0; i < COUNT; i++) {
    three.flat[3 * i] = Math.atan2(r[9 * i + 3], r[9 * i]) / DEGREE;
    three.flat[3 * i + 1] = Math.asin(-r[9 * i + 6]) / DEGREE;
    three.flat[3 * i + 2] = Math.atan2(r[9 * i + 7], r[9 * i + 8]) / DEGREE;
  }
}

const table = (
  name: string,
  ours: (backend: Backend) => unknown,
  peer: () => void,
  peerName = 'gl-matrix',
): Promise<Table> =>
  race(`${name}, 4,096 rotations`, 'rotation', COUNT, {
    ...onEachBackend((backend) => ({ pelorus: () => ours(backend) })),
    [peerName]: peer,
  });

export default async function quaternions(): Promise<Table[]> {
  return [
    await table(
      'slerp',
      (backend) => rotation.slerp(p.flat, q.flat, fractions, { backend, out: four.flat }),
      () => {
        for (let i = 0; i < COUNT; i++)
          quat.slerp(four.each[i], p.each[i], q.each[i], fractions[i]);
      },
    ),
    await table(
      'composeQuaternions',
      (backend) => rotation.composeQuaternions(p.flat, q.flat, { backend, out: four.flat }),
      () => {
        for (let i = 0; i < COUNT; i++)
          quat.normalize(four.each[i], quat.multiply(four.each[i], p.each[i], q.each[i]));
      },
    ),
    await table(
      'composeMatrices',
      (backend) => rotation.composeMatrices(m.flat, n.flat, { backend, out: nine.flat }),
      () => {
        for (let i = 0; i < COUNT; i++) mat3.multiply(nine.each[i], m.each[i], n.each[i]);
      },
    ),
    await table(
      'rotateByQuaternions',
      (backend) => rotation.rotateByQuaternions(p.flat, t.flat, { backend, out: three.flat }),
      () => {
        for (let i = 0; i < COUNT; i++) vec3.transformQuat(three.each[i], t.each[i], p.each[i]);
      },
    ),
    await table(
      'quaternionToMatrix',
      (backend) => rotation.quaternionToMatrix(p.flat, { backend, out: nine.flat }),
      () => {
        for (let i = 0; i < COUNT; i++) mat3.fromQuat(nine.each[i], p.each[i]);
      },
    ),
    await table(
      'matrixToQuaternion',
      (backend) => rotation.matrixToQuaternion(m.flat, { backend, out: four.flat }),
      () => {
        for (let i = 0; i < COUNT; i++) quat.fromMat3(four.each[i], m.each[i]);
      },
    ),
    await table(
      'eulerToMatrix',
      (backend) => rotation.eulerToMatrix(euler, { order: 'ZYX', backend, out: nine.flat }),
      () => {
        for (let i = 0; i < COUNT; i++)
          mat3.fromQuat(
            nine.each[i],
            quat.fromEuler(four.each[0], euler[3 * i + 2], euler[3 * i + 1], euler[3 * i]),
          );
      },
    ),
    await table(
      'matrixToEuler',
      (backend) => rotation.matrixToEuler(m.flat, { order: 'ZYX', backend, out: three.flat }),
      plainEuler,
      'plain loop',
    ),
  ];
}
