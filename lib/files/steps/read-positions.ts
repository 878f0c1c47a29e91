// From the input's kind to ECEF, or to latitude and longitude with room for a height.
import { TableError } from '../text/settings.js';
import { Positions } from './position.js';
import type { StepMaker } from './step.js';

export const readPositions: StepMaker = ({ from, settings }) => {
  if (from.isLocal && !settings.origin)
    throw new TableError(
      `Local positions need their origin: give it with ${settings.nameOfSetting('origin')}`,
    );
  return {
    run(work) {
      const read = from.read(work.before);
      const given = 'lat' in read ? { ...read, height: work.before.pool.column() } : read;
      work.source = work.positions = new Positions(given, work.before);
    },
  };
};
