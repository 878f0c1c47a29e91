// Adds lat, lon and height to a Parquet file of x, y and z, which may be larger than memory.
//
//   npm run duckdb -- INPUT OUTPUT [--memory 64MB]
import { parseArgs } from 'node:util';
import { DuckDBInstance } from '@duckdb/node-api';
import { ecefToGeodeticFunction } from './duckdb-geodetic.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { memory: { type: 'string', default: '64MB' } },
});
if (positionals.length !== 2) throw new Error('Give an input file and an output file');
const [path, output] = positionals;

// DuckDB takes a path as a pattern, and a folder such as x=1/ as a column. So would the shell that
// npm starts, hence `set -f` in package.json.
const input = path.replace(/[*?[]/g, '[$&]');
const SOURCE = 'read_parquet($input, hive_partitioning = false)';

/** As the command does: a name that is taken, in any case, gets _2. */
function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let n = 2; taken.some((other) => other.toLowerCase() === free); n++) free = `${name}_${n}`;
  return free;
}

// With no temporary directory nothing can spill to disk: the rows stream, or the query fails.
// Each further thread would hold row groups of its own.
const database = await DuckDBInstance.create(':memory:', {
  memory_limit: flags.memory,
  temp_directory: '',
  threads: '1',
});
const connection = await database.connect();
try {
  connection.registerScalarFunction(ecefToGeodeticFunction);
  const taken = (await connection.run(`SELECT * FROM ${SOURCE} LIMIT 0`, { input })).columnNames();
  const results = ['lat', 'lon', 'height'].map(
    (name) => `${freeName(name, taken)} := place.${name}`,
  );
  const { rowsChanged } = await connection.run(
    `COPY (
       SELECT *, unnest(list_transform([ecef_to_geodetic(x, y, z)], lambda place: struct_pack(${results}))[1])
       FROM ${SOURCE}
     ) TO $output (FORMAT parquet)`,
    { input, output },
  );
  console.log(`Converted ${rowsChanged} rows with a memory limit of ${flags.memory}`);
} finally {
  connection.closeSync();
  database.closeSync();
}
