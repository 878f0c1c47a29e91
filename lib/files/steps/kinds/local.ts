// The kinds of position that are relative to an origin.
import * as frames from '../../../subjects/frames/index.js';
import type { Origin } from '../../../subjects/frames/index.js';
import type { NamedColumns } from '../../formats/batch.js';
import type { Role } from '../../reading/columns/roles.js';
import { toRadians } from '../position.js';
import { asAngles, inMetres, lengthRoles, pick, type Kind } from './kind.js';

type Conversion = (from: object, origin: Origin, options: object) => NamedColumns;

function localKind(roles: readonly Role[], name: 'Enu' | 'Ned' | 'Aer'): Kind {
  const names = roles.map(({ key }) => key);
  const toEcef = { Enu: frames.enuToEcef, Ned: frames.nedToEcef, Aer: frames.aerToEcef }[
    name
  ] as unknown as Conversion;
  const [fromEcef, fromGeodetic] = [
    frames[`ecefTo${name}`],
    frames[`geodeticTo${name}`],
  ] as unknown as Conversion[];
  const angles = name === 'Aer' ? 2 : 0;
  return {
    name: name.toLowerCase(),
    roles,
    isLocal: true,
    uses: ['origin'],
    results: (settings) => [
      ...asAngles(names.slice(0, angles), settings),
      ...inMetres(names.slice(angles), settings),
    ],
    read: ({ values, origin, pool, ellipsoid, backend }) =>
      pick(
        toEcef(values, origin, { ellipsoid, backend, out: pool.record('x', 'y', 'z') }),
        'x',
        'y',
        'z',
      ),
    write({ given }, { origin, pool, ellipsoid, backend, settings }) {
      const local = ('x' in given ? fromEcef : fromGeodetic)(given, origin, {
        ellipsoid,
        backend,
        out: pool.record(...names),
      });
      return names.map((key, i) =>
        i < angles && settings.radians ? toRadians(local[key]) : local[key],
      );
    },
  };
}

export const LOCAL_KINDS = {
  enu: localKind(lengthRoles(['east', 'north', 'up'], 'enu', 'local'), 'Enu'),
  ned: localKind(lengthRoles(['north', 'east', 'down'], 'ned', 'local'), 'Ned'),
  // These angles have the limits, and are written in the ways, of a longitude and a latitude.
  aer: localKind(
    [
      { key: 'azimuth', quantity: 'longitude', words: ['azimuth', 'az'] },
      { key: 'elevation', quantity: 'latitude', words: ['elevation', 'el', 'elev'] },
      { key: 'range', quantity: 'length', words: ['range'] },
    ],
    'Aer',
  ),
};
