// The README's chart: points a second, for the best back end, TypeScript and each peer.
import { figure, type Table } from '../support/report.js';
import { element, GREY, OURS, picture, text } from './svg.js';

const [WIDTH, LEFT, LONGEST, TOP, PITCH] = [760, 210, 370, 72, 24];

function length(metres: number): string {
  const units = [
    [1e-6, 1e9, 'nm'],
    [1e-3, 1e6, 'µm'],
    [1, 1e3, 'mm'],
    [Infinity, 1, 'm'],
  ] as const;
  const [, scale, unit] = units.find(([below]) => metres < below) ?? units[3];
  return `${Number((metres * scale).toPrecision(2))} ${unit}`;
}

export function speedBars({ rows }: Table, machine: string): string {
  const [best] = rows[0].name.split(',');
  const bars = rows
    .filter(({ name }) => name.startsWith(best) || !/^pelorus(?! typescript)/.test(name))
    .sort((a, b) => a.ns - b.ns);
  const parts = bars.flatMap(({ name, ns, error = NaN }, i) => {
    const [y, width] = [TOP + PITCH * i, (LONGEST * bars[0].ns) / ns];
    const fill = name.startsWith('pelorus') ? OURS : GREY;
    return [
      text(LEFT - 8, y, name, { 'text-anchor': 'end' }),
      element('rect', { x: LEFT, y: y - 8, width, height: 16, fill }),
      text(LEFT + width + 6, y, figure(1000 / ns)),
      text(WIDTH - 16, y, length(error), { 'text-anchor': 'end', fill: GREY }),
    ];
  });
  return picture(WIDTH, TOP + PITCH * bars.length, [
    text(16, 20, 'ECEF to geodetic: million points a second on one core', { 'font-size': 16 }),
    text(16, 42, `4,096 points a call. ${machine}`, { fill: GREY }),
    text(WIDTH - 16, 42, 'Largest error', { 'text-anchor': 'end', fill: GREY }),
    ...parts,
  ]);
}
