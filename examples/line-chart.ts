// Line charts side by side, as SVG. The first and last ticks of an axis are its ends.
interface Axis {
  readonly title: string;
  readonly ticks: readonly number[];
}

export interface Line {
  readonly name: string;
  readonly colour: string;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly mark?: { x: number; y: number; text: string } | undefined;
}

interface Panel {
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly Line[];
}

const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [440, 50, 415, 70, 320];

function scale({ ticks }: Axis, from: number, to: number): (value: number) => number {
  const step = (to - from) / (ticks[ticks.length - 1] - ticks[0]);
  return (value) => Number((from + (value - ticks[0]) * step).toFixed(1));
}

const text = (
  x: number,
  y: number,
  words: string | number,
  anchor = 'start',
  fill = '#222',
): string => `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;

function panel({ x, y, lines }: Panel): string[] {
  const [across, up] = [scale(x, LEFT, RIGHT), scale(y, BOTTOM, TOP)];
  return [
    text(LEFT - 25, TOP - 16, y.title),
    text((LEFT + RIGHT) / 2, BOTTOM + 40, x.title, 'middle'),
    ...x.ticks.map((tick) => text(across(tick), BOTTOM + 19, tick, 'middle')),
    ...y.ticks.flatMap((tick) => [
      `<path d="M${LEFT} ${up(tick)}H${RIGHT}" stroke="#ddd"/>`,
      text(LEFT - 8, up(tick) + 4, tick, 'end'),
    ]),
    ...lines.flatMap(({ name, colour, xs, ys, mark }, row) => {
      const stroke = `fill="none" stroke="${colour}" stroke-width="2"`;
      const legend = BOTTOM + 66 + 18 * row;
      return [
        `<polyline points="${xs.map((at, i) => `${across(at)},${up(ys[i])}`).join(' ')}" ${stroke}/>`,
        `<path d="M${LEFT} ${legend - 4}h22" ${stroke}/>`,
        text(LEFT + 30, legend, name),
        ...(mark
          ? [
              `<circle cx="${across(mark.x)}" cy="${up(mark.y)}" r="4" fill="${colour}"/>`,
              text(across(mark.x), up(mark.y) + 19, mark.text, 'end', colour),
            ]
          : []),
      ];
    }),
  ];
}

export function chart(title: string, panels: readonly Panel[]): string {
  const width = WIDTH * panels.length;
  const height = BOTTOM + 66 + 18 * Math.max(...panels.map(({ lines }) => lines.length));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g font-size="15" font-weight="bold">${text(LEFT - 25, 26, title)}</g>`,
    ...panels.flatMap((each, i) => [
      `<g transform="translate(${WIDTH * i})">`,
      ...panel(each),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
