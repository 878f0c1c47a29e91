// Packs EPSG's systems and transformations from PROJ's database, which scripts/test-tools.sh installs.
// Each table is text, a row to a line, so that importing it parses nothing.
//   npm run epsg [-- --check]
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { nameKey } from '../lib/subjects/datum/name-key.js';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

type Row = Record<string, string>;
type Cell = string | number | null | undefined;

function select(sql: string): Row[] {
  const args = ['-json', 'build-tools/proj/share/proj/proj.db', sql];
  return JSON.parse(
    execFileSync('build-tools/proj/bin/sqlite3', args, { encoding: 'utf8', maxBuffer: 1 << 28 }),
  ) as Row[];
}

const epsg = (table: string, where = 'true'): Row[] =>
  select(
    `select * from ${table} where auth_name = 'EPSG' and ${where} order by cast(code as integer)`,
  );
const byCode = (rows: Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [String(row.code), row]));
const at = (rows: Map<string, Row>, code: Cell): Row => rows.get(String(code)) as Row;
const short = (x: number): number => Number(x.toPrecision(15));
const joined = (cells: Cell[]): string =>
  cells
    .map((cell) => cell ?? '')
    .join()
    .replace(/,+$/, '');

const units = byCode(epsg('unit_of_measure'));
const [DEGREE, ARCSECOND, SEXAGESIMAL] = [Math.PI / 180, Math.PI / 648_000, 9110];

/** How many of `wanted`, which is in metres, radians or unity. The database's factors are rounded. */
function measure(value: Cell, unit: Cell, wanted = 1): number {
  if (!value) return 0;
  if (Number(unit) !== SEXAGESIMAL)
    return short(
      Number(value) * Number((Number(at(units, unit).conv_factor) / wanted).toPrecision(14)),
    );
  const [degrees, digits] = Math.abs(Number(value)).toFixed(12).split('.');
  const seconds = Number(`${digits.slice(2, 4)}.${digits.slice(4)}`);
  return short(
    (Math.sign(Number(value)) *
      (Number(degrees) + Number(digits.slice(0, 2)) / 60 + seconds / 3600) *
      DEGREE) /
      wanted,
  );
}

const areas = new Map(
  select(`select object_table_name || object_code as key, south_lat, west_lon, north_lat, east_lon from usage
    join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
    where object_auth_name = 'EPSG' and south_lat is not null
    order by (north_lat - south_lat) * (east_lon - west_lon + 360 * (east_lon < west_lon)), extent.code`).map(
    ({ key, ...box }) => [key, Object.values(box).join()],
  ),
);
const areaOf = (table: string, code: Cell): string => areas.get(table + code) ?? '';

const [ellipsoids, meridians, datums, geodetic] = [
  'ellipsoid',
  'prime_meridian',
  'geodetic_datum',
  'geodetic_crs',
].map((table) => byCode(epsg(table)));
const degreesOf = ({ longitude, uom_code }: Row): number => measure(longitude, uom_code, DEGREE);
const meridianOf = (datum: Cell): number =>
  degreesOf(at(meridians, at(datums, datum).prime_meridian_code));

function datumRow({ code, name, ellipsoid_code }: Row): Cell[] {
  const shape = at(ellipsoids, ellipsoid_code);
  const [a, b] = [Number(shape.semi_major_axis), Number(shape.semi_minor_axis)];
  const inverseFlattening = shape.inv_flattening ?? (a === b ? 0 : short(a / (a - b)));
  return [
    code,
    name.replace(/ ensemble$/, ''),
    measure(a, shape.uom_code),
    inverseFlattening,
    meridianOf(code),
    areaOf('geodetic_datum', code),
  ];
}

