import {
  checkLayout,
  type BackendOption,
  type LayoutOption,
  type OutOption,
} from '../backend/options.js';
import type { OptionSet } from '../rows/declaration.js';

export interface RotationOptions<Result = Float64Array> extends BackendOption, OutOption<Result> {}
export interface MatrixOptions<Result = Float64Array>
  extends RotationOptions<Result>, LayoutOption {}

/** Kernels are told the layout by a sign, which they put on the skew part of a matrix. */
export interface Signed {
  readonly sign: number;
}

export const LAYOUT: OptionSet<LayoutOption, Signed> = {
  names: ['layout'],
  parameters: ({ layout }) => ({ sign: checkLayout(layout) }),
};
