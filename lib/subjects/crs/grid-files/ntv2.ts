// NTv2, as Natural Resources Canada's developer's guide lays it out: records of a name and a value,
// eight bytes each. Its longitudes count west, and its rows run westward.
import type { Subgrid } from '../../datum/index.js';
import { MOST_SUBGRIDS, type Refuse } from './checks.js';

const RECORD = 16;
const HEADER = 11 * RECORD;

const textAt = (view: DataView, at: number): string =>
  String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + at, 8)).replace(
    /[\s\0]+$/,
    '',
  );

export const isNtv2 = (view: DataView): boolean =>
  view.byteLength >= 8 && textAt(view, 0) === 'NUM_OREC';

export function readNtv2(view: DataView, refuse: Refuse): Subgrid[] {
  const need = (end: number): void => {
    if (end > view.byteLength)
      throw refuse(`is truncated: it has ${view.byteLength} bytes, and needs at least ${end}`);
  };
  need(HEADER);
  const isLittle = view.getInt32(8, true) === 11;
  if (view.getInt32(8, isLittle) !== 11) throw refuse('is not binary NTv2 with the usual header');
  const count = view.getUint32(2 * RECORD + 8, isLittle);
  if (count > MOST_SUBGRIDS)
    throw refuse(`has ${count} subgrids, and the limit is ${MOST_SUBGRIDS}`);
  const unit = textAt(view, 3 * RECORD + 8);
  if (unit !== 'SECONDS')
    throw refuse(`is in ${JSON.stringify(unit)}, and only SECONDS is read`, 'UNSUPPORTED');

  let at = HEADER;
  return Array.from({ length: count }, (): Subgrid => {
    need(at + HEADER);
    if (textAt(view, at) !== 'SUB_NAME') throw refuse('is damaged: a subgrid has no header');
    const [south, north, east, west, latStep, lonStep] = [4, 5, 6, 7, 8, 9].map(
      (record) => view.getFloat64(at + record * RECORD + 8, isLittle) / 3600,
    );
    const [rows, columns] = [
      Math.round((north - south) / latStep) + 1,
      Math.round((west - east) / lonStep) + 1,
    ];
    const nodes = view.getUint32(at + 10 * RECORD + 8, isLittle);
    if (nodes !== rows * columns)
      throw refuse(`is damaged: a subgrid of ${rows} by ${columns} has ${nodes} nodes`);
    const first = at + HEADER;
    need((at = first + nodes * RECORD));
    function fill(to: Float32Array): void {
      for (let i = 0; i < nodes; i++) {
        const mirrored = 2 * (i + columns - 1 - 2 * (i % columns));
        to[mirrored] = view.getFloat32(first + i * RECORD, isLittle);
        to[mirrored + 1] = -view.getFloat32(first + i * RECORD + 4, isLittle);
      }
    }
    return { south, west: -west, latStep, lonStep, rows, columns, fill };
  });
}
