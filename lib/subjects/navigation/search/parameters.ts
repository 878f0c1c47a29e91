// What the indexes' builders and native/kernels/search agree on. A table holds its records one kind
// after another, in the order of their counts among the parameters.

export const POINT_PARAMETERS = {
  radius: 1,
  quarterTurn: 1,
  nodes: 1,
  points: 1,
  /** In the unit of `within` and of the distances found. */
  metres: 1,
  within: 1,
  limit: 1,
  /** 1 if the queries are the index's own points, and each finds only later ones, in order. */
  isPairs: 1,
} as const;

export const PATH_PARAMETERS = { radius: 1, quarterTurn: 1, nodes: 1, legs: 1 } as const;

export const RING_PARAMETERS = {
  quarterTurn: 1,
  isStraight: 1,
  nodes: 1,
  rings: 1,
  strips: 1,
  vertices: 1,
} as const;

/**
 * A node's first child follows it. `second` is its other child, or 0 in a leaf, and that one's
 * items start at `middle`. In a leaf, `middle` is 1 if its items have one place, and are in order.
 */
export const BOX_NODE = { least: 3, greatest: 3, second: 1, middle: 1 } as const;

export const INDEXED_POINT = { vector: 3, lat: 1, lon: 1, index: 1 } as const;

/** Its legs are within `radius` of an arc, as arcs.ts writes one. `lowest` is the first of them. */
export const ARC_NODE = { arc: 9, radius: 1, lowest: 1, second: 1, middle: 1 } as const;

/** `ends` are two latitudes and longitudes, and `start` the radians along the path to the first. */
export const INDEXED_LEG = { arc: 9, ends: 4, start: 1, index: 1 } as const;

/** `shift` takes a longitude to the turn in which the ring is written. */
export const INDEXED_RING = {
  index: 1,
  shift: 1,
  holdsSouthPole: 1,
  firstVertex: 1,
  edges: 1,
  firstStrip: 1,
} as const;

/** It holds each p with |along · p| and |across · p| at most centre · p. */
export const STRIP = { centre: 3, along: 3, across: 3 } as const;

export const VERTEX = { lon: 1, lat: 1 } as const;

export const SEARCH_SIZES = {
  /** The most in a chain of edges that is not halved. */
  edges: 16,
  /** Of any tree. */
  depth: 128,
  /** The matches that a kernel has room for, for each row of queries. */
  room: 8,
  /** The most queries that go down a tree together. */
  rows: 16384,
} as const;

/** On the unit sphere: more than a chord and `greatCircle.distance` can disagree by. */
export const CHORD_SLACK = 2e-14;
/** On the unit sphere, 1.3e-8 m on the Earth: legs whose distances differ by less are equally near. */
export const LEG_TIE = 2e-15;
