// The positions on a graticule, with north up and true shapes at their middle latitude.
import { roundStep, tidy } from '../../lib/apps/plots/svg.js';

export interface Places {
  readonly lat: number[];
  readonly lon: number[];
  /** Neighbours that share one are joined by a line. */
  readonly segments: (string | undefined)[];
}

const MARGIN = 1.2;
/** In degrees: what is shown round one position, and round several in one place. */
const [LONE_SPAN, LEAST_SPAN] = [40, 1e-4];
/** In CSS pixels: the room that each line of the graticule needs for its label. */
const [ROW_HEIGHT, COLUMN_WIDTH] = [50, 90];

function extentOf(values: number[]): { middle: number; span: number } {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  return { middle: (least + most) / 2, span: most - least };
}

export function plot(canvas: HTMLCanvasElement, { lat, lon: given, segments }: Places): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  if (width === 0) return;
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  // A track across longitude 180 is in one piece when longitudes run from 0 to 360.
  const turned = given.map((x) => (x < 0 ? x + 360 : x));
  const lon = extentOf(turned).span < Math.min(180, extentOf(given).span - 1) ? turned : given;
  const [north, east] = [lat, lon].map(extentOf);
  const squeeze = Math.max(0.05, Math.cos((north.middle * Math.PI) / 180));
  const least = lat.length === 1 ? LONE_SPAN : LEAST_SPAN;
  const span = MARGIN * Math.max(least, north.span, (east.span * squeeze * height) / width);
  const xOf = (x: number): number => width / 2 + ((x - east.middle) * squeeze * height) / span;
  const yOf = (y: number): number => height / 2 - ((y - north.middle) * height) / span;

  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = '12px system-ui, sans-serif';
  [pen.strokeStyle, pen.fillStyle] = ['#8884', getComputedStyle(document.body).color];
  const step = roundStep(span, height / ROW_HEIGHT);
  for (let y = step * Math.ceil((north.middle - span / 2) / step); yOf(y) > 0; y += step) {
    if (Math.abs(y) > 90) continue;
    pen.strokeRect(-1, yOf(y), width + 2, 0);
    // The foot is for the longitudes.
    if (yOf(y) > 16 && yOf(y) < height - 16)
      pen.fillText(`${+tidy(y, 9).toFixed(7)}°`, 4, yOf(y) - 4);
  }
  const reach = Math.min(180, (span * width) / height / squeeze / 2);
  const across = roundStep(2 * reach, (xOf(reach) - xOf(-reach)) / COLUMN_WIDTH);
  for (
    let x = across * Math.ceil((east.middle - reach) / across);
    x <= east.middle + reach;
    x += across
  ) {
    pen.strokeRect(xOf(x), -1, 0, height + 2);
    const label = `${+(x - 360 * Math.round(x / 360)).toFixed(7)}°`;
    if (xOf(x) + 4 + pen.measureText(label).width < width)
      pen.fillText(label, xOf(x) + 4, height - 5);
  }

  pen.strokeStyle = pen.fillStyle = getComputedStyle(canvas).color;
  pen.lineWidth = 1.5;
  const dot = lat.length > 2000 ? 2 : 6;
  const isJoined = (i: number): boolean =>
    segments[i] !== undefined &&
    segments[i] === segments[i - 1] &&
    Math.abs(lon[i] - lon[i - 1]) < 180;
  lat.forEach((_, i) => {
    const [x, y] = [xOf(lon[i]), yOf(lat[i])];
    if (isJoined(i)) return pen.lineTo(x, y);
    pen.moveTo(x, y);
    if (!isJoined(i + 1)) pen.fillRect(x - dot / 2, y - dot / 2, dot, dot);
  });
  pen.stroke();
}
