import { checkNumber, checkRecord, refuseUnknown } from '../../runtime/index.js';

/** In degrees from Greenwich. Across longitude 180, `west` is the greater. */
export interface Area {
  south: number;
  west: number;
  north: number;
  east: number;
}

export const WORLD: Area = { south: -90, west: -180, north: 90, east: 180 };

export function checkArea(name: string, given: unknown): Area {
  const area = checkRecord(name, given);
  refuseUnknown(`each name in ${name}`, area, Object.keys(WORLD));
  const degrees = (key: string, least: number, most: number): number =>
    checkNumber(`${name}.${key}`, area[key], least, most, `degrees from ${least} to ${most}`);
  const south = degrees('south', -90, 90);
  return {
    south,
    west: degrees('west', -180, 180),
    north: degrees('north', south, 90),
    east: degrees('east', -180, 180),
  };
}

export function readArea(text: string): Area | undefined {
  if (!text) return undefined;
  const [south, west, north, east] = text.split(',');
  return { south: Number(south), west: Number(west), north: Number(north), east: Number(east) };
}

const widthOf = ({ west, east }: Area): number => east - west + (east < west ? 360 : 0);

/** In proportion to its size on the ground. Even a point has some. */
export const sizeOf = (area: Area): number =>
  (widthOf(area) + 1e-9) *
  (Math.sin((area.north * Math.PI) / 180) - Math.sin((area.south * Math.PI) / 180) + 1e-9);

/** Where they meet in two pieces, the wider. */
export function overlap(a: Area, b: Area): Area | undefined {
  const south = Math.max(a.south, b.south);
  const north = Math.min(a.north, b.north);
  if (south > north) return undefined;
  const [narrow, wide] = widthOf(a) < widthOf(b) ? [a, b] : [b, a];
  if (widthOf(wide) === 360) return { south, west: narrow.west, north, east: narrow.east };
  // Each starts this far east of the other's start.
  const [lead, lag] = [(a.west - b.west + 360) % 360, (b.west - a.west + 360) % 360];
  const [inB, inA] = [
    Math.min(widthOf(a), widthOf(b) - lead),
    Math.min(widthOf(b), widthOf(a) - lag),
  ];
  if (inB < 0 && inA < 0) return undefined;
  const [inner, outer, width] = inB >= inA ? [a, b, inB] : [b, a, inA];
  return { south, west: inner.west, north, east: width < widthOf(inner) ? outer.east : inner.east };
}

/** Where positions in both are likely to lie: if they do not meet, in the smaller. */
export const commonArea = (a = WORLD, b = WORLD): Area =>
  overlap(a, b) ?? (sizeOf(a) < sizeOf(b) ? a : b);
