// Conversions between ECEF, geodetic and local coordinates, and helpers for input shapes.
export { backendInfo, backends, mapPositions, records, strided, toAsync } from './runtime/index.js';
export type {
  AsyncOptions,
  Backend,
  BackendInfo,
  Column,
  Columns,
  ColumnsIn,
  Records,
  Strided,
} from './runtime/index.js';
export * from './subjects/frames/public.js';
export * from './subjects/geodetic/public.js';
