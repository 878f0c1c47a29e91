import { EGM96 } from '../../generated/egm96.js';
import { geoidOn } from './geoid.js';
import { gridOf } from './grid.js';
import { unpack } from './packing.js';

/**
 * The EGM96 geoid of NGA and NASA over WGS84, as a `Geoid`. Its 15′ grid is unpacked on first use.
 * Within 60 mm of the model at Karney's 200 test points. The model is within about a metre of sea
 * level.
 *
 * @example
 * egm96.undulation({ lat: 52, lon: 4 }); // 43.6
 * egm96.elevation({ lat: 52, lon: 4, height: 100 }); // 56.4
 * egm96.height({ lat: 52, lon: 4, elevation: 0 }); // 43.6
 */
export const egm96 = geoidOn(() => {
  const centimetres = unpack(EGM96);
  return gridOf(EGM96, (row, to) => {
    for (let i = 0; i < to.length; i++) to[i] = centimetres[row * to.length + i] / 100;
  });
});
