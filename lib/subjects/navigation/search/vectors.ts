// Points as unit vectors, for which the poles and longitude 180 are nothing special.
import { sinCos, SinCos, type AngleUnit } from '../../../math/index.js';
import { latLonToNVector } from '../../geodetic/index.js';
import type { Points } from '../paths/read-geometry.js';

export class Vector {
  // Fractions, so that the engine stores these fields as doubles from the start.
  x = 0.5;
  y = 0.5;
  z = 0.5;
  private readonly north = new SinCos();
  private readonly east = new SinCos();

  /** To the place in row `i`. */
  moveTo(lat: Float64Array, lon: Float64Array, i: number, unit: AngleUnit): void {
    const { north, east } = this;
    sinCos(lat, i, unit, north);
    sinCos(lon, i, unit, east);
    this.x = north.cos * east.cos;
    this.y = north.cos * east.sin;
    this.z = north.sin;
  }

  read(numbers: Float64Array, at: number): this {
    this.x = numbers[at];
    this.y = numbers[at + 1];
    this.z = numbers[at + 2];
    return this;
  }

  dot(numbers: Float64Array, at: number): number {
    return this.x * numbers[at] + this.y * numbers[at + 1] + this.z * numbers[at + 2];
  }

  squaredChord(numbers: Float64Array, at: number): number {
    const x = this.x - numbers[at];
    const y = this.y - numbers[at + 1];
    const z = this.z - numbers[at + 2];
    return x * x + y * y + z * z;
  }
}

/** The columns x, y and z. */
export type Vectors = readonly Float64Array[];

export function newColumns(count: number, length: number): Float64Array[] {
  const all = new Float64Array(count * length);
  const columns = [];
  for (let i = 0; i < count; i++) columns.push(all.subarray(i * length, (i + 1) * length));
  return columns;
}

export function unitVectors({ lat, lon }: Points, unit: AngleUnit): Vectors {
  const angles = unit.quarterTurn === 90 ? 'degrees' : 'radians';
  const { nx, ny, nz } = latLonToNVector({ lat, lon }, { angles });
  return [nx, ny, nz];
}

export function squaredChordBetween(vectors: Vectors, a: number, b: number): number {
  const x = vectors[0][a] - vectors[0][b];
  const y = vectors[1][a] - vectors[1][b];
  const z = vectors[2][a] - vectors[2][b];
  return x * x + y * y + z * z;
}
