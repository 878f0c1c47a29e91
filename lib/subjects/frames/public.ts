export * from './attitude.js';
export * from './coordinates.js';
export { ecefCovarianceToEnu, enuCovarianceToEcef } from './covariance.js';
export * from './frames.js';
export * from './matrix.js';
export { aerToSurface } from './surface.js';
