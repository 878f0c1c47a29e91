// 4,096 rotations of up to a half turn, with the outputs reused.
import { mat3, quat, vec3 } from 'gl-matrix';
import {
  expDerivatives,
  expMap,
  expMapWithDerivatives,
  logMap,
  rotatePoints,
} from 'pelorus/rotation';
import { onEachBackend, race } from '../support/race.js';
import { seededRandom, uniformColumn } from '../support/random.js';
import type { Table } from '../support/report.js';

const COUNT = 4096;
const PEER = 'gl-matrix';
const SIDE = Math.PI / Math.sqrt(3);
const vectors = uniformColumn(3 * COUNT, -SIDE, SIDE, seededRandom(4));
const longVectors = vectors.map((x) => 10 * x);
const matrices = expMap(vectors);
const both = expMapWithDerivatives(vectors);
const triples = new Float64Array(3 * COUNT);

const views = (flat: Float64Array, width: number): Float64Array[] =>
  Array.from({ length: COUNT }, (_, i) => flat.subarray(width * i, width * (i + 1)));
const [vectorViews, tripleViews] = [views(vectors, 3), views(triples, 3)];
const [matrixViews, outViews] = [views(matrices, 9), views(both.matrices, 9)];
const axis = new Float64Array(3);
const q = new Float64Array(4);

function peerExp(): void {
  for (let i = 0; i < COUNT; i++) {
    const x = vectors[3 * i];
    const y = vectors[3 * i + 1];
    const z = vectors[3 * i + 2];
    const t = Math.sqrt(x * x + y * y + z * z);
    quat.setAxisAngle(q, vec3.set(axis, x / t, y / t, z / t), t);
    mat3.fromQuat(outViews[i], q);
  }
}

function peerLog(): void {
  for (let i = 0; i < COUNT; i++)
    vec3.scale(tripleViews[i], axis, quat.getAxisAngle(axis, quat.fromMat3(q, matrixViews[i])));
}

function peerRotate(): void {
  for (let i = 0; i < COUNT; i++)
    vec3.transformMat3(tripleViews[i], vectorViews[i], matrixViews[i]);
}

const single = { out: new Float64Array(9) };
function oneAtATime(): void {
  for (let i = 0; i < COUNT; i++) expMap(vectorViews[i], single);
}

export default async function rotation(): Promise<Table[]> {
  const out = both.matrices;
  return [
    await race('Rotation vectors to matrices, 4,096 rotations', 'rotation', COUNT, {
      ...onEachBackend((backend) => ({
        expMap: () => expMap(vectors, { backend, out }),
        'expMap to 1e-6': () => expMap(vectors, { backend, out, accuracy: 1e-6 }),
        'expMap of several turns': () => expMap(longVectors, { backend, out }),
        expDerivatives: () => expDerivatives(vectors, { backend, out: both.derivatives }),
        expMapWithDerivatives: () => expMapWithDerivatives(vectors, { backend, out: both }),
      })),
      'expMap, one at a time': oneAtATime,
      [PEER]: peerExp,
    }),
    await race('Matrices to rotation vectors, 4,096 rotations', 'rotation', COUNT, {
      ...onEachBackend((backend) => ({
        logMap: () => logMap(matrices, { backend, out: triples }),
      })),
      [PEER]: peerLog,
    }),
    await race('Rotating 4,096 points', 'point', COUNT, {
      ...onEachBackend((backend) => ({
        'a matrix each': () => rotatePoints(matrices, vectors, { backend, out: triples }),
        'one matrix': () => rotatePoints(matrixViews[0], vectors, { backend, out: triples }),
      })),
      [PEER]: peerRotate,
    }),
  ];
}
