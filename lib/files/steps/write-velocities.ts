// A velocity goes with its position into an inertial frame, or out of one.
import { quote } from '../text/settings.js';
import { inMetres } from './kinds/kind.js';
import type { StepMaker } from './step.js';

export const writeVelocities: StepMaker = ({ reading, from, to, settings }) => {
  const { vx } = reading.columns;
  const { read } = from.velocity ?? {};
  const { write } = to.velocity ?? {};
  if (!vx || !read || !(from.isInertial || to.isInertial)) return undefined;
  if (!write) {
    settings.warn(
      `The velocity in ${quote(vx.name)} stays in ${from.name}: it is converted only to ecef.`,
    );
    return undefined;
  }
  return {
    results: inMetres(['vx', 'vy', 'vz'], settings).map((result) => ({
      ...result,
      unit: 'm/s',
      optional: true,
    })),
    run({ positions, before, after }) {
      // A shift of datum would turn it by microradians, which is left out.
      const { vx, vy, vz } = write({ ...read(before), ...positions.ecef }, after);
      return [vx, vy, vz];
    },
  };
};
