// Rotations in three dimensions: matrices, quaternions, rotation vectors and Euler angles.
export { alpha, beta, delta, gamma, type CoefficientOptions } from './coefficients.js';
export * from './compose.js';
export { slerp } from './slerp.js';
export * from './exp-map.js';
export type { MatrixOptions, QuaternionOptions, RotationOptions } from './options.js';
export * from './jacobians.js';
export type { EulerAngles, Quaternion, Vector, YawPitchRoll } from './kinds.js';
export { logMap } from './log-map.js';
export * from './quaternion-conversions.js';
export { rotateByQuaternions, rotatePoints } from './rotate-points.js';
export {
  eulerToMatrix,
  matrixToEuler,
  type EulerOptions,
  type EulerOrder,
  matrixToYawPitchRoll,
  yawPitchRollToMatrix,
  type YawPitchRollOptions,
} from './euler.js';
export { alignVectors, meanRotation, type FitOptions } from './best-fit.js';
