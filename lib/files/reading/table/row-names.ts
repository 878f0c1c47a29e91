// R writes each row's name before it, and gives that column no name in the header.
import { TableError, type ReadSettings } from '../../text/settings.js';
import { oneFieldEach } from '../evidence.js';
import { fits, type Heading } from './header.js';
import type { Row, Sample } from './top-of-table.js';

const ROWS_TO_JUDGE_BY = 20;

/** The heading moved a field to the right, if every row has a name before the header's columns. */
export async function withRowNames(
  sample: Sample,
  heading: Heading,
  settings: ReadSettings,
): Promise<Heading> {
  const { row, names } = heading;
  if (!names) return heading;
  // One name shows no delimiter.
  const delimiter = names.length === 1 ? (settings.delimiter ?? ' ') : row.delimiter;
  const isWider = ({ cells }: Row): boolean =>
    cells.length === names.length + 1 && cells[names.length] !== '';
  const firstRows = (most: number): Promise<Row[]> =>
    sample.firstRows(row.after, delimiter, most).catch((error: unknown) => {
      if (delimiter === row.delimiter || sample.hasFailed) throw error;
      return [];
    });
  if (!(await firstRows(1)).some(isWider)) return heading;
  const rows = await firstRows(ROWS_TO_JUDGE_BY);
  const moved = {
    ...heading,
    row: { ...row, delimiter },
    fields: oneFieldEach(names.length).map((field) => field + 1),
  };
  if (
    heading.fields.at(-1) !== names.length ||
    !rows.every(isWider) ||
    !rows.some((one) => fits(moved, one))
  )
    return heading;

  const firsts = rows.map(({ cells }) => cells[0]);
  const quoted = rows.every(({ raw }) => raw.startsWith('"')) && row.raw.startsWith('"');
  const counted = rows.length > 1 && firsts.every((cell, i) => cell === String(i + 1));
  if (quoted || counted || (names.length === 1 && settings.delimiter === ' ')) return moved;
  const rising =
    rows.length > 1 &&
    firsts.every((cell, i) => /^[1-9]\d*$/.test(cell) && !(Number(cell) <= Number(firsts[i - 1])));
  if (!rising || names.length > 1) return heading;
  const flag = settings.nameOfSetting('delimiter');
  throw new TableError(
    `The first number of each row could be its name or its degrees: give ${flag} as space for a name, or as comma for degrees and minutes`,
  );
}
