// Error against time for each way to latitude, longitude and height, after Nilsson's Figure 1.
import type { TextTable } from '../support/report.js';
import { element, GREY, OURS, picture, text, THEIRS } from './svg.js';

const [WIDTH, HEIGHT] = [760, 560];
const [LEFT, RIGHT, TOP, BOTTOM] = [76, 740, 70, 505];
const [FINEST, COARSEST] = [-10, 5];
const [LINE, LETTER] = [13, 6.2];

interface Point {
  readonly label: string;
  readonly colour: string;
  readonly x: number;
  readonly y: number;
}

/** Each label goes beside its point, or as near as leaves the others and every point clear. */
function labels(points: readonly Point[]): string[] {
  const taken = points.map(({ x, y }) => ({ from: x - 4, to: x + 4, y }));
  return points.flatMap(({ label, colour, x, y }) => {
    const width = LETTER * label.length;
    const places = [0, -1, 1, -2, 2, -3, 3, -4, -5, -6].flatMap((lines) =>
      [x + 9, x - 9 - width].map((from) => ({ from, to: from + width, y: y + LINE * lines })),
    );
    const isFree = ({ from, to, y }: (typeof places)[number]): boolean =>
      from > LEFT &&
      to < RIGHT &&
      y < BOTTOM - LINE / 2 &&
      taken.every((box) => box.to < from || box.from > to || Math.abs(box.y - y) >= LINE - 1);
    const place = places.find(isFree) ?? places[0];
    taken.push(place);
    const [near, anchor] = place.from > x ? [place.from, 'start'] : [place.to, 'end'];
    return [
      element('line', { x1: x, y1: y, x2: near, y2: place.y, stroke: colour, opacity: 0.4 }),
      text(near, place.y, label, { fill: colour, 'font-size': 11, 'text-anchor': anchor }),
    ];
  });
}

export function errorAgainstTime({ body }: TextTable, machine: string): string {
  const rows = body.filter(([name]) => !name.includes('n-vector'));
  const slowest = Math.ceil(1.15 * Math.max(...rows.map((row) => Number(row[1]))));
  const xOf = (ns: number): number => LEFT + ((RIGHT - LEFT) * ns) / slowest;
  const yOf = (power: number): number =>
    BOTTOM - ((BOTTOM - TOP) * (power - FINEST)) / (COARSEST - FINEST);
  const points = rows.map(([label, ns, , error]) => ({
    label,
    colour: label.startsWith('pelorus') ? OURS : label.startsWith('Nilsson') ? THEIRS : GREY,
    x: xOf(Number(ns)),
    y: yOf(Math.log10(Number(error))),
  }));

  const rule = { stroke: '#e4e7ea' };
  const errors = ['1 nm', '1 µm', '1 mm', '1 m', '1 km'].flatMap((label, i) => {
    const y = yOf(3 * i - 9);
    return [
      element('line', { x1: LEFT, y1: y, x2: RIGHT, y2: y, ...rule }),
      text(LEFT - 8, y, label, { 'text-anchor': 'end' }),
    ];
  });
  const step = Math.ceil(slowest / 12);
  const times = Array.from({ length: slowest / step + 1 }, (_, i) => i * step).flatMap((ns) => [
    element('line', { x1: xOf(ns), y1: TOP, x2: xOf(ns), y2: BOTTOM, ...rule }),
    text(xOf(ns), BOTTOM + 14, String(ns), { 'text-anchor': 'middle' }),
  ]);
  return picture(WIDTH, HEIGHT, [
    text(16, 20, 'Largest error against time, from −5 to 100 km', { 'font-size': 16 }),
    text(16, 42, `All vectorised, in C++. ${machine}`, { fill: GREY }),
    ...errors,
    ...times,
    text((LEFT + RIGHT) / 2, HEIGHT - 18, 'Nanoseconds a point', { 'text-anchor': 'middle' }),
    ...labels(points),
    ...points.map(({ x, y, colour }) => element('circle', { cx: x, cy: y, r: 4, fill: colour })),
  ]);
}
