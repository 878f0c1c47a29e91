// A PROJ string, as its documentation gives them, into the model.
import { checkInteger } from '../../../runtime/index.js';
import { datumByCode, ellipsoidOf, primeMeridianByName } from '../../datum/index.js';
import type { DatumRecord } from '../../datum/index.js';
import { ellipsoids, type Ellipsoid } from '../../geodetic/index.js';
import { authalicRadius } from '../../projection/index.js';
import { areAlike } from '../pipeline.js';
import { areaOfSame, lengthUnit, systemByCode } from './epsg.js';
import { findMethod, projected, type Role, type Values } from './methods.js';
import { badDefinition, boundTo, geographicOn, ownDatum, toWgs84, WGS84_DATUM } from './model.js';
import type { Crs } from './model.js';
import {
  DATUM_CODES,
  ELLIPSOIDS,
  GEOGRAPHIC,
  METHOD_CODES,
  ROLE_OF,
  UNIT_METRES,
} from './proj-names.js';
import { ProjSettings } from './proj-settings.js';

function ellipsoidIn(settings: ProjSettings, usual: Ellipsoid): Ellipsoid {
  const [named, shape] = settings.choice('ellps', ELLIPSOIDS) ?? [];
  const base =
    named === undefined || shape === undefined
      ? undefined
      : shape > 1000
        ? { a: named, f: 1 - shape / named }
        : ellipsoidOf(named, shape);
  const [radius, a, b, rf, f, es] = ['R', 'a', 'b', 'rf', 'f', 'es'].map((name) =>
    settings.number(name),
  );
  if (radius !== undefined) return { a: radius, f: 0 };
  const major = a ?? (base ?? usual).a;
  const flattening =
    rf !== undefined
      ? ellipsoidOf(major, rf).f
      : b !== undefined
        ? (major - b) / major
        : es !== undefined
          ? 1 - Math.sqrt(1 - es)
          : f;
  return { a: major, f: flattening ?? base?.f ?? (a === undefined ? usual.f : 0) };
}

/** With the ellipsoid of the projection, which is not the datum's after +nadgrids=@null. */
function geographicIn(settings: ProjSettings, name: string): [Crs, Ellipsoid] {
  const code = settings.choice('datum', DATUM_CODES);
  const known = code === undefined ? undefined : datumByCode(code);
  const ellipsoid = ellipsoidIn(settings, known?.ellipsoid ?? ellipsoids.GRS80);
  const [grids, shift, meridian] = ['nadgrids', 'towgs84', 'pm'].map((key) => settings.text(key));
  const isUnshifted = grids === '@null' || grids === 'null';
  const datum = isUnshifted
    ? (datumByCode(WGS84_DATUM) as DatumRecord)
    : (known ?? ownDatum('', ellipsoid));
  if (known && !isUnshifted && !areAlike(known.ellipsoid, ellipsoid))
    throw badDefinition(
      `The ellipsoid is not that of +datum=${settings.text('datum')}. Remove one of them`,
    );
  const crs = geographicOn(
    name,
    datum,
    meridian === undefined ? 0 : (primeMeridianByName(meridian) ?? settings.number('pm')),
  );
  if (isUnshifted) return [crs, ownDatum('', ellipsoid).ellipsoid];
  const bound =
    grids !== undefined
      ? boundTo(datum, { files: grids.split(',').map((file) => [file]) })
      : shift === undefined
        ? undefined
        : toWgs84(
            datum,
            shift.split(',').map((part) => settings.number('towgs84', part) as number),
          );
  return [{ ...crs, bound }, ellipsoid];
}

/** What PROJ takes a parameter to be where it is left out. */
function defaultsOf(proj: string, settings: ProjSettings, given: Values): Values {
  if (proj === 'utm') {
    const zone = checkInteger('+zone', settings.number('zone'), 1, 60);
    return {
      lon0: 6 * zone - 183,
      scale: 0.9996,
      falseEasting: 500e3,
      falseNorthing: settings.has('south') ? 10_000e3 : 0,
    };
  }
  if (proj === 'ups')
    return {
      lat0: settings.has('south') ? -90 : 90,
      scale: 0.994,
      falseEasting: 2e6,
      falseNorthing: 2e6,
    };
  // PROJ takes it for +lat_1 in a pipeline, and for 0 in a system.
  if (proj === 'lcc' && given.lat0 === undefined && given.lat2 === undefined)
    throw badDefinition('+proj=lcc with one standard parallel needs +lat_0');
  if (proj === 'lcc') return { lat1: 0 };
  if (proj === 'aea') return { lat1: 0, lat2: 0 };
  if (proj === 'krovak') return { lat0: 49.5, lon0: 24 + 50 / 60, scale: 0.9999 };
  if (proj === 'omerc' && given.azimuth === undefined)
    throw badDefinition('+proj=omerc needs +alpha here', 'UNSUPPORTED');
  return {};
}

