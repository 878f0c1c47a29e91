// Code that reads and makes each common kind of record with its names written out. V8 is slow at
// fields whose names are data: 60 ns an object through ecefToGeodetic and back, against 7.

const KINDS: Readonly<Record<string, readonly string[]>> = {
  ecef: ['x', 'y', 'z'],
  latLon: ['lat', 'lon'],
  geodetic: ['lat', 'lon', 'height'],
  nVector: ['nx', 'ny', 'nz'],
  nVectorPosition: ['nx', 'ny', 'nz', 'height'],
  ecefVelocity: ['vx', 'vy', 'vz'],
  state: ['x', 'y', 'z', 'vx', 'vy', 'vz'],
  timedEcef: ['x', 'y', 'z', 'time'],
  timedState: ['x', 'y', 'z', 'vx', 'vy', 'vz', 'time'],
  aboveSea: ['lat', 'lon', 'elevation'],
  grid: ['easting', 'northing'],
  gridWithHeight: ['easting', 'northing', 'height'],
  utm: ['zone', 'hemisphere', 'easting', 'northing'],
  enu: ['east', 'north', 'up'],
  ned: ['north', 'east', 'down'],
  aer: ['azimuth', 'elevation', 'range'],
  body: ['forward', 'right', 'down'],
  attitude: ['heading', 'pitch', 'roll'],
  travel: ['course', 'distance'],
  quaternion: ['x', 'y', 'z', 'w'],
};

function accessFor(kind: string, names: readonly string[]): string {
  const each = (code: (name: string, i: number) => string, between = '\n'): string =>
    names.map(code).join(between);
  const place = (i: number, spacing: string): string =>
    i === 0 ? 'at' : `at + ${spacing ? `${i === 1 ? '' : `${i} * `}${spacing}` : i}`;
  const store = (otherwise: string, spacing: string): string => `
    const { ${each((name) => (name === 'height' ? 'height = plainHeight(item)' : name), ', ')} } = item;
    if (${each((name) => `typeof ${name} !== 'number'`, ' || ')}) ${otherwise};
    ${each((name, i) => `to[${place(i, spacing)}] = ${name};`)}`;
  const record = `{ ${each((name, i) => `${name}: from[${place(i, '')}]`, ', ')} }`;
  const Maker = `${kind[0].toUpperCase()}${kind.slice(1)}Maker`;
  return `const ${Maker} = plainMaker(function (from, at, spacing) {
    ${each((name, i) => `this.${name} = from[${place(i, 'spacing')}];`)}
  });

  export const ${kind}Access: RecordAccess = {
    read(item, to, at) {
      ${each((name, i) => `to[${place(i, '')}] = item.${name};`)}
    },
    take(item, to, at) {${store('return false', '')}
      return true;
    },
    takeAll(list, i, end, to, at, spacing) {
      for (at += i; i < end; i++, at++) {
        const item = list[i] as PlainObject | null;
        if (typeof item !== 'object' || item === null) break;${store('break', 'spacing')}
      }
      return i;
    },
    make: (from, at) => (${record}),
    makeAll(list, i, end, from, at, spacing) {
      for (at += i; i < end; i++, at++) list[i] = new ${Maker}(from, at, spacing);
    },
  };\n`;
}

const PREAMBLE = `// Written by \`npm run generate\` from scripts/record-access.ts.

export type PlainObject = Readonly<Record<string, unknown>>;

/** In the \`All\` forms, field f of row i is at \`at + f × pitch + i\`. */
export interface RecordAccess {
  /** The fields as they are. */
  read(item: PlainObject, to: unknown[], at: number): void;
  /** False unless every field is a number. */
  take(item: PlainObject, to: Float64Array, at: number): boolean;
  /** Stops at the first item that \`take\` would not, and returns its index. */
  takeAll(
    list: readonly unknown[],
    first: number,
    end: number,
    to: Float64Array,
    at: number,
    pitch: number,
  ): number;
  make(from: Float64Array, at: number): object;
  makeAll(
    list: unknown[],
    first: number,
    end: number,
    from: Float64Array,
    at: number,
    pitch: number,
  ): void;
}

type Place = [from: Float64Array, at: number, pitch: number];

/**
 * A constructor of plain objects. Once V8 has seen a literal's objects outlive a collection, it
 * makes them all in the old generation, at three times the cost. It never does so for these.
 */
function plainMaker(fill: (this: Record<string, number>, ...place: Place) => void): new (...place: Place) => object {
  fill.prototype = Object.prototype;
  return fill as never;
}

/** Whether the program has been warned of a height under another key. */
export const otherHeights = { isReported: false };

/** The height of a record that has none: 0, unless another key must be looked at first. */
export function plainHeight(item: PlainObject): 0 | undefined {
  const other = item.h ?? item.alt ?? item.altitude ?? item.ele ?? item.elevation;
  return other === undefined || otherHeights.isReported ? 0 : undefined;
}
`;

export const recordAccess = (): string =>
  [PREAMBLE, ...Object.entries(KINDS).map(([kind, names]) => accessFor(kind, names))].join('\n');
