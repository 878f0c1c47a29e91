export { alpha, beta, delta, gamma, type CoefficientOptions } from './coefficients.js';
export { composeMatrices, composeQuaternions, composeVectors, slerp } from './compose.js';
export {
  expDerivatives,
  expMap,
  expMapWithDerivatives,
  type ExpOptions,
  type MatricesAndDerivatives,
} from './exp-map.js';
export type { MatrixOptions, RotationOptions } from './options.js';
export {
  inverseLeftJacobian,
  inverseRightJacobian,
  leftJacobian,
  rightJacobian,
} from './jacobians.js';
export { logMap } from './log-map.js';
export {
  matrixToQuaternion,
  quaternionToMatrix,
  quaternionToVector,
  vectorToQuaternion,
} from './quaternion-conversions.js';
export { rotatePoints } from './rotate-points.js';
export {
  matrixToYawPitchRoll,
  yawPitchRollToMatrix,
  type YawPitchRollOptions,
} from './yaw-pitch-roll.js';
