// PROJ's strings of +name=value, as its documentation gives them.
import { checkInteger } from '../../../runtime/index.js';
import { datumByCode, ellipsoidOf, primeMeridianByName } from '../../datum/index.js';
import type { DatumRecord } from '../../datum/index.js';
import { ellipsoids, type Ellipsoid } from '../../geodetic/index.js';
import { authalicRadius } from '../../projection/index.js';
import { areAlike } from '../pipeline.js';
import { areaOfSame, lengthUnit, systemByCode } from './epsg.js';
import { findMethod, projected, type Role, type Values } from './methods.js';
import {
  badDefinition,
  boundTo,
  geographicOn,
  ownDatum,
  quoted,
  toWgs84,
  WGS84_DATUM,
} from './model.js';
import type { Crs } from './model.js';

/** A radius and an inverse flattening, or above 1000 a polar radius. */
// prettier-ignore
const ELLIPSOIDS: Readonly<Record<string, readonly [number, number]>> = {
  WGS84: [6378137, 298.257223563], GRS80: [6378137, 298.257222101], WGS72: [6378135, 298.26],
  WGS66: [6378145, 298.25], NWL9D: [6378145, 298.25], GRS67: [6378160, 298.247167427], IAU76: [6378140, 298.257],
  airy: [6377563.396, 299.3249646], mod_airy: [6377340.189, 6356034.446], aust_SA: [6378160, 298.25],
  bessel: [6377397.155, 299.1528128], bess_nam: [6377483.865, 299.1528128], clrk66: [6378206.4, 6356583.8],
  clrk80: [6378249.145, 293.4663], clrk80ign: [6378249.2, 6356515], danish: [6377019.2563, 300],
  evrst30: [6377276.345, 300.8017], evrst48: [6377304.063, 300.8017], evrst56: [6377301.243, 300.8017],
  evrst69: [6377295.664, 300.8017], evrstSS: [6377298.556, 300.8017], fschr60m: [6378155, 298.3],
  helmert: [6378200, 298.3], hough: [6378270, 297], intl: [6378388, 297], krass: [6378245, 298.3],
  GSK2011: [6378136.5, 298.2564151], PZ90: [6378136, 298.25784], plessis: [6376523, 6355863], sphere: [6370997, 0],
};

const DATUM_CODES: Readonly<Record<string, number>> = {
  WGS84: 6326,
  NAD83: 6269,
  NAD27: 6267,
  GGRS87: 6121,
  potsdam: 6314,
  carthage: 6223,
  hermannskogel: 6312,
  ire65: 6299,
  nzgd49: 6272,
  OSGB36: 6277,
};

// prettier-ignore
const UNIT_METRES: Readonly<Record<string, number>> = {
  m: 1, km: 1000, cm: 0.01, mm: 0.001, ft: 0.3048, 'us-ft': 1200 / 3937, yd: 0.9144, 'us-yd': 3600 / 3937,
  mi: 1609.344, kmi: 1852, fath: 1.8288, ch: 20.1168, link: 0.201168, 'ind-ft': 0.30479841, 'ind-yd': 0.91439523,
};

const METHOD_CODES: Readonly<Record<string, number>> = {
  tmerc: 9807,
  etmerc: 9807,
  utm: 9807,
  lcc: 9802,
  aea: 9822,
  laea: 9820,
  ups: 9810,
  sterea: 9809,
  omerc: 9815,
  somerc: 9815,
  merc: 9804,
  webmerc: 1024,
  cass: 9806,
  col_urban: 1052,
  krovak: 1041,
  poly: 9818,
  eqc: 1028,
  cea: 9835,
  aeqd: 1125,
};
const GEOGRAPHIC = ['longlat', 'latlong', 'lonlat', 'latlon'];

const ROLE_OF: Readonly<Record<string, Role>> = {
  lat_0: 'lat0',
  lon_0: 'lon0',
  lonc: 'lon0',
  k: 'scale',
  k_0: 'scale',
  x_0: 'falseEasting',
  y_0: 'falseNorthing',
  lat_1: 'lat1',
  lat_ts: 'lat1',
  lat_2: 'lat2',
  alpha: 'azimuth',
  gamma: 'gridAngle',
  h_0: 'height',
};

/** Remembers which were read, so that no other is passed over. */
class Settings {
  private readonly values = new Map<string, string>();
  private readonly unread = new Set<string>();

  constructor(text: string) {
    const words = text
      .replace(/\+title=[^+]*/, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([=,]) ?/g, '$1')
      .trim()
      .split(' ');
    for (const word of words) {
      const [, name, value = ''] = /^\+?([^=]*)(?:=(.*))?$/.exec(word) as RegExpExecArray;
      if ((this.values.get(name) ?? value) !== value)
        throw badDefinition(`The parameter ${quoted(`+${name}`)} is given twice`);
      this.values.set(name, value);
      this.unread.add(name);
    }
  }

  text(name: string): string | undefined {
    this.unread.delete(name);
    return this.values.get(name);
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  /** An angle may be written as 46d57'8.66"N. */
  number(name: string, text = this.text(name)): number | undefined {
    if (text === undefined) return undefined;
    if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.slice(0, 99)) && text.length < 99)
      return Number(text);
    const [, minus, degrees, minutes = 0, seconds = 0, side = ''] =
      /^(-?)([\d.]{1,20})(?:[d°](?:([\d.]{1,20})'?)?(?:(?<=')([\d.]{1,20})"?)?)?([NSEW])?$/i.exec(
        text,
      ) ?? [];
    const value = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
    if (Number.isNaN(value))
      throw badDefinition(`The parameter +${name} must be a number, but is ${quoted(text)}`);
    return Boolean(minus) !== /[SW]/i.test(side) ? -value : value;
  }

  choice<T>(name: string, choices: Readonly<Record<string, T>>): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (Object.hasOwn(choices, text)) return choices[text];
    throw badDefinition(
      `The parameter +${name} must be one of ${Object.keys(choices).join(', ')}, but is ${quoted(text)}`,
      'UNSUPPORTED',
    );
  }

  refuseUnread(): void {
    for (const name of this.unread)
      throw badDefinition(
        `The parameter ${quoted(`+${name}`)} is not understood here. Remove it, if it changes nothing`,
        'UNSUPPORTED',
      );
  }
}

function ellipsoidIn(settings: Settings, usual: Ellipsoid): Ellipsoid {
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
function geographicIn(settings: Settings, name: string): [Crs, Ellipsoid] {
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
function defaultsOf(proj: string, settings: Settings, given: Values): Values {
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

function projectedIn(proj: string, settings: Settings, base: Crs, ellipsoid: Ellipsoid): Crs {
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
  const settings = new Settings(text);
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
