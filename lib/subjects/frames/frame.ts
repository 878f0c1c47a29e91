import { angleUnit, sinCos, SinCos } from '../../math/index.js';
import { eachRow, operandList, withScratch } from '../../runtime/index.js';
import type { Kernel, Operands, ParametersOf, ScratchTwin, Twin } from '../../runtime/index.js';
import { excessOverRadius, type GeodeticParameters } from '../geodetic/index.js';
import { FRAME_PARAMETERS, ONE_ORIGIN_PARAMETERS } from './parameters.js';

export type FrameParameters = GeodeticParameters & ParametersOf<typeof FRAME_PARAMETERS>;
type OneOriginParameters = GeodeticParameters & ParametersOf<typeof ONE_ORIGIN_PARAMETERS>;

/** A position, with the directions of east, north and up there. All NaN if the position is not valid. */
export class Frame {
  readonly lat = new SinCos();
  readonly lon = new SinCos();
  readonly position = new Float64Array(3);

  /** Moves to row `i` of the latitude, longitude and any height that start at `columns[first]`. */
  moveTo(columns: Operands, first: number, i: number, parameters: GeodeticParameters): void {
    const { lat, lon, position } = this;
    const unit = angleUnit(parameters.quarterTurn);
    const height = columns.length > first + 2 ? columns[first + 2][i] : 0;
    sinCos(columns[first], i, unit, lat);
    sinCos(columns[first + 1], i, unit, lon);
    if (!(Math.abs(columns[first][i]) <= unit.quarterTurn && Number.isFinite(lon.sin + height)))
      lat.sin = lat.cos = lon.sin = lon.cos = NaN;
    const a = parameters.a;
    const e2 = parameters.f * (2 - parameters.f);
    const excess = excessOverRadius(a, e2 * lat.sin * lat.sin);
    position[0] = (a + (excess + height)) * (lat.cos * lon.cos);
    position[1] = (a + (excess + height)) * (lat.cos * lon.sin);
    position[2] = (a + (excess * (1 - e2) - a * e2 + height)) * lat.sin;
  }
}

const FRAMES = { origin: Frame, spare: Frame };

/** Converts row `i` of the first three inputs. It may overwrite `spare`. */
export type RowConversion = ScratchTwin<typeof FRAMES, FrameParameters>;

/** The kernels for an origin in each row, and for one origin. */
export function aboutOrigins(
  name: string,
  convert: RowConversion,
): [Kernel<FrameParameters>, Kernel<OneOriginParameters>] {
  const place = operandList(3, () => new Float64Array(1));
  const each: Twin<FrameParameters> = eachRow(FRAMES, (frames, inputs, outputs, i, parameters) => {
    frames.origin.moveTo(inputs, 3, i, parameters);
    convert(frames, inputs, outputs, i, parameters);
  });
  const one: Twin<OneOriginParameters> = withScratch(
    FRAMES,
    (frames, inputs, outputs, count, parameters) => {
      for (let f = 0; f < 3; f++) place[f][0] = parameters.origin[f];
      frames.origin.moveTo(place, 0, 0, parameters);
      for (let i = 0; i < count; i++) convert(frames, inputs, outputs, i, parameters);
    },
  );
  return [
    { name: `${name}/each`, struct: FRAME_PARAMETERS, twin: each },
    { name: `${name}/one`, struct: ONE_ORIGIN_PARAMETERS, twin: one },
  ];
}
