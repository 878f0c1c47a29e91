// Written by `npm run generate` from scripts/record-access.ts.

export type PlainObject = Readonly<Record<string, unknown>>;

/** In the `All` forms, field f of row i is at `at + f × pitch + i`. */
export interface RecordAccess {
  /** The fields as they are. */
  read(item: PlainObject, to: unknown[], at: number): void;
  /** False unless every field is a number. */
  take(item: PlainObject, to: Float64Array, at: number): boolean;
  /** Stops at the first item that `take` would not, and returns its index. */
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
function plainMaker(
  fill: (this: Record<string, number>, ...place: Place) => void,
): new (...place: Place) => object {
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

const EcefMaker = plainMaker(function (from, at, spacing) {
  this.x = from[at];
  this.y = from[at + spacing];
  this.z = from[at + 2 * spacing];
});

export const ecefAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.x;
    to[at + 1] = item.y;
    to[at + 2] = item.z;
  },
  take(item, to, at) {
    const { x, y, z } = item;
    if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') return false;
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { x, y, z } = item;
      if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') break;
      to[at] = x;
      to[at + spacing] = y;
      to[at + 2 * spacing] = z;
    }
    return i;
  },
  make: (from, at) => ({ x: from[at], y: from[at + 1], z: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new EcefMaker(from, at, spacing);
  },
};

const LatLonMaker = plainMaker(function (from, at, spacing) {
  this.lat = from[at];
  this.lon = from[at + spacing];
});

export const latLonAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.lat;
    to[at + 1] = item.lon;
  },
  take(item, to, at) {
    const { lat, lon } = item;
    if (typeof lat !== 'number' || typeof lon !== 'number') return false;
    to[at] = lat;
    to[at + 1] = lon;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { lat, lon } = item;
      if (typeof lat !== 'number' || typeof lon !== 'number') break;
      to[at] = lat;
      to[at + spacing] = lon;
    }
    return i;
  },
  make: (from, at) => ({ lat: from[at], lon: from[at + 1] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new LatLonMaker(from, at, spacing);
  },
};

const GeodeticMaker = plainMaker(function (from, at, spacing) {
  this.lat = from[at];
  this.lon = from[at + spacing];
  this.height = from[at + 2 * spacing];
});

export const geodeticAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.lat;
    to[at + 1] = item.lon;
    to[at + 2] = item.height;
  },
  take(item, to, at) {
    const { lat, lon, height = plainHeight(item) } = item;
    if (typeof lat !== 'number' || typeof lon !== 'number' || typeof height !== 'number')
      return false;
    to[at] = lat;
    to[at + 1] = lon;
    to[at + 2] = height;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { lat, lon, height = plainHeight(item) } = item;
      if (typeof lat !== 'number' || typeof lon !== 'number' || typeof height !== 'number') break;
      to[at] = lat;
      to[at + spacing] = lon;
      to[at + 2 * spacing] = height;
    }
    return i;
  },
  make: (from, at) => ({ lat: from[at], lon: from[at + 1], height: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new GeodeticMaker(from, at, spacing);
  },
};

const NVectorMaker = plainMaker(function (from, at, spacing) {
  this.nx = from[at];
  this.ny = from[at + spacing];
  this.nz = from[at + 2 * spacing];
});

export const nVectorAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.nx;
    to[at + 1] = item.ny;
    to[at + 2] = item.nz;
  },
  take(item, to, at) {
    const { nx, ny, nz } = item;
    if (typeof nx !== 'number' || typeof ny !== 'number' || typeof nz !== 'number') return false;
    to[at] = nx;
    to[at + 1] = ny;
    to[at + 2] = nz;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { nx, ny, nz } = item;
      if (typeof nx !== 'number' || typeof ny !== 'number' || typeof nz !== 'number') break;
      to[at] = nx;
      to[at + spacing] = ny;
      to[at + 2 * spacing] = nz;
    }
    return i;
  },
  make: (from, at) => ({ nx: from[at], ny: from[at + 1], nz: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new NVectorMaker(from, at, spacing);
  },
};

const NVectorPositionMaker = plainMaker(function (from, at, spacing) {
  this.nx = from[at];
  this.ny = from[at + spacing];
  this.nz = from[at + 2 * spacing];
  this.height = from[at + 3 * spacing];
});

