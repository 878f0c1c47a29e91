import { checkAngles, checkBoolean, checkLayout, withScratch } from '../../runtime/index.js';
import type {
  AnglesOption,
  BackendOption,
  Kernel,
  LayoutOption,
  OptionSet,
  OutOption,
  ParametersOf,
  ScratchTwin,
} from '../../runtime/index.js';
import { FORM_PARAMETERS } from './parameters.js';
import { Rotor } from './rotor.js';

export interface RotationOptions<Result = Float64Array> extends BackendOption, OutOption<Result> {}
export interface MatrixOptions<Result = Float64Array>
  extends RotationOptions<Result>, LayoutOption {}

export interface ScalarFirstOption {
  /** Whether quaternions are ordered w, x, y, z. The default is x, y, z, w. */
  scalarFirst?: boolean;
}

export interface QuaternionOptions extends RotationOptions, ScalarFirstOption {}

type LayoutAndScalar = LayoutOption & ScalarFirstOption;
type AnglesAndScalar = AnglesOption & ScalarFirstOption;

export const checkScalarFirst = (scalarFirst: unknown = false): number =>
  +checkBoolean('options.scalarFirst', scalarFirst);

/** How matrices, quaternions and angles are written. */
export type Form = ParametersOf<typeof FORM_PARAMETERS>;

const formOptions = <Given>(...names: (keyof Given & string)[]): OptionSet<Given, Form> => ({
  names,
  parameters: ({ layout, scalarFirst, angles }) => ({
    sign: checkLayout(layout),
    scalarFirst: checkScalarFirst(scalarFirst),
    quarterTurn: checkAngles(angles).quarterTurn,
  }),
});

export const PLAIN = formOptions<unknown>();
export const LAYOUT = formOptions<LayoutOption>('layout');
export const SCALAR = formOptions<ScalarFirstOption>('scalarFirst');
export const LAYOUT_AND_SCALAR = formOptions<LayoutAndScalar>('layout', 'scalarFirst');
export const ANGLES_AND_SCALAR = formOptions<AnglesAndScalar>('angles', 'scalarFirst');

const ROTORS = { p: Rotor, q: Rotor };

export const formKernel = (name: string, twin: ScratchTwin<typeof ROTORS, Form>): Kernel<Form> => ({
  name,
  struct: FORM_PARAMETERS,
  twin: withScratch(ROTORS, twin),
});
