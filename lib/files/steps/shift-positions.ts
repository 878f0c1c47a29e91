// From one datum to another.
import { TableError } from '../text/settings.js';
import { Positions } from './position.js';
import type { StepMaker } from './step.js';

export const shiftPositions: StepMaker = async ({ from, to, settings: { datum, backend } }) => {
  if (!datum) return undefined;
  if (from.isLocal && to.isLocal)
    throw new TableError('One origin cannot be in two datums: convert in two steps');
  const { shiftDatum } = await import('../../subjects/datum/index.js');
  return {
    run(work) {
      const out = work.after.pool.record('x', 'y', 'z');
      work.positions = new Positions(
        shiftDatum(work.positions.ecef, { ...datum, backend, out }),
        work.after,
      );
    },
  };
};
