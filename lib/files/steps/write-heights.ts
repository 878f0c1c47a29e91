// The height and the elevation that stand beside a flat kind's results.
import { inMetres } from './kinds/kind.js';
import { isGeocentric, writesHeight, type StepMaker } from './step.js';

export const writeHeights: StepMaker = ({
  reading,
  from,
  to,
  ellipsoids,
  keepsItsFields,
  settings,
}) => {
  if (!to.isFlat) return undefined;
  const { geoid, backend } = settings;
  const { elevation } = reading.columns;
  // A table keeps its own heights, but a format's own would be lost.
  const addsHeight = writesHeight(to) || !keepsItsFields;
  const isOwn = elevation !== undefined && elevation.number === undefined;
  const addsElevation = keepsItsFields ? geoid && !elevation : geoid || isOwn;
  const [height, sea] = inMetres(['height', 'elevation'], settings);
  return {
    results: [
      ...(addsHeight ? [{ ...height, optional: from.isFlat }] : []),
      ...(addsElevation ? [{ ...sea, optional: true }] : []),
    ],
    run({ source, positions, heights, before: { values } }) {
      const ifKnown = (column: Float64Array): Float64Array =>
        heights ? column.map((x, row) => x + 0 * heights[row]) : column;
      const columns = addsHeight ? [ifKnown(positions.geodetic.height)] : [];
      if (!addsElevation) return columns;
      const given = values.elevation as Float64Array | undefined;
      const { geodetic } = isGeocentric(ellipsoids[0]) ? source : positions;
      const modelled = geoid && ifKnown(geoid.elevation(geodetic, { backend }));
      const merged = modelled?.map((x, row) =>
        given && !Number.isNaN(given[row]) ? given[row] : x,
      );
      return [...columns, merged ?? (given as Float64Array)];
    },
  };
};
