// Adds lat, lon and height to an Arrow table that has x, y and z.
import {
  DataType,
  Field,
  Float64,
  makeData,
  Precision,
  RecordBatch,
  Schema,
  Struct,
  Table,
  type Data,
} from 'apache-arrow';
import { ecefToGeodeticAsync } from 'pelorus';

const INPUTS = ['x', 'y', 'z'];
const RESULTS = ['lat', 'lon', 'height'] as const;

/** The table is at fault, and the message says how. */
export class BadTable extends Error {}

// Arrow hands over a half-precision float as its raw bits.
const isNumeric = (type: DataType): boolean =>
  DataType.isInt(type) || (DataType.isFloat(type) && type.precision !== Precision.HALF);

/** The library merges fields of one name, and would read one's bytes with the other's type. */
function refuseRepeats(fields: readonly Field[]): void {
  const seen = new Set<string>();
  for (const { name, type } of fields) {
    if (seen.has(name)) throw new BadTable(`More than one column is named ${JSON.stringify(name)}`);
    seen.add(name);
    refuseRepeats(type.children ?? []);
  }
}

function checkColumns({ fields }: Schema): void {
  refuseRepeats(fields);
  for (const name of INPUTS) {
    const found = fields.filter((field) => field.name === name);
    if (found.length !== 1)
      throw new BadTable(`Expected one column named ${name}, but found ${found.length}`);
    if (!isNumeric(found[0].type))
      throw new BadTable(
        `Expected column ${name} to be Float64, Float32 or integers, but it is ${found[0].type}`,
      );
  }
  for (const name of RESULTS) {
    if (fields.some((field) => field.name === name))
      throw new BadTable(`The table already has a column named ${name}`);
  }
}

/** A null's slot holds any number, often 0. To pelorus, missing is NaN. */
function nullsAsNaN(batch: RecordBatch, name: string): Float64Array {
  const vector = batch.getChild(name);
  const values: ArrayLike<number | bigint> = vector?.toArray();
  if (!vector || values.length !== batch.numRows) throw new BadTable(`Column ${name} is cut short`);
  if (values instanceof Float64Array && vector.nullCount === 0) return values;
  const column = new Float64Array(values.length);
  for (let i = 0; i < column.length; i++) column[i] = vector.isValid(i) ? Number(values[i]) : NaN;
  return column;
}

function nanAsNulls(data: Float64Array): Data<Float64> {
  const nullBitmap = new Uint8Array(Math.ceil(data.length / 8));
  let nullCount = 0;
  for (let i = 0; i < data.length; i++) {
    if (Number.isNaN(data[i])) nullCount++;
    else nullBitmap[i >> 3] |= 1 << (i & 7);
  }
  return makeData({ type: new Float64(), data, nullBitmap, nullCount });
}

/** Keeps the table's batches, columns and metadata as they are. */
export async function addGeodetic(table: Table, signal?: AbortSignal): Promise<Table> {
  checkColumns(table.schema);
  const fields = [
    ...table.schema.fields,
    ...RESULTS.map((name) => new Field(name, new Float64(), true)),
  ];
  const schema = new Schema(fields, table.schema.metadata);
  const batches: RecordBatch[] = [];
  for (const batch of table.batches) {
    const [x, y, z] = INPUTS.map((name) => nullsAsNaN(batch, name));
    const results = await ecefToGeodeticAsync({ x, y, z }, { signal });
    const children = [...batch.data.children, ...RESULTS.map((name) => nanAsNulls(results[name]))];
    batches.push(
      new RecordBatch(
        schema,
        makeData({ type: new Struct(fields), length: batch.numRows, children }),
      ),
    );
  }
  return new Table(schema, batches);
}
