// The SQL function ecef_to_geodetic(x, y, z), which gives a struct of lat, lon and height.
import {
  DOUBLE,
  DuckDBScalarFunction,
  STRUCT,
  structValue,
  type DuckDBDataChunk,
} from '@duckdb/node-api';
import { ecefToGeodetic } from 'pelorus';

/** The raw vector holds garbage where a row is NULL. To pelorus, missing is NaN. */
function nullsAsNaN(chunk: DuckDBDataChunk, index: number): Float64Array {
  const vector = chunk.getColumnVector(index);
  const column = new Float64Array(chunk.rowCount);
  for (let i = 0; i < column.length; i++) column[i] = Number(vector.getItem(i) ?? NaN);
  return column;
}

export const ecefToGeodeticFunction = DuckDBScalarFunction.create({
  name: 'ecef_to_geodetic',
  parameterTypes: [DOUBLE, DOUBLE, DOUBLE],
  returnType: STRUCT({ lat: DOUBLE, lon: DOUBLE, height: DOUBLE }),
  // DuckDB passes at most 2,048 rows at a time, which is too few to be worth another thread.
  mainFunction(_info, chunk, output) {
    const [x, y, z] = [0, 1, 2].map((index) => nullsAsNaN(chunk, index));
    const { lat, lon, height } = ecefToGeodetic({ x, y, z });
    for (let i = 0; i < lat.length; i++) {
      output.setItem(
        i,
        Number.isNaN(lat[i]) ? null : structValue({ lat: lat[i], lon: lon[i], height: height[i] }),
      );
    }
    output.flush();
  },
});
