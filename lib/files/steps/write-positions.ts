// To the kind that was asked for.
import type { StepMaker } from './step.js';

export const writePositions: StepMaker = ({ to, settings }) => ({
  results: to.results(settings),
  run: ({ positions, after }) => to.write(positions, after),
});