/** Each name, and the datums that have the best claim to it. */
function nameRows(): Cell[][] {
  const claims = new Map<string, { rank: number; codes: Set<number> }>();
  const claim = (name: string, code: Cell, strength: number): void => {
    const [key, rank] = [nameKey(name), strength + 3 * Number(at(datums, code).deprecated)];
    if (rank < (claims.get(key)?.rank ?? Infinity)) claims.set(key, { rank, codes: new Set() });
    if (rank === claims.get(key)?.rank) claims.get(key)?.codes.add(Number(code));
  };
  for (const { code, name } of datums.values()) claim(name, code, 0);
  for (const { datum_code, name, deprecated } of geodetic.values())
    claim(name, datum_code, deprecated ? 2.5 : 1);
  for (const { code, alt_name } of epsg('alias_name', "table_name = 'geodetic_datum'"))
    claim(alt_name, code, 2);
  // ESRI's GCS_X is on its D_X, even where EPSG has since moved the system to a new datum.
  for (const { code, alt_name } of epsg(
    'alias_name',
    "table_name = 'geodetic_crs' and alt_name glob 'GCS_*'",
  ))
    claim(alt_name.slice(4), at(geodetic, code).datum_code, 2.75);
  claims.delete('');
  return [...claims]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, { codes }]) => [key, [...codes].sort((a, b) => a - b).join()]);
}

/** Only by one of its own kind or a Helmert transformation, between the same two systems. */
const superseded = new Set(
  select(`select superseded_code from supersession
    join coordinate_operation_view old on old.auth_name = superseded_auth_name and old.code = superseded_code
    join coordinate_operation_view new on new.auth_name = replacement_auth_name and new.code = replacement_code
    where superseded_auth_name = 'EPSG' and old.source_crs_code = new.source_crs_code and old.target_crs_code = new.target_crs_code
    and replacement_table_name in (superseded_table_name, 'helmert_transformation')`).map(
    ({ superseded_code }) => String(superseded_code),
  ),
);

// EPSG rates this older value of the Paris meridian as exact too.
superseded.add('1764');

/** The code, name, datums, accuracy and area; whether it is superseded; its kind, and its parameters. */
function operationRows(
  table: string,
  methods: number[],
  shiftOf: (row: Row, from: Cell, to: Cell) => Cell[] | undefined,
): Cell[][] {
  return epsg(table, `not deprecated and method_code in (${methods.join()})`).flatMap((row) => {
    const [from, to] = [row.source_crs_code, row.target_crs_code].map(
      (code) => at(geodetic, code)?.datum_code,
    );
    const shift = from && to && from !== to && shiftOf(row, from, to);
    return shift
      ? [
          [
            row.code,
            row.name,
            from,
            to,
            row.accuracy,
            areaOf(table, row.code),
            superseded.has(String(row.code)) ? 1 : '',
            ...shift,
          ],
        ]
      : [];
  });
}

const POSITION_VECTOR = [1031, 1033, 1035, 1037, 1053, 1061, 1063, 9603, 9606];
const COORDINATE_FRAME = [1032, 1034, 1038, 1056, 9607, 9636];

/** In metres, arcseconds and parts per million, as position vectors; then any epoch and rates. */
function helmertOf(row: Row): Cell[] {
  const sense = COORDINATE_FRAME.includes(Number(row.method_code)) ? -1 : 1;
  // The database's rates are by the second.
  const seven = (rate: string, year: number): number[] => [
    ...['tx', 'ty', 'tz'].map((name) =>
      measure(row[rate + name], row[`${rate}translation_uom_code`], 1 / year),
    ),
    ...['rx', 'ry', 'rz'].map(
      (name) =>
        sense * measure(row[rate + name], row[`${rate}rotation_uom_code`], ARCSECOND / year),
    ),
    measure(row[`${rate}scale_difference`], row[`${rate}scale_difference_uom_code`], 1e-6 / year),
  ];
  const rates = seven('rate_', 31_556_925.445).map((rate) => Number(rate.toPrecision(9)));
  const numbers = [...seven('', 1), ...(rates.some(Boolean) ? [Number(row.epoch), ...rates] : [])];
  const pivot =
    row.px === null
      ? []
      : [['px', 'py', 'pz'].map((name) => measure(row[name], row.pivot_uom_code)).join()];
  return ['helmert', joined(numbers.map((x) => x || '')), ...pivot];
}

