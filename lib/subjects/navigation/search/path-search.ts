// The twin of native/kernels/search/path.h.
import { LATITUDE, LENGTH, LONGITUDE, NUMBER, withScratch } from '../../../runtime/index.js';
import type { Formula } from '../../../runtime/index.js';
import { nearestPointOfLeg } from '../sphere/along-leg.js';
import type { Surface } from '../surface.js';
import { squaredChordToArc } from './arcs.js';
import { LEG_TIE, PATH_PARAMETERS } from './parameters.js';
import { LEG, NODE, type PathTable } from './path-table.js';
import { Vector } from './vectors.js';

export interface PathQuery extends PathTable, Surface {}

class LegSearch {
  private readonly point = new Vector();
  private readonly lat = new Float64Array(1);
  private readonly lon = new Float64Array(1);
  /** Of the best leg so far. */
  private chord = 0.5;
  private index = 0.5;
  private at = 0;

  /** The place in the table of the first of the nearest legs. */
  find(path: PathQuery, row: readonly number[]): number {
    [this.lat[0], this.lon[0]] = row;
    this.point.moveTo(this.lat, this.lon, 0, path.unit);
    this.chord = this.index = Infinity;
    this.descend(path, 0, 0, path.legs);
    return this.at;
  }

  private prefers(chord: number, index: number): boolean {
    return chord < this.chord + (index < this.index ? LEG_TIE : -LEG_TIE);
  }

  private gapTo(doubles: Float64Array, at: number): number {
    const chord = Math.sqrt(squaredChordToArc(this.point, doubles, at + NODE.arc));
    return Math.max(chord - doubles[at + NODE.radius], 0);
  }

  private descend(path: PathQuery, node: number, first: number, end: number): void {
    const { doubles } = path;
    const second = doubles[node * NODE.width + NODE.second] | 0;
    const middle = doubles[node * NODE.width + NODE.middle] | 0;
    if (second === 0) return this.scan(path, first, middle === 1 ? first + 1 : end);
    const toFirst = this.gapTo(doubles, (node + 1) * NODE.width);
    const toSecond = this.gapTo(doubles, second * NODE.width);
    const inFirst = doubles[(node + 1) * NODE.width + NODE.lowest];
    const inSecond = doubles[second * NODE.width + NODE.lowest];
    const secondLeads = toSecond < toFirst + (inSecond < inFirst ? LEG_TIE : -LEG_TIE);
    if (!secondLeads && this.prefers(toFirst, inFirst)) this.descend(path, node + 1, first, middle);
    if (this.prefers(toSecond, inSecond)) this.descend(path, second, middle, end);
    if (secondLeads && this.prefers(toFirst, inFirst)) this.descend(path, node + 1, first, middle);
  }

  private scan({ doubles, nodes }: PathQuery, first: number, end: number): void {
    for (let i = first; i < end; i++) {
      const at = nodes * NODE.width + i * LEG.width;
      const chord = Math.sqrt(squaredChordToArc(this.point, doubles, at + LEG.arc));
      if (!this.prefers(chord, doubles[at + LEG.index])) continue;
      this.chord = Math.min(chord, this.chord);
      this.index = doubles[at + LEG.index];
      this.at = at;
    }
  }
}

const nearestPointOfPath: Formula<PathQuery> = withScratch(
  { search: LegSearch },
  ({ search }, point, path) => {
    if (path.legs === 0) return null;
    const { doubles } = path;
    const at = search.find(path, point);
    const row = [point[0], point[1]];
    for (let f = 0; f < 4; f++) row.push(doubles[at + LEG.ends + f]);
    const found = nearestPointOfLeg(row, path) as number[] | null;
    if (!found) return null;
    return [
      found[0],
      found[1],
      found[2],
      path.radius * doubles[at + LEG.start] + found[3],
      doubles[at + LEG.index],
    ];
  },
);

/** The members of a declaration. */
export const NEAREST_ON_PATH = {
  outputs: { lat: LATITUDE, lon: LONGITUDE, distance: LENGTH, alongTrack: LENGTH, leg: NUMBER },
  kernel: { name: 'search.nearestOnPath', struct: PATH_PARAMETERS },
  formula: nearestPointOfPath,
  partial: true,
} as const;
