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
const [input, output] = positionals;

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
  const { rowsChanged } = await connection.run(
    `COPY (SELECT *, unnest(ecef_to_geodetic(x, y, z)) FROM read_parquet($input))
     TO $output (FORMAT parquet)`,
    { input, output },
  );
  console.log(`Converted ${rowsChanged} rows with a memory limit of ${flags.memory}`);
} finally {
  connection.closeSync();
  database.closeSync();
}