const alternatives = new Map(
  select('select * from grid_alternatives').map((row) => [row.original_grid_name, row]),
);
const [NADCON, NTV1, NTV2] = [9613, 9614, 9615];

/** PROJ's name for the file, and then any other. */
function gridOf({ grid_name, method_code }: Row): Cell[] | undefined {
  const other = alternatives.get(grid_name);
  if (other?.inverse_direction || (other && other.proj_method !== 'hgridshift')) return undefined;
  const names = new Set(
    [
      other?.proj_grid_name,
      ...(Number(method_code) === NTV2 ? [grid_name, other?.old_proj_grid_name] : []),
    ].filter(Boolean),
  );
  return names.size > 0 ? ['grid', [...names].join()] : undefined;
}

/** Operations count from Greenwich, so a change of prime meridian moves nothing. */
function offsetOf(row: Row, from: Cell, to: Cell): Cell[] {
  const degrees = (code: number): number => {
    const i = [1, 2].find((k) => Number(row[`param${k}_code`]) === code);
    return i ? measure(row[`param${i}_value`], row[`param${i}_uom_code`], DEGREE) : 0;
  };
  const [lat, lon] = [
    degrees(8601),
    Number((degrees(8602) - meridianOf(from) + meridianOf(to)).toFixed(12)),
  ];
  return lat || lon ? ['offset', `${lat},${lon}`] : [];
}

/** A member is its ensemble, within the ensemble's accuracy. */
const memberRows = select(
  "select * from geodetic_datum_ensemble_member where ensemble_auth_name = 'EPSG' order by ensemble_code, sequence",
).map(({ ensemble_code, member_code }): Cell[] => {
  const { name, ensemble_accuracy } = at(datums, ensemble_code);
  return [
    ensemble_code,
    `${name} to one of its members`,
    ensemble_code,
    member_code,
    ensemble_accuracy,
    areaOf('geodetic_datum', member_code),
    '',
  ];
});

const operations = [
  ...operationRows('helmert_transformation', [...POSITION_VECTOR, ...COORDINATE_FRAME], helmertOf),
  ...operationRows('grid_transformation', [NADCON, NTV1, NTV2], gridOf),
  ...operationRows('other_transformation', [9601, 9619], offsetOf),
  ...memberRows,
];

const concatenated =
  select(`select operation_code, group_concat(step_code order by step_number) as steps from concatenated_operation_step
  where operation_auth_name = 'EPSG' group by 1 order by cast(operation_code as integer)`).filter(
    ({ steps }) =>
      steps.split(',').every((step) => operations.some(([code]) => String(code) === step)),
  );

/** EPSG's parameters, in the order of ROLES in lib/subjects/crs/definitions/methods.ts. */
const PARAMETERS = [
  [8821, 8801, 8811],
  [8802, 8812, 8822, 8833],
  [8805, 8815, 8819, 1038],
  [8806, 8816, 8826],
  [8807, 8817, 8827],
  [8823, 8832, 8818],
  [8824],
  [8813, 1036],
  [8814],
  [1039],
];
const LAMBERT_VARIANT_B = 1102;

const conversions = byCode(epsg('conversion'));
const unitsOfAxes = new Map(
  epsg('axis', 'coordinate_system_order = 1').map((row) => [
    row.coordinate_system_code,
    row.uom_code,
  ]),
);
const reversedAxes = new Map(
  select(`select coordinate_system_code as code, group_concat(substr(orientation, 1, 1), '') as letters from axis
    where auth_name = 'EPSG' and orientation in ('west', 'south') group by 1`).map(
    ({ code, letters }) => [code, letters],
  ),
);
const projected = epsg('projected_crs');

