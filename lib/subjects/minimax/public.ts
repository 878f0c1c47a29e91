// Minimax polynomial approximation.
export { Real } from './real.js';
export { remez, type RemezResult } from './remez.js';
export type { PreciseRemezRequest, RemezRequest } from './request.js';
export { seriesSign, type AlternatingSeries, type Fraction } from './series.js';