export const nVectorPositionAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.nx;
    to[at + 1] = item.ny;
    to[at + 2] = item.nz;
    to[at + 3] = item.height;
  },
  take(item, to, at) {
    const { nx, ny, nz, height = plainHeight(item) } = item;
    if (
      typeof nx !== 'number' ||
      typeof ny !== 'number' ||
      typeof nz !== 'number' ||
      typeof height !== 'number'
    )
      return false;
    to[at] = nx;
    to[at + 1] = ny;
    to[at + 2] = nz;
    to[at + 3] = height;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { nx, ny, nz, height = plainHeight(item) } = item;
      if (
        typeof nx !== 'number' ||
        typeof ny !== 'number' ||
        typeof nz !== 'number' ||
        typeof height !== 'number'
      )
        break;
      to[at] = nx;
      to[at + spacing] = ny;
      to[at + 2 * spacing] = nz;
      to[at + 3 * spacing] = height;
    }
    return i;
  },
  make: (from, at) => ({ nx: from[at], ny: from[at + 1], nz: from[at + 2], height: from[at + 3] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new NVectorPositionMaker(from, at, spacing);
  },
};

const EcefVelocityMaker = plainMaker(function (from, at, spacing) {
  this.vx = from[at];
  this.vy = from[at + spacing];
  this.vz = from[at + 2 * spacing];
});

export const ecefVelocityAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.vx;
    to[at + 1] = item.vy;
    to[at + 2] = item.vz;
  },
  take(item, to, at) {
    const { vx, vy, vz } = item;
    if (typeof vx !== 'number' || typeof vy !== 'number' || typeof vz !== 'number') return false;
    to[at] = vx;
    to[at + 1] = vy;
    to[at + 2] = vz;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { vx, vy, vz } = item;
      if (typeof vx !== 'number' || typeof vy !== 'number' || typeof vz !== 'number') break;
      to[at] = vx;
      to[at + spacing] = vy;
      to[at + 2 * spacing] = vz;
    }
    return i;
  },
  make: (from, at) => ({ vx: from[at], vy: from[at + 1], vz: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new EcefVelocityMaker(from, at, spacing);
  },
};

const StateMaker = plainMaker(function (from, at, spacing) {
  this.x = from[at];
  this.y = from[at + spacing];
  this.z = from[at + 2 * spacing];
  this.vx = from[at + 3 * spacing];
  this.vy = from[at + 4 * spacing];
  this.vz = from[at + 5 * spacing];
});

export const stateAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.x;
    to[at + 1] = item.y;
    to[at + 2] = item.z;
    to[at + 3] = item.vx;
    to[at + 4] = item.vy;
    to[at + 5] = item.vz;
  },
  take(item, to, at) {
    const { x, y, z, vx, vy, vz } = item;
    if (
      typeof x !== 'number' ||
      typeof y !== 'number' ||
      typeof z !== 'number' ||
      typeof vx !== 'number' ||
      typeof vy !== 'number' ||
      typeof vz !== 'number'
    )
      return false;
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
    to[at + 3] = vx;
    to[at + 4] = vy;
    to[at + 5] = vz;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { x, y, z, vx, vy, vz } = item;
      if (
        typeof x !== 'number' ||
        typeof y !== 'number' ||
        typeof z !== 'number' ||
        typeof vx !== 'number' ||
        typeof vy !== 'number' ||
        typeof vz !== 'number'
      )
        break;
      to[at] = x;
      to[at + spacing] = y;
      to[at + 2 * spacing] = z;
      to[at + 3 * spacing] = vx;
      to[at + 4 * spacing] = vy;
      to[at + 5 * spacing] = vz;
    }
    return i;
  },
  make: (from, at) => ({
    x: from[at],
    y: from[at + 1],
    z: from[at + 2],
    vx: from[at + 3],
    vy: from[at + 4],
    vz: from[at + 5],
  }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new StateMaker(from, at, spacing);
  },
};

const TimedEcefMaker = plainMaker(function (from, at, spacing) {
  this.x = from[at];
  this.y = from[at + spacing];
  this.z = from[at + 2 * spacing];
  this.time = from[at + 3 * spacing];
});

export const timedEcefAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.x;
    to[at + 1] = item.y;
    to[at + 2] = item.z;
    to[at + 3] = item.time;
  },
  take(item, to, at) {
    const { x, y, z, time } = item;
    if (
      typeof x !== 'number' ||
      typeof y !== 'number' ||
      typeof z !== 'number' ||
      typeof time !== 'number'
    )
      return false;
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
    to[at + 3] = time;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { x, y, z, time } = item;
      if (
        typeof x !== 'number' ||
        typeof y !== 'number' ||
        typeof z !== 'number' ||
        typeof time !== 'number'
      )
        break;
      to[at] = x;
      to[at + spacing] = y;
      to[at + 2 * spacing] = z;
      to[at + 3 * spacing] = time;
    }
    return i;
  },
  make: (from, at) => ({ x: from[at], y: from[at + 1], z: from[at + 2], time: from[at + 3] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new TimedEcefMaker(from, at, spacing);
  },
};