/** Angles are in degrees, and the false origin is in the system's own unit. Last comes any axis that counts west or south. */
function projectedRow({
  code,
  name,
  geodetic_crs_code,
  conversion_code,
  coordinate_system_code,
}: Row): Cell[] {
  const [conversion, unit] = [
    at(conversions, conversion_code),
    unitsOfAxes.get(coordinate_system_code),
  ];
  const values = PARAMETERS.map((codes, role) => {
    const wanted =
      role === 5 && Number(conversion.method_code) === LAMBERT_VARIANT_B ? [8801] : codes;
    const [i] = wanted.flatMap((own) =>
      [1, 2, 3, 4, 5, 6, 7].filter((k) => Number(conversion[`param${k}_code`]) === own),
    );
    if (!i) return undefined;
    const uom = conversion[`param${i}_uom_code`];
    return measure(
      conversion[`param${i}_value`],
      uom,
      at(units, uom).type === 'angle'
        ? DEGREE
        : role === 3 || role === 4
          ? Number(at(units, unit).conv_factor)
          : 1,
    );
  });
  return [
    code,
    name,
    geodetic_crs_code,
    conversion.method_code,
    joined(values),
    Number(unit) === 9001 ? '' : unit,
    areaOf('projected_crs', code),
    ...[reversedAxes.get(coordinate_system_code)].filter(Boolean),
  ];
}

function table(name: string, rows: Cell[][]): string {
  const bad = rows.flat().find((cell) => /[|`\\\n]|\$\{|NaN/.test(String(cell)));
  if (bad !== undefined) throw new Error(`${name} cannot hold ${bad}`);
  return `export const ${name}: string = \`\n${rows.map((row) => `${row.map((cell) => cell ?? '').join('|')}\n`).join('')}\`;\n`;
}

function emit(name: string, parts: string[]): void {
  const path = `lib/generated/${name}.ts`;
  const text = [
    '// Written by `npm run epsg`. The EPSG Dataset is owned by IOGP: see NOTICE for its terms.\n',
    ...parts,
  ].join('\n');
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (!flags.check) return writeFileSync(path, text);
  console.error(`${path} is not what \`npm run epsg\` writes`);
  process.exitCode = 1;
}

const KINDS: Row = { 'geographic 2D': '2', 'geographic 3D': '3', geocentric: 'c' };
const ownArea = ({ code, datum_code }: Row): string =>
  areaOf('geodetic_crs', code) === areaOf('geodetic_datum', datum_code)
    ? ''
    : areaOf('geodetic_crs', code);

emit('epsg-datums', [
  `export const EPSG_MERIDIANS = new Map(${JSON.stringify([...meridians.values()].map((row) => [nameKey(row.name), degreesOf(row)]))});\n`,
  table('EPSG_DATUMS', [...datums.values()].map(datumRow)),
  table('EPSG_DATUM_NAMES', nameRows()),
  table(
    'EPSG_GEODETIC',
    [...geodetic.values()].map((row) => [
      row.code,
      row.name,
      KINDS[row.type],
      row.datum_code,
      ownArea(row),
    ]),
  ),
  table('EPSG_OPERATIONS', operations),
  table(
    'EPSG_CONCATENATED',
    concatenated.map(({ operation_code, steps }) => [operation_code, steps]),
  ),
]);

const [{ value: version }] = select("select value from metadata where key = 'EPSG.VERSION'");
const usedUnits = new Set(projected.map((row) => unitsOfAxes.get(row.coordinate_system_code)));
const methods = new Map(
  projected
    .map((row) => at(conversions, row.conversion_code))
    .map((row) => [row.method_code, row.method_name]),
);

emit('epsg-systems', [
  `export const EPSG_VERSION = '${version}';\n`,
  table(
    'EPSG_UNITS',
    [...units.values()]
      .filter(({ code }) => usedUnits.has(code))
      .map(({ code, name, conv_factor }) => [code, name, conv_factor]),
  ),
  table('EPSG_METHODS', [...methods]),
  table('EPSG_PROJECTED', projected.map(projectedRow)),
  table(
    'EPSG_COMPOUND',
    epsg('compound_crs').map(({ code, name, horiz_crs_code }) => [code, name, horiz_crs_code]),
  ),
]);