function projectedIn(proj: string, settings: ProjSettings, base: Crs, ellipsoid: Ellipsoid): Crs {
  const given: Values = {};
  const names: { [R in Role]?: string } = {};
  for (const [key, role] of Object.entries(proj === 'utm' || proj === 'ups' ? {} : ROLE_OF)) {
    // Each method reads only one of two names.
    const isConic = proj === 'lcc' || proj === 'aea';
    if (
      key === (proj === 'omerc' ? 'lon_0' : 'lonc') ||
      key === (isConic ? 'lat_ts' : 'lat_1') ||
      !settings.has(key)
    )
      continue;
    [given[role], names[role]] = [settings.number(key), `+${key}`];
  }
  const values = { ...defaultsOf(proj, settings, given), ...given };
  if (
    values.lat1 &&
    Math.abs(values.lat1) < 90 &&
    (values.scale ?? 1) !== 1 &&
    names.lat1 === '+lat_ts'
  )
    throw badDefinition('+lat_ts and +k both set the scale. Remove one of them');
  let code: number | undefined = Object.hasOwn(METHOD_CODES, proj) ? METHOD_CODES[proj] : undefined;
  if (proj === 'omerc' && [settings.has('no_uoff'), settings.has('no_off')].includes(true))
    code = 9812;
  if (proj === 'krovak' && settings.has('czech')) code = 9819;
  if (proj === 'stere' && Math.abs(values.lat0 ?? 0) === 90)
    [code, values.lat1] = [9810, Math.sign(values.lat0 ?? 0) * Math.abs(values.lat1 ?? 90)];
  const axis = settings.choice<Crs['signs']>('axis', {
    enu: [1, 1],
    neu: [1, 1],
    wnu: [-1, 1],
    nwu: [-1, 1],
    esu: [1, -1],
    seu: [1, -1],
    wsu: [-1, -1],
    swu: [-1, -1],
  });
  if (code === 9807 && settings.text('axis') === 'wsu') code = 9808;
  const method = findMethod(code, proj === 'stere' ? 'Stereographic' : `+proj=${proj}`);
  const surface = settings.has('R_A') ? { a: authalicRadius(ellipsoid), f: 0 } : ellipsoid;
  const crs = projected(base, method, values, names, surface);
  return {
    ...crs,
    signs: method.signs ?? axis ?? crs.signs,
    area: areaOfSame(base, method, values) ?? base.area,
  };
}

export function readProjString(text: string): Crs {
  const settings = new ProjSettings(text);
  for (const ignored of ['no_defs', 'wktext', 'type']) settings.has(ignored);
  settings.choice('vunits', { m: 1 });
  const init = /^epsg:(\d+)$/i.exec(settings.text('init') ?? '');
  let crs: Crs;
  if (init) {
    crs = systemByCode(Number(init[1]));
  } else {
    const proj = settings.text('proj');
    if (!proj) throw badDefinition('A PROJ string needs +proj, or +init=epsg: and a code');
    const [base, ellipsoid] = geographicIn(
      settings,
      /\+title=([^+]*)/.exec(text)?.[1].trim() ?? text.trim(),
    );
    if (GEOGRAPHIC.includes(proj)) {
      settings.choice('axis', { enu: 1, neu: 1 });
      settings.choice('units', { degrees: 1, degree: 1, m: 1 });
      crs = base;
    } else {
      const metres = settings.number('to_meter') ?? settings.choice('units', UNIT_METRES) ?? 1;
      const unit = lengthUnit(settings.text('units') ?? `${metres} m`, metres);
      crs =
        proj === 'geocent' || proj === 'cart'
          ? { ...base, kind: 'geocentric', hasHeight: true, unit }
          : { ...projectedIn(proj, settings, base, ellipsoid), unit };
    }
  }
  settings.refuseUnread();
  return crs;
}
