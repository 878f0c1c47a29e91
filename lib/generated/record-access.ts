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

const EcefMaker = plainMaker(function (from, at, pitch) {
  this.x = from[at];
  this.y = from[at + pitch];
  this.z = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { x, y, z } = item;
      if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') break;
      to[at] = x;
      to[at + pitch] = y;
      to[at + 2 * pitch] = z;
    }
    return i;
  },
  make: (from, at) => ({ x: from[at], y: from[at + 1], z: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new EcefMaker(from, at, pitch);
  },
};

const LatLonMaker = plainMaker(function (from, at, pitch) {
  this.lat = from[at];
  this.lon = from[at + pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { lat, lon } = item;
      if (typeof lat !== 'number' || typeof lon !== 'number') break;
      to[at] = lat;
      to[at + pitch] = lon;
    }
    return i;
  },
  make: (from, at) => ({ lat: from[at], lon: from[at + 1] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new LatLonMaker(from, at, pitch);
  },
};

const GeodeticMaker = plainMaker(function (from, at, pitch) {
  this.lat = from[at];
  this.lon = from[at + pitch];
  this.height = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { lat, lon, height = plainHeight(item) } = item;
      if (typeof lat !== 'number' || typeof lon !== 'number' || typeof height !== 'number') break;
      to[at] = lat;
      to[at + pitch] = lon;
      to[at + 2 * pitch] = height;
    }
    return i;
  },
  make: (from, at) => ({ lat: from[at], lon: from[at + 1], height: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new GeodeticMaker(from, at, pitch);
  },
};

const NVectorMaker = plainMaker(function (from, at, pitch) {
  this.nx = from[at];
  this.ny = from[at + pitch];
  this.nz = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { nx, ny, nz } = item;
      if (typeof nx !== 'number' || typeof ny !== 'number' || typeof nz !== 'number') break;
      to[at] = nx;
      to[at + pitch] = ny;
      to[at + 2 * pitch] = nz;
    }
    return i;
  },
  make: (from, at) => ({ nx: from[at], ny: from[at + 1], nz: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new NVectorMaker(from, at, pitch);
  },
};

const NVectorPositionMaker = plainMaker(function (from, at, pitch) {
  this.nx = from[at];
  this.ny = from[at + pitch];
  this.nz = from[at + 2 * pitch];
  this.height = from[at + 3 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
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
      to[at + pitch] = ny;
      to[at + 2 * pitch] = nz;
      to[at + 3 * pitch] = height;
    }
    return i;
  },
  make: (from, at) => ({ nx: from[at], ny: from[at + 1], nz: from[at + 2], height: from[at + 3] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new NVectorPositionMaker(from, at, pitch);
  },
};

const EcefVelocityMaker = plainMaker(function (from, at, pitch) {
  this.vx = from[at];
  this.vy = from[at + pitch];
  this.vz = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { vx, vy, vz } = item;
      if (typeof vx !== 'number' || typeof vy !== 'number' || typeof vz !== 'number') break;
      to[at] = vx;
      to[at + pitch] = vy;
      to[at + 2 * pitch] = vz;
    }
    return i;
  },
  make: (from, at) => ({ vx: from[at], vy: from[at + 1], vz: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new EcefVelocityMaker(from, at, pitch);
  },
};

const StateMaker = plainMaker(function (from, at, pitch) {
  this.x = from[at];
  this.y = from[at + pitch];
  this.z = from[at + 2 * pitch];
  this.vx = from[at + 3 * pitch];
  this.vy = from[at + 4 * pitch];
  this.vz = from[at + 5 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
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
      to[at + pitch] = y;
      to[at + 2 * pitch] = z;
      to[at + 3 * pitch] = vx;
      to[at + 4 * pitch] = vy;
      to[at + 5 * pitch] = vz;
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
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new StateMaker(from, at, pitch);
  },
};

const TimedEcefMaker = plainMaker(function (from, at, pitch) {
  this.x = from[at];
  this.y = from[at + pitch];
  this.z = from[at + 2 * pitch];
  this.time = from[at + 3 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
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
      to[at + pitch] = y;
      to[at + 2 * pitch] = z;
      to[at + 3 * pitch] = time;
    }
    return i;
  },
  make: (from, at) => ({ x: from[at], y: from[at + 1], z: from[at + 2], time: from[at + 3] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new TimedEcefMaker(from, at, pitch);
  },
};

const TimedStateMaker = plainMaker(function (from, at, pitch) {
  this.x = from[at];
  this.y = from[at + pitch];
  this.z = from[at + 2 * pitch];
  this.vx = from[at + 3 * pitch];
  this.vy = from[at + 4 * pitch];
  this.vz = from[at + 5 * pitch];
  this.time = from[at + 6 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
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
      to[at + pitch] = y;
      to[at + 2 * pitch] = z;
      to[at + 3 * pitch] = vx;
      to[at + 4 * pitch] = vy;
      to[at + 5 * pitch] = vz;
      to[at + 6 * pitch] = time;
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
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new TimedStateMaker(from, at, pitch);
  },
};

const AboveSeaMaker = plainMaker(function (from, at, pitch) {
  this.lat = from[at];
  this.lon = from[at + pitch];
  this.elevation = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { lat, lon, elevation } = item;
      if (typeof lat !== 'number' || typeof lon !== 'number' || typeof elevation !== 'number')
        break;
      to[at] = lat;
      to[at + pitch] = lon;
      to[at + 2 * pitch] = elevation;
    }
    return i;
  },
  make: (from, at) => ({ lat: from[at], lon: from[at + 1], elevation: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new AboveSeaMaker(from, at, pitch);
  },
};

const GridMaker = plainMaker(function (from, at, pitch) {
  this.easting = from[at];
  this.northing = from[at + pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { easting, northing } = item;
      if (typeof easting !== 'number' || typeof northing !== 'number') break;
      to[at] = easting;
      to[at + pitch] = northing;
    }
    return i;
  },
  make: (from, at) => ({ easting: from[at], northing: from[at + 1] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new GridMaker(from, at, pitch);
  },
};

const GridWithHeightMaker = plainMaker(function (from, at, pitch) {
  this.easting = from[at];
  this.northing = from[at + pitch];
  this.height = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { easting, northing, height = plainHeight(item) } = item;
      if (typeof easting !== 'number' || typeof northing !== 'number' || typeof height !== 'number')
        break;
      to[at] = easting;
      to[at + pitch] = northing;
      to[at + 2 * pitch] = height;
    }
    return i;
  },
  make: (from, at) => ({ easting: from[at], northing: from[at + 1], height: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new GridWithHeightMaker(from, at, pitch);
  },
};

const UtmMaker = plainMaker(function (from, at, pitch) {
  this.zone = from[at];
  this.hemisphere = from[at + pitch];
  this.easting = from[at + 2 * pitch];
  this.northing = from[at + 3 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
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
      to[at + pitch] = hemisphere;
      to[at + 2 * pitch] = easting;
      to[at + 3 * pitch] = northing;
    }
    return i;
  },
  make: (from, at) => ({
    zone: from[at],
    hemisphere: from[at + 1],
    easting: from[at + 2],
    northing: from[at + 3],
  }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new UtmMaker(from, at, pitch);
  },
};

const EnuMaker = plainMaker(function (from, at, pitch) {
  this.east = from[at];
  this.north = from[at + pitch];
  this.up = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { east, north, up } = item;
      if (typeof east !== 'number' || typeof north !== 'number' || typeof up !== 'number') break;
      to[at] = east;
      to[at + pitch] = north;
      to[at + 2 * pitch] = up;
    }
    return i;
  },
  make: (from, at) => ({ east: from[at], north: from[at + 1], up: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new EnuMaker(from, at, pitch);
  },
};

const NedMaker = plainMaker(function (from, at, pitch) {
  this.north = from[at];
  this.east = from[at + pitch];
  this.down = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { north, east, down } = item;
      if (typeof north !== 'number' || typeof east !== 'number' || typeof down !== 'number') break;
      to[at] = north;
      to[at + pitch] = east;
      to[at + 2 * pitch] = down;
    }
    return i;
  },
  make: (from, at) => ({ north: from[at], east: from[at + 1], down: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new NedMaker(from, at, pitch);
  },
};

const AerMaker = plainMaker(function (from, at, pitch) {
  this.azimuth = from[at];
  this.elevation = from[at + pitch];
  this.range = from[at + 2 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { azimuth, elevation, range } = item;
      if (typeof azimuth !== 'number' || typeof elevation !== 'number' || typeof range !== 'number')
        break;
      to[at] = azimuth;
      to[at + pitch] = elevation;
      to[at + 2 * pitch] = range;
    }
    return i;
  },
  make: (from, at) => ({ azimuth: from[at], elevation: from[at + 1], range: from[at + 2] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new AerMaker(from, at, pitch);
  },
};

const TravelMaker = plainMaker(function (from, at, pitch) {
  this.course = from[at];
  this.distance = from[at + pitch];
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
  takeAll(list, i, end, to, at, pitch) {
    for (at += i; i < end; i++, at++) {
      const item = list[i] as PlainObject | null;
      if (typeof item !== 'object' || item === null) break;
      const { course, distance } = item;
      if (typeof course !== 'number' || typeof distance !== 'number') break;
      to[at] = course;
      to[at + pitch] = distance;
    }
    return i;
  },
  make: (from, at) => ({ course: from[at], distance: from[at + 1] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new TravelMaker(from, at, pitch);
  },
};

const QuaternionMaker = plainMaker(function (from, at, pitch) {
  this.x = from[at];
  this.y = from[at + pitch];
  this.z = from[at + 2 * pitch];
  this.w = from[at + 3 * pitch];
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
  takeAll(list, i, end, to, at, pitch) {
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
      to[at + pitch] = y;
      to[at + 2 * pitch] = z;
      to[at + 3 * pitch] = w;
    }
    return i;
  },
  make: (from, at) => ({ x: from[at], y: from[at + 1], z: from[at + 2], w: from[at + 3] }),
  makeAll(list, i, end, from, at, pitch) {
    for (at += i; i < end; i++, at++) list[i] = new QuaternionMaker(from, at, pitch);
  },
};
