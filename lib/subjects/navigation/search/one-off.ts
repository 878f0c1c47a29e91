// The options of functions that build an index, and query it once.
import type { OptionSet, UnitOption } from '../../../runtime/index.js';
import { readGeometry } from '../paths/read-geometry.js';
import { SPHERE, type OnSphere } from '../surface.js';
import type { PathQuery } from './path-search.js';
import { pathTable } from './path-table.js';
import { pointQuery, type PointQuery } from './point-search.js';
import { pointTable } from './point-table.js';
import { isOnePoint } from './queries.js';

export const AMONG_CANDIDATES: OptionSet<OnSphere & UnitOption, PointQuery> = {
  names: [...SPHERE.names, 'unit'],
  parameters(options, args) {
    const { unit } = SPHERE.parameters(options);
    const table = pointTable(
      readGeometry('candidates', args?.[1], 'Point', unit),
      unit,
      isOnePoint(args?.[0]),
    );
    return pointQuery(table, options, Infinity, 1);
  },
};

export const ON_PATH: OptionSet<OnSphere, PathQuery> = {
  names: SPHERE.names,
  parameters(options, args) {
    const surface = SPHERE.parameters(options);
    const path = readGeometry('path', args?.[1], 'LineString', surface.unit);
    return { ...surface, ...pathTable(path, surface.unit, isOnePoint(args?.[0])) };
  },
};
