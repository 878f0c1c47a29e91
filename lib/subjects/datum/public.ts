// Datum shifts and Helmert transformations.
export {
  helmert,
  type Helmert,
  type HelmertDefinition,
  type HelmertParameters,
} from './helmert.js';
export { datumRoute, type Datum, type DatumPair, type DatumRoute } from './route.js';
export { shiftDatum, type ShiftOptions } from './shift-datum.js';
