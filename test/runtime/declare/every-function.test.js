// Every declared function, on every back end and in every shape, over a table of special values.
// A function is found by its @example, and its rows are that example with one number changed.
import { readFileSync } from 'node:fs';
import { backends, records, strided, toAsync } from 'pelorus';
import { eulerToMatrix, yawPitchRollToMatrix } from 'pelorus/rotation';
import { describe, expect, test } from 'vitest';
import { mapValues } from '../../support/columns.js';
import { statedBound } from '../../support/stated-bounds.js';
import { documentedCalls, isRecord } from '../../support/documented-calls.js';

const SIZES = [0, 5e-324, 1e-310, 1e-160, 1, 90, 180, 1e160, 1e308, Infinity];
const SPECIAL = [NaN, ...SIZES.flatMap((x) => [x, -x])];
const LONG = 700;

// Rows for which every value of some result is right, so that rounding picks one.
const ILL_POSED = {
  'geodesic.intermediate': ([, , lat, , fraction]) => lat === 90 && fraction === -1,
  'greatCircle.track': ([lat]) => Math.abs(lat) === 90,
};

// Near gimbal lock the bound is on the matrix that the angles give back.
const BOUNDED_THROUGH = {
  matrixToEuler: eulerToMatrix,
  matrixToYawPitchRoll: yawPitchRollToMatrix,
};

const declarationOf = (f) => f[Symbol.for('pelorus.rows')];
const isNumber = (x) => typeof x === 'number';

/** The example as one row of numbers, with a way to put anything in their places. */
function rowOf(f, args) {
  const { arity, signature } = declarationOf(f);
  const widths = signature?.packing && signature.arguments.map(({ keys }) => keys.length);
  const given = args.slice(0, arity);
  const slots = given.flatMap((arg, position) => {
    if (signature && !signature.arguments.some((a) => a.position === position)) return [];
    if (widths)
      return [{ position, row: isNumber(arg) ? [arg] : [...arg].slice(0, widths[position]) }];
    if (!isRecord(arg))
      return typeof arg === 'string' ? [] : [{ position, row: [isNumber(arg) ? arg : arg[0]] }];
    return Object.entries(arg).flatMap(([key, value]) =>
      isNumber(value) ? { position, key, row: [value] } : [],
    );
  });
  if (slots.length === 0 || !slots.every(({ row }) => row.every(isNumber))) return undefined;
  if (
    given.some(
      (arg) =>
        arg?.list ||
        arg?.stride ||
        (!widths && arg?.length > 0 && typeof arg !== 'string' && signature?.arguments[0].access),
    )
  )
    return undefined;
  if (
    slots.some(({ position }) =>
      Object.values(given[position]).some((value) => Array.isArray(value) || value?.stride),
    )
  )
    return undefined;
  const place = (valueOf) => {
    const made = given.map((arg) => (isRecord(arg) && !Object.isFrozen(arg) ? { ...arg } : arg));
    slots.forEach(({ position, key }, i) =>
      key ? (made[position][key] = valueOf(i)) : (made[position] = valueOf(i)),
    );
    return made;
  };
  return {
    slots,
    place,
    signature,
    isItems: Boolean(widths),
    options: { ...args[arity], out: undefined },
  };
}

function tableOf({ slots }) {
  const usual = slots.map(({ row }) => row);
  const rows = [usual];
  usual.forEach((numbers, i) =>
    numbers.forEach((_, j) => rows.push(...SPECIAL.map((x) => usual.with(i, numbers.with(j, x))))),
  );
  while (rows.length < LONG) rows.push(usual);
  const column = (i, count = rows.length) =>
    Float64Array.from(rows.slice(0, count).flatMap((row) => row[i]));
  return { rows, column };
}

const withGaps = (array, width) => {
  const wide = new Float64Array((array.length / width) * (width + 2)).fill(7);
  array.forEach((x, i) => (wide[1 + i + 2 * Math.floor(i / width)] = x));
  return strided(wide, { stride: width + 2, offset: 1 });
};

/** Any result as a record of plain arrays. */
function columnsOf(result) {
  if (ArrayBuffer.isView(result)) return { result: [...result] };
  const columns = Object.entries(result).filter(([, value]) => ArrayBuffer.isView(value));
  return Object.fromEntries(columns.map(([key, value]) => [key, [...value]]));
}

const inColumns = (flat, { keys, access }) =>
  access
    ? Object.fromEntries(keys.map((key, f) => [key, flat.filter((_, i) => i % keys.length === f)]))
    : flat;

function inRecords(flat, argument) {
  const columns = inColumns(flat, argument);
  if (columns === flat) return flat;
  return records(
    Array.from(Object.values(columns)[0], (_, i) => mapValues(columns, (column) => column[i])),
  );
}

/** A rotation's result, as a flat array would have given it. */
function flatten(result) {
  if (ArrayBuffer.isView(result) || result.matrices) return result;
  if (Array.isArray(result)) return Float64Array.from(result.flatMap(Object.values));
  const columns = Object.values(result);
  return Float64Array.from([...columns[0]].flatMap((_, i) => columns.map((column) => column[i])));
}

function expectSameBits(actual, expected) {
  for (const [key, column] of Object.entries(expected)) {
    expect(actual[key].length, key).toBe(column.length);
    const row = column.findIndex((x, i) => !Object.is(x, actual[key][i]));
    expect(row < 0 ? 'same' : `${key}[${row}] is ${actual[key][row]}, not ${column[row]}`).toBe(
      'same',
    );
  }
}

