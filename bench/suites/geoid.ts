// EGM96 all over the globe. Ours is cubic, and PROJ's bilinear.
import { egm96 } from 'pelorus/geoid';
import { randomPositions } from '../support/positions.js';
import { COUNT, raceProj, toRadians } from '../support/proj.js';
import { onEachBackend } from '../support/race.js';
import type { Table } from '../support/report.js';

export default async function geoid(): Promise<Table[]> {
  const { lat, lon } = randomPositions(COUNT).geodetic;
  const out = egm96.undulation({ lat, lon });
  const runs = onEachBackend((backend) => ({
    pelorus: () => egm96.undulation({ lat, lon }, { backend, out }),
  }));
  return [
    await raceProj('egm96.undulation', runs, {
      pipeline: '+proj=vgridshift +grids=egm96_15.gtx +multiplier=1',
      input: [lon, lat].map(toRadians),
      check: [egm96.undulation({ lat, lon }, { interpolation: 'bilinear' }), 2, 0.0051],
    }),
  ];
}
