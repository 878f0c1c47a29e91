import type { BackendOption, Columns, OutOption } from '../../runtime/index.js';
import type { LatLon } from '../geodetic/index.js';
import { geographicOn, type Crs } from './definitions/model.js';
import { direction } from './direction.js';
import { chainsOf } from './pipeline.js';

type Places = (
  columns: Readonly<Record<string, Float64Array>>,
  options: BackendOption & OutOption<Columns<LatLon>>,
) => Columns<LatLon>;

/** From a system to latitude and longitude on its own datum, east of Greenwich. */
export function placesIn(crs: Crs): Places {
  const places = geographicOn('', crs.datum, 0);
  const [chain] = chainsOf(crs, places, [], NaN, () => undefined as never);
  return direction(crs, places, chain) as Places;
}
