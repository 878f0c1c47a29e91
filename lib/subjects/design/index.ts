// Generated ECEF converters, fitted to a range of heights and an error tolerance.
export type { Converter, ConvertOptions } from './converter.js';
export * from './create.js';
export type { Form, Limits, MaxError } from './design.js';
export type { SavedDesign } from './saved.js';