// `pairs` has an asynchronous form, but its one number is not a row.
const calls = (await documentedCalls()).filter(
  ({ f, name }) => declarationOf(f) && !name.endsWith('.pairs'),
);
const cases = [
  ...new Map(
    calls.toReversed().flatMap(({ name, f, args }) => {
      const example = rowOf(f, args);
      return example ? [[name, [name, f, example]]] : [];
    }),
  ).values(),
];

test('every declared function has an example to start from', async () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const covered = new Set(cases.map(([, f]) => f));
  const missing = [];
  for (const path of Object.keys(exports).filter((key) => exports[key].types)) {
    for (const [name, value] of Object.entries(await import(`pelorus${path.slice(1)}`))) {
      const members = typeof value === 'object' ? Object.entries(value) : [['', value]];
      for (const [key, f] of members)
        if (typeof f === 'function' && declarationOf(f) && !covered.has(f))
          missing.push(`${name} ${key}`);
    }
  }
  expect(missing).toEqual([]);
});

describe.each(cases)('%s', (name, f, example) => {
  const { slots, place, signature, isItems } = example;
  const { rows, column } = tableOf(example);
  const run = (args, options) => f(...args, { ...example.options, ...options });

  test.each(backends())('every shape gives the bits of columns on %s', async (backend) => {
    const made = run(
      place((i) => column(i)),
      { backend },
    );
    const expected = columnsOf(made);
    const storage = (make) => (expected.result ? make(expected.result) : mapValues(expected, make));

    expectSameBits(
      columnsOf(
        run(
          place((i) => withGaps(column(i), slots[i].row.length)),
          { backend },
        ),
      ),
      expected,
    );
    const later = await toAsync(f)(...place((i) => column(i)), { ...example.options, backend });
    expectSameBits(columnsOf(later), expected);
    const single = run(
      place((i) => column(i)),
      { backend, out: storage(({ length }) => new Float32Array(length)) },
    );
    expectSameBits(
      columnsOf(single),
      mapValues(expected, (numbers) => numbers.map(Math.fround)),
    );
    const few = (numbers) => numbers.slice(0, (19 * numbers.length) / rows.length);
    const short = run(
      place((i) => column(i, 19)),
      { backend, out: storage((numbers) => new Float64Array(few(numbers).length)) },
    );
    expectSameBits(columnsOf(short), mapValues(expected, few));
    if (isItems) {
      for (const shape of [inColumns, inRecords]) {
        const named = place((i) => shape(column(i), signature.arguments[i]));
        const flat = flatten(run(named, { backend }));
        expectSameBits(columnsOf(flat), expected);
      }
      return;
    }

    const points = rows.map((row) => place((i) => row[i][0]));
    const isListed = (position) => slots.some((slot) => slot.position === position && slot.key);
    const lists = place((i) => column(i)).map((arg, at) =>
      isListed(at) ? records(points.map((point) => point[at])) : arg,
    );
    const listed = run(lists, { backend });
    // A flag has no NaN: in a record with no answer it is false.
    const isUnset = (item, key) => item[key] === false && Object.values(item).includes(NaN);
    const byField = (key) => listed.map((item) => (isUnset(item, key) ? NaN : Number(item[key])));
    expectSameBits(
      Array.isArray(listed) ? mapValues(expected, (_, key) => byField(key)) : columnsOf(listed),
      expected,
    );

    const { keys, access, flat } = signature?.arguments[0] ?? {};
    if (!access || flat === 'none' || !keys.every((key) => key in points[0][0])) return;
    const side = Float64Array.from(points.flatMap(([point]) => keys.map((key) => point[key])));
    const columns = Object.values(expected);
    const interleaved = {
      result: columns[0].flatMap((_, i) => columns.map((numbers) => numbers[i])),
    };
    for (const first of [side, withGaps(side, keys.length)])
      expectSameBits(
        columnsOf(run(place((i) => column(i)).with(0, first), { backend })),
        interleaved,
      );
  });

  test('the back ends agree on special values, within the stated bound', () => {
    const through = BOUNDED_THROUGH[name] ?? ((result) => result);
    const resultsOn = (backend) =>
      columnsOf(
        through(
          run(
            place((i) => column(i)),
            { backend },
          ),
          example.options,
        ),
      );
    const [reference, ...others] = backends()
      .toReversed()
      .map((backend) => [backend, resultsOn(backend)]);
    const disagreements = others.flatMap(([backend, results]) =>
      Object.entries(results).flatMap(([key, numbers]) => {
        const width = numbers.length / rows.length;
        return numbers.flatMap((x, i) => {
          const y = reference[1][key][i];
          const row = rows[Math.floor(i / width)];
          const sized = row.filter((_, slot) => slots[slot].key !== 'time').flat();
          const size = Math.max(0, ...[y, ...sized].filter(Number.isFinite).map(Math.abs));
          // No leg is over half a circuit.
          const circuits =
            name === 'greatCircle.intermediate' ? Math.max(1, Math.abs(row[4]) / 2) : 1;
          const agrees =
            Object.is(x, y) || Math.abs(x - y) <= 2 * circuits * statedBound(name, key, size, y);
          return agrees || ILL_POSED[name]?.(row.flat())
            ? []
            : `${key} of ${row.flat().map((n) => (Object.is(n, -0) ? '-0' : n))}: ${x} on ${backend}, ${y} in TypeScript`;
        });
      }),
    );
    expect(disagreements).toEqual([]);
  });
});