const TimedStateMaker = plainMaker(function (from, at, spacing) {
  this.x = from[at];
  this.y = from[at + spacing];
  this.z = from[at + 2 * spacing];
  this.vx = from[at + 3 * spacing];
  this.vy = from[at + 4 * spacing];
  this.vz = from[at + 5 * spacing];
  this.time = from[at + 6 * spacing];
});

export const timedStateAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.x;
    to[at + 1] = item.y;
    to[at + 2] = item.z;
    to[at + 3] = item.vx;
    to[at + 4] = item.vy;
    to[at + 5] = item.vz;
    to[at + 6] = item.time;
  },
  take(item, to, at) {
    const { x, y, z, vx, vy, vz, time } = item;
    if (
      typeof x !== 'number' ||
      typeof y !== 'number' ||
      typeof z !== 'number' ||
      typeof vx !== 'number' ||
      typeof vy !== 'number' ||
      typeof vz !== 'number' ||
      typeof time !== 'number'
    )
      return false;
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
    to[at + 3] = vx;
    to[at + 4] = vy;
    to[at + 5] = vz;
    to[at + 6] = time;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { x, y, z, vx, vy, vz, time } = item;
      if (
        typeof x !== 'number' ||
        typeof y !== 'number' ||
        typeof z !== 'number' ||
        typeof vx !== 'number' ||
        typeof vy !== 'number' ||
        typeof vz !== 'number' ||
        typeof time !== 'number'
      )
        break;
      to[at] = x;
      to[at + spacing] = y;
      to[at + 2 * spacing] = z;
      to[at + 3 * spacing] = vx;
      to[at + 4 * spacing] = vy;
      to[at + 5 * spacing] = vz;
      to[at + 6 * spacing] = time;
    }
    return i;
  },
  make: (from, at) => ({
    x: from[at],
    y: from[at + 1],
    z: from[at + 2],
    vx: from[at + 3],
    vy: from[at + 4],
    vz: from[at + 5],
    time: from[at + 6],
  }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new TimedStateMaker(from, at, spacing);
  },
};

const AboveSeaMaker = plainMaker(function (from, at, spacing) {
  this.lat = from[at];
  this.lon = from[at + spacing];
  this.elevation = from[at + 2 * spacing];
});

export const aboveSeaAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.lat;
    to[at + 1] = item.lon;
    to[at + 2] = item.elevation;
  },
  take(item, to, at) {
    const { lat, lon, elevation } = item;
    if (typeof lat !== 'number' || typeof lon !== 'number' || typeof elevation !== 'number')
      return false;
    to[at] = lat;
    to[at + 1] = lon;
    to[at + 2] = elevation;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { lat, lon, elevation } = item;
      if (typeof lat !== 'number' || typeof lon !== 'number' || typeof elevation !== 'number')
        break;
      to[at] = lat;
      to[at + spacing] = lon;
      to[at + 2 * spacing] = elevation;
    }
    return i;
  },
  make: (from, at) => ({ lat: from[at], lon: from[at + 1], elevation: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new AboveSeaMaker(from, at, spacing);
  },
};

const GridMaker = plainMaker(function (from, at, spacing) {
  this.easting = from[at];
  this.northing = from[at + spacing];
});

export const gridAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.easting;
    to[at + 1] = item.northing;
  },
  take(item, to, at) {
    const { easting, northing } = item;
    if (typeof easting !== 'number' || typeof northing !== 'number') return false;
    to[at] = easting;
    to[at + 1] = northing;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { easting, northing } = item;
      if (typeof easting !== 'number' || typeof northing !== 'number') break;
      to[at] = easting;
      to[at + spacing] = northing;
    }
    return i;
  },
  make: (from, at) => ({ easting: from[at], northing: from[at + 1] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new GridMaker(from, at, spacing);
  },
};

const GridWithHeightMaker = plainMaker(function (from, at, spacing) {
  this.easting = from[at];
  this.northing = from[at + spacing];
  this.height = from[at + 2 * spacing];
});

