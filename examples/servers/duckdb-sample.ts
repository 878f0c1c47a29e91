// Writes over 128 MB of Parquet for duckdb-parquet.ts. Each row keeps the true position from which
// SQL worked out its x, y and z, and every thousandth row lacks y.
//
//   npm run duckdb:sample -- OUTPUT
import { DuckDBInstance } from '@duckdb/node-api';

const [output] = process.argv.slice(2);
if (!output) throw new Error('Give an output file');

const database = await DuckDBInstance.create();
const connection = await database.connect();
await connection.run(
  `COPY (
     WITH truth AS (
       SELECT id,
         180 * (id * sqrt(2) % 1) - 90 AS true_lat,
         360 * (id * sqrt(3) % 1) - 180 AS true_lon,
         12000 * (id * sqrt(5) % 1) - 400 AS true_height
       FROM range(1, 3000001) AS ids(id)
     ), wgs84 AS (
       SELECT *, radians(true_lat) AS phi, radians(true_lon) AS lambda_,
         (2 - 1 / 298.257223563) / 298.257223563 AS e2,
         6378137 / sqrt(1 - e2 * sin(phi) ^ 2) AS n
       FROM truth
     )
     SELECT id, true_lat, true_lon, true_height,
       (n + true_height) * cos(phi) * cos(lambda_) AS x,
       if(id % 1000 = 0, NULL, (n + true_height) * cos(phi) * sin(lambda_)) AS y,
       (n * (1 - e2) + true_height) * sin(phi) AS z
     FROM wgs84
   ) TO $output (FORMAT parquet)`,
  { output },
);
connection.closeSync();
database.closeSync();
