// The decision on how an input is read.

export interface ColumnReading {
  /** As the input has it. */
  readonly name: string;
  /** Its place among the input's columns, from 1. A format's own fields, such as GPX's, have none. */
  readonly number?: number;
  /** As the input has it; null for text. */
  readonly unit: string | null;
  /** The evidence for the column and for its unit, in words. */
  readonly why: string;
}

/** What was decided about an input, and why. `pelorus inspect` prints it. */
export interface Reading {
  readonly format: 'table' | 'nmea' | 'gpx' | 'sp3' | 'geojson' | 'json' | 'ndjson';
  /** As far as the first rows show. */
  readonly encoding: string;
  /** The kind of position, such as `geodetic` or `ecef`. */
  readonly kind: string;
  /** The coordinate reference system, if the input names one. */
  readonly crs?: string;
  /** That of the input's times, such as `utc` or `gps`, if it has any. */
  readonly timeScale?: string;
  /**
   * By role: the kind's own, such as `lat`; `height` or `elevation`, and the geoid's `separation`;
   * `vx`, `vy` and `vz`; `time`; the `segment` that divides a track, and an `identity` that could.
   */
  readonly columns: Readonly<Record<string, ColumnReading | undefined>>;
  readonly warnings: readonly string[];
}