export const gridWithHeightAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.easting;
    to[at + 1] = item.northing;
    to[at + 2] = item.height;
  },
  take(item, to, at) {
    const { easting, northing, height = plainHeight(item) } = item;
    if (typeof easting !== 'number' || typeof northing !== 'number' || typeof height !== 'number')
      return false;
    to[at] = easting;
    to[at + 1] = northing;
    to[at + 2] = height;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { easting, northing, height = plainHeight(item) } = item;
      if (typeof easting !== 'number' || typeof northing !== 'number' || typeof height !== 'number')
        break;
      to[at] = easting;
      to[at + spacing] = northing;
      to[at + 2 * spacing] = height;
    }
    return i;
  },
  make: (from, at) => ({ easting: from[at], northing: from[at + 1], height: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new GridWithHeightMaker(from, at, spacing);
  },
};

const UtmMaker = plainMaker(function (from, at, spacing) {
  this.zone = from[at];
  this.hemisphere = from[at + spacing];
  this.easting = from[at + 2 * spacing];
  this.northing = from[at + 3 * spacing];
});

export const utmAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.zone;
    to[at + 1] = item.hemisphere;
    to[at + 2] = item.easting;
    to[at + 3] = item.northing;
  },
  take(item, to, at) {
    const { zone, hemisphere, easting, northing } = item;
    if (
      typeof zone !== 'number' ||
      typeof hemisphere !== 'number' ||
      typeof easting !== 'number' ||
      typeof northing !== 'number'
    )
      return false;
    to[at] = zone;
    to[at + 1] = hemisphere;
    to[at + 2] = easting;
    to[at + 3] = northing;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { zone, hemisphere, easting, northing } = item;
      if (
        typeof zone !== 'number' ||
        typeof hemisphere !== 'number' ||
        typeof easting !== 'number' ||
        typeof northing !== 'number'
      )
        break;
      to[at] = zone;
      to[at + spacing] = hemisphere;
      to[at + 2 * spacing] = easting;
      to[at + 3 * spacing] = northing;
    }
    return i;
  },
  make: (from, at) => ({
    zone: from[at],
    hemisphere: from[at + 1],
    easting: from[at + 2],
    northing: from[at + 3],
  }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new UtmMaker(from, at, spacing);
  },
};

const EnuMaker = plainMaker(function (from, at, spacing) {
  this.east = from[at];
  this.north = from[at + spacing];
  this.up = from[at + 2 * spacing];
});

export const enuAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.east;
    to[at + 1] = item.north;
    to[at + 2] = item.up;
  },
  take(item, to, at) {
    const { east, north, up } = item;
    if (typeof east !== 'number' || typeof north !== 'number' || typeof up !== 'number')
      return false;
    to[at] = east;
    to[at + 1] = north;
    to[at + 2] = up;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { east, north, up } = item;
      if (typeof east !== 'number' || typeof north !== 'number' || typeof up !== 'number') break;
      to[at] = east;
      to[at + spacing] = north;
      to[at + 2 * spacing] = up;
    }
    return i;
  },
  make: (from, at) => ({ east: from[at], north: from[at + 1], up: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new EnuMaker(from, at, spacing);
  },
};

const NedMaker = plainMaker(function (from, at, spacing) {
  this.north = from[at];
  this.east = from[at + spacing];
  this.down = from[at + 2 * spacing];
});

export const nedAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.north;
    to[at + 1] = item.east;
    to[at + 2] = item.down;
  },
  take(item, to, at) {
    const { north, east, down } = item;
    if (typeof north !== 'number' || typeof east !== 'number' || typeof down !== 'number')
      return false;
    to[at] = north;
    to[at + 1] = east;
    to[at + 2] = down;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { north, east, down } = item;
      if (typeof north !== 'number' || typeof east !== 'number' || typeof down !== 'number') break;
      to[at] = north;
      to[at + spacing] = east;
      to[at + 2 * spacing] = down;
    }
    return i;
  },
  make: (from, at) => ({ north: from[at], east: from[at + 1], down: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new NedMaker(from, at, spacing);
  },
};

const AerMaker = plainMaker(function (from, at, spacing) {
  this.azimuth = from[at];
  this.elevation = from[at + spacing];
  this.range = from[at + 2 * spacing];
});

export const aerAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.azimuth;
    to[at + 1] = item.elevation;
    to[at + 2] = item.range;
  },
  take(item, to, at) {
    const { azimuth, elevation, range } = item;
    if (typeof azimuth !== 'number' || typeof elevation !== 'number' || typeof range !== 'number')
      return false;
    to[at] = azimuth;
    to[at + 1] = elevation;
    to[at + 2] = range;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { azimuth, elevation, range } = item;
      if (typeof azimuth !== 'number' || typeof elevation !== 'number' || typeof range !== 'number')
        break;
      to[at] = azimuth;
      to[at + spacing] = elevation;
      to[at + 2 * spacing] = range;
    }
    return i;
  },
  make: (from, at) => ({ azimuth: from[at], elevation: from[at + 1], range: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new AerMaker(from, at, spacing);
  },
};

