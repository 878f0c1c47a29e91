import { ellipsoids } from 'pelorus';
import { compile, pipeDoubles } from './native.js';

export type Problem = 'distance' | 'inverse' | 'direct' | 'rhumb' | 'area';

export interface PeerResult {
  readonly columns: Float64Array[];
  readonly ns: number;
}

let program: string | undefined;

/** GeographicLib in C++, on four columns. */
export function geographicLib(
  problem: Problem,
  columns: readonly Float64Array[],
  f = ellipsoids.WGS84.f,
  seconds = 0,
): PeerResult {
  program ??= compile('geodesic-peer.cc', 'geodesic-peer', ['-lGeographicLib']);
  if (!program) throw new Error('This suite needs GeographicLib and its headers');
  const rows = new Float64Array(4 * columns[0].length).map((_, i) => columns[i % 4][i >> 2]);
  const results = pipeDoubles(program, rows, [problem, String(f), String(seconds)]);
  return {
    columns: columns.map((column, j) => column.map((_, i) => results[4 * i + j])),
    ns: results[rows.length],
  };
}
