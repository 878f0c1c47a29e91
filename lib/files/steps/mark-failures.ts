// A row that lacks a result is bad, and is told why.
import { BAD, GOOD } from '../formats/batch.js';
import { lacksHeights, type Plan, type StepMaker, type Work } from './step.js';

function areFinite(column: Float64Array, count: number): boolean {
  for (let row = 0; row < count; row++) if (column[row] * 0 !== 0) return false;
  return true;
}

function reasonFor(plan: Plan, { heights, before }: Work, row: number): string {
  const { from, to } = plan;
  if ((from.isInertial || to.isInertial) && Number.isNaN(before.values.time[row]))
    return 'the date or the time is missing';
  const [time, { eop }] = [before.values.time?.[row], plan.settings];
  if ((from.isInertial || to.isInertial) && eop && !(time >= eop.start && time <= eop.end))
    return `the time is outside those of ${plan.settings.nameOfSetting('eop')}`;
  if ([from.name, to.name].includes('gcrf') && time < Date.UTC(1972, 0))
    return 'the time is before 1972';
  if (!to.isFlat && !lacksHeights(plan) && Number.isNaN(heights?.[row]))
    return 'the height is missing';
  return from.isFlat || (to.isFlat && to.name !== 'geodetic')
    ? 'the position is outside what can be converted'
    : 'the position is too large';
}

export const markFailures: StepMaker = (plan) => ({
  run(work) {
    const { count, kinds, lines } = work.batch;
    for (const { result, column } of work.results) {
      if (result.optional || (column instanceof Float64Array && areFinite(column, count))) continue;
      const isText = Array.isArray(column);
      for (let row = 0; row < count; row++) {
        if ((isText ? column[row] !== '' : Number.isFinite(column[row])) || kinds[row] !== GOOD)
          continue;
        kinds[row] = BAD;
        plan.badRows.add(lines[row], reasonFor(plan, work, row));
      }
    }
  },
});