const BodyMaker = plainMaker(function (from, at, spacing) {
  this.forward = from[at];
  this.right = from[at + spacing];
  this.down = from[at + 2 * spacing];
});

export const bodyAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.forward;
    to[at + 1] = item.right;
    to[at + 2] = item.down;
  },
  take(item, to, at) {
    const { forward, right, down } = item;
    if (typeof forward !== 'number' || typeof right !== 'number' || typeof down !== 'number')
      return false;
    to[at] = forward;
    to[at + 1] = right;
    to[at + 2] = down;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { forward, right, down } = item;
      if (typeof forward !== 'number' || typeof right !== 'number' || typeof down !== 'number')
        break;
      to[at] = forward;
      to[at + spacing] = right;
      to[at + 2 * spacing] = down;
    }
    return i;
  },
  make: (from, at) => ({ forward: from[at], right: from[at + 1], down: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new BodyMaker(from, at, spacing);
  },
};

const AttitudeMaker = plainMaker(function (from, at, spacing) {
  this.heading = from[at];
  this.pitch = from[at + spacing];
  this.roll = from[at + 2 * spacing];
});

export const attitudeAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.heading;
    to[at + 1] = item.pitch;
    to[at + 2] = item.roll;
  },
  take(item, to, at) {
    const { heading, pitch, roll } = item;
    if (typeof heading !== 'number' || typeof pitch !== 'number' || typeof roll !== 'number')
      return false;
    to[at] = heading;
    to[at + 1] = pitch;
    to[at + 2] = roll;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { heading, pitch, roll } = item;
      if (typeof heading !== 'number' || typeof pitch !== 'number' || typeof roll !== 'number')
        break;
      to[at] = heading;
      to[at + spacing] = pitch;
      to[at + 2 * spacing] = roll;
    }
    return i;
  },
  make: (from, at) => ({ heading: from[at], pitch: from[at + 1], roll: from[at + 2] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new AttitudeMaker(from, at, spacing);
  },
};

const TravelMaker = plainMaker(function (from, at, spacing) {
  this.course = from[at];
  this.distance = from[at + spacing];
});

export const travelAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.course;
    to[at + 1] = item.distance;
  },
  take(item, to, at) {
    const { course, distance } = item;
    if (typeof course !== 'number' || typeof distance !== 'number') return false;
    to[at] = course;
    to[at + 1] = distance;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { course, distance } = item;
      if (typeof course !== 'number' || typeof distance !== 'number') break;
      to[at] = course;
      to[at + spacing] = distance;
    }
    return i;
  },
  make: (from, at) => ({ course: from[at], distance: from[at + 1] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new TravelMaker(from, at, spacing);
  },
};

const QuaternionMaker = plainMaker(function (from, at, spacing) {
  this.x = from[at];
  this.y = from[at + spacing];
  this.z = from[at + 2 * spacing];
  this.w = from[at + 3 * spacing];
});

export const quaternionAccess: RecordAccess = {
  read(item, to, at) {
    to[at] = item.x;
    to[at + 1] = item.y;
    to[at + 2] = item.z;
    to[at + 3] = item.w;
  },
  take(item, to, at) {
    const { x, y, z, w } = item;
    if (
      typeof x !== 'number' ||
      typeof y !== 'number' ||
      typeof z !== 'number' ||
      typeof w !== 'number'
    )
      return false;
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
    to[at + 3] = w;
    return true;
  },
  takeAll(list, i, end, to, at, spacing) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { x, y, z, w } = item;
      if (
        typeof x !== 'number' ||
        typeof y !== 'number' ||
        typeof z !== 'number' ||
        typeof w !== 'number'
      )
        break;
      to[at] = x;
      to[at + spacing] = y;
      to[at + 2 * spacing] = z;
      to[at + 3 * spacing] = w;
    }
    return i;
  },
  make: (from, at) => ({ x: from[at], y: from[at + 1], z: from[at + 2], w: from[at + 3] }),
  makeAll(list, i, end, from, at, spacing) {
    for (at += i; i < end; i++, at++) list[i] = new QuaternionMaker(from, at, spacing);
  },
};
