import {
  checkBoolean,
  checkInteger,
  mapPositions,
  rangeError,
  readOptions,
  wrongLength,
} from '../../runtime/index.js';
import type { AnglesOption, BackendOption, OptionSet, RowFunction } from '../../runtime/index.js';
import { changesWithTime, checkArea, epochFor, layerGrids, type Area } from '../datum/index.js';
import { chooseRoute, gridsOf, type Choice, type Wishes } from './choose-route.js';
import type { Crs } from './definitions/model.js';
import { readDefinition, type CrsDefinition } from './definitions/read-definition.js';
import { direction } from './direction.js';
import { checkGrids, type Grid } from './load-grid.js';
import { chainsOf } from './pipeline.js';

export interface TransformerOptions {
  /** Where the positions lie, in degrees. It narrows the choice of route. */
  area?: Area;
  /** The EPSG codes of the operations to apply, as `listRoutes` gives them. */
  route?: number | readonly number[];
  /** The datum shift grids that a route may use, from `loadGrid`. */
  grids?: readonly Grid[];
  /** The decimal year of the positions. A route that changes with time needs it. */
  epoch?: number;
  /** Where no route is known, makes no datum shift rather than throwing. */
  assumeSameDatum?: boolean;
}

/** A position has the fields of its system's kind: lat and lon; easting and northing; or x, y and z. */
export type CrsPosition = Record<
  'lat' | 'lon' | 'height' | 'easting' | 'northing' | 'x' | 'y' | 'z',
  number
>;

type Direction<From, To> = RowFunction<[position: From], To | null, AnglesOption & BackendOption>;

export interface Transformer {
  /**
   * Transforms positions from the first system to the second. Null for one that cannot be.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @usage `(position: CrsPosition, options?) => CrsPosition | null`
   * @example
   * transformer(4326, 32631).forward({ lat: 0, lon: 3 }); // { easting: 500000, northing: 0 }
   */
  readonly forward: Direction<Partial<CrsPosition>, CrsPosition>;
  /**
   * Transforms positions from the second system to the first. Null for one that cannot be.
   *
   * @throws RangeError for a single row with an infinite value or a latitude beyond ±90°.
   * @usage `(position: CrsPosition, options?) => CrsPosition | null`
   * @example
   * transformer(4326, 32631).inverse({ easting: 500000, northing: 0 }); // { lat: 0, lon: 3 }
   */
  readonly inverse: Direction<Partial<CrsPosition>, CrsPosition>;
  /** In metres, as published. 0 with no change of datum, and null if it is not known. */
  readonly accuracy: number | null;
  /** Where both systems and the route hold, if anywhere. */
  readonly area: Area | undefined;
  /** The operations in order, each with its EPSG code if it has one. */
  readonly steps: readonly { name: string; code?: number }[];
  /** Files that would give a more accurate route, the most useful first. */
  readonly missingGrids: readonly string[];
  /**
   * A transformed copy of any GeoJSON. Longitude, easting or x comes first on both sides. A
   * position that cannot be transformed becomes NaN.
   *
   * @throws TypeError for an unknown GeoJSON type, or a coordinate that is not a number.
   * @example
   * const point = { type: 'Point', coordinates: [3, 0] };
   * transformer(4326, 32631).mapPositions(point).coordinates; // [500000, 0]
   */
  mapPositions<GeoJson extends object>(geoJson: GeoJson): GeoJson;
}

const MOST_ROUTE_STEPS = 8;

function checkRoute(route: unknown): number[] | undefined {
  if (route === undefined) return undefined;
  const codes: unknown[] = Array.isArray(route) ? route : [route];
  if (codes.length > MOST_ROUTE_STEPS)
    throw wrongLength('options.route', `at most ${MOST_ROUTE_STEPS}`, codes.length);
  return Array.from(codes, (code) =>
    checkInteger(
      'options.route',
      typeof code === 'string' && /^EPSG:\d+$/i.test(code) ? Number(code.slice(5)) : code,
      1,
      1e9,
      "EPSG's codes of operations",
    ),
  );
}

