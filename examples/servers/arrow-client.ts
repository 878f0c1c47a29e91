// Sends three rows to arrow-service.ts and prints what comes back.
//
//   npm run arrow:client -- URL
import { Table, tableFromIPC, tableToIPC, vectorFromArray } from 'apache-arrow';

const [url] = process.argv.slice(2);
if (!url) throw new Error('Give the address that `npm run arrow` printed');

const table = new Table({
  name: vectorFromArray(['Greenwich', 'No fix', 'Sydney']),
  x: vectorFromArray([3980629.805, null, -4646988.2885]),
  y: vectorFromArray([-104.2126, null, 2553087.7167]),
  z: vectorFromArray([4966903.4292, null, -3533282.1697]),
});

const response = await fetch(url, { method: 'POST', body: Buffer.from(tableToIPC(table)) });
if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
const converted = tableFromIPC(await response.arrayBuffer());
console.table(converted.toArray().map((row) => row.toJSON()));
