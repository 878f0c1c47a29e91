// The error that each function's documentation allows. Two back ends may differ by twice that.
const RADIUS = 6.5e6;
const DEGREE = Math.PI / 180;
const IS_ANGLE = /^(lat|lon|azimuth|elevation|(final)?course)$/i;

/** On the ground, and growing in proportion far from the Earth. */
const metres = (bound) => (key, size) => {
  const scaled = bound * Math.max(1, size / RADIUS);
  if (/^n[xyz]$/.test(key)) return scaled / RADIUS;
  return IS_ANGLE.test(key) ? scaled / RADIUS / DEGREE : scaled;
};
const absolute = (bound) => () => bound;
const ofLargest = (bound) => (key, size) =>
  bound * (IS_ANGLE.test(key) ? 1 / DEGREE : Math.max(1, size));
const ofResult = (bound) => (key, size, result) => bound * Math.max(1, Math.abs(result));

// The first that matches the name holds.
const BOUNDS = [
  [/Velocity|Covariance/, ofLargest(2e-15)],
  [/^latLonToNVector/, absolute(4e-16)],
  [/^nVectorToLatLon/, absolute(1e-15 / DEGREE)],
  [/^(ecefTo(Geodetic|LatLon|Height|NVector)|geodeticToEcef|nVectorToEcef)/, metres(7e-9)],
  [/^(bodyToNed|nedToBody|attitudeToEcef)/, ofLargest(2e-15)],
  [/^ecefToAttitude/, absolute(1e-14 / DEGREE)],
  [/Teme|^teme|Gcrf|^gcrf/, ofLargest(1e-3 / 42e6)],
  [/^sidereal/, absolute(1e-12 / DEGREE)],
  [/^(enu|ned|aer)To|To(Enu|Ned|Aer)$|Mercator|Utm/, metres(1e-8)],
  [/^helmert/, metres(5e-9)],
  [/[cC]ourse$/, absolute(2e-13)],
  [/^shiftDatum|^geodesic/, metres(15e-9)],
  [/^transformer/, metres(5e-8)],
  [/^greatCircle/, metres(2e-8)],
  [/^rhumb/, metres(3e-8)],
  [/^(alpha|beta|gamma|delta)$/, absolute(1e-15)],
  [/^angleBetween/, absolute(2e-15 / DEGREE)],
  [/^(invert|compose)(Quaternions|Matrices)|ToQuaternion/, ofLargest(1e-15)],
  [/^(expDerivatives|expMapWith|composeVectors|matrixTo)/, ofLargest(4e-15)],
  [/^(exp|log|slerp|rotate|quaternionTo)|Jacobian|ToMatrix/, ofLargest(2e-15)],
  // The rest state none for their arithmetic, or this one.
  [/./, ofResult(1e-14)],
];

/** `size` is that of the largest number in the row or its results. */
export const statedBound = (name, key, size, result) =>
  BOUNDS.find(([pattern]) => pattern.test(name))[1](key, size, result);