const TRANSFORMER_OPTIONS: OptionSet<TransformerOptions, Wishes & { epoch: unknown }> = {
  names: ['area', 'route', 'grids', 'epoch', 'assumeSameDatum'],
  parameters: ({ area, route, grids, epoch, assumeSameDatum = false }) => ({
    area: area === undefined ? undefined : checkArea('options.area', area),
    route: checkRoute(route),
    grids: checkGrids(grids),
    epoch,
    hasEpoch: epoch !== undefined,
    assumeSameDatum: checkBoolean('options.assumeSameDatum', assumeSameDatum),
  }),
};

function describeSteps(from: Crs, to: Crs, { legs, accuracy }: Choice): Transformer['steps'] {
  const projection = ({ name, projection }: Crs, prefix: string): { name: string }[] =>
    projection ? [{ name: `${prefix}${projection.name} of ${name}` }] : [];
  return [
    ...projection(from, 'Inverse of '),
    ...legs.map(({ operation: { name, code }, backwards }) => ({
      name: backwards ? `Inverse of ${name}` : name,
      ...(code && { code }),
    })),
    ...(legs.length === 0 && accuracy === null
      ? [{ name: 'No datum shift, since none is known' }]
      : []),
    ...projection(to, ''),
    ...[from, to]
      .filter(({ isCompound }) => isCompound)
      .map(({ name }) => ({
        name: `Heights are not converted: only the horizontal part of ${name} is used`,
      })),
  ];
}

/**
 * Transforms positions from one coordinate reference system to another, and back. One route serves
 * all rows. A point that cannot be projected, or is outside a grid, gives null, and NaN among many.
 *
 * @throws RangeError for a definition that is unknown or not understood, and where no route is known.
 * @example
 * const lambert93 = transformer('EPSG:4326', 'EPSG:2154');
 * lambert93.forward({ lat: 48.8582, lon: 2.2945 }); // { easting: 648237.10, northing: 6862249.44 }
 * lambert93.accuracy; // 1
 */
export function transformer(
  from: CrsDefinition,
  to: CrsDefinition,
  options?: TransformerOptions,
): Transformer {
  const [source, target] = [readDefinition('from', from), readDefinition('to', to)];
  const wishes = readOptions(TRANSFORMER_OPTIONS, options);
  const compound = [source, target].find(({ isCompound }) => isCompound);
  if (compound && (source.hasHeight || target.hasHeight))
    throw rangeError(
      `The heights of ${compound.name} are not converted, and the other system has three dimensions. Give the horizontal system, and heights above the ellipsoid`,
      'UNSUPPORTED',
    );
  const choice = chooseRoute(source, target, wishes);
  const { legs, accuracy, area, missingGrids } = choice;
  const moving = legs.find(({ operation }) => changesWithTime(operation));
  const epoch = epochFor(moving?.operation.name ?? '', Boolean(moving), wishes.epoch);
  const [there, back] = chainsOf(source, target, legs, epoch, (operation) =>
    layerGrids(gridsOf(operation, wishes.grids)),
  );
  const forward = direction(source, target, there) as Transformer['forward'];
  return {
    forward,
    inverse: direction(target, source, back) as Transformer['inverse'],
    accuracy,
    area: area && { ...area },
    steps: describeSteps(source, target, choice),
    missingGrids,
    mapPositions(geoJson) {
      const copy = mapPositions(
        geoJson,
        ({ lat, lon, height }) =>
          forward(
            source.kind === 'geographic'
              ? { lat, lon, height }
              : source.kind === 'projected'
                ? { easting: lon, northing: lat, height }
                : { x: lon, y: lat, z: height },
          ) as object,
      );
      // GeoJSON's old member would now name the wrong system.
      delete (copy as { crs?: unknown }).crs;
      return copy;
    },
  };
}
