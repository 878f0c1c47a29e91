// An HTTP service: POST Arrow batches of x, y and z to /geodetic, and they come back with lat, lon
// and height. It listens on a free loopback port and prints its address.
//
//   npm run arrow -- [--limit BYTES]
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { tableToIPC } from 'apache-arrow';
import { parseTable } from './arrow-framing.js';
import { addGeodetic, BadTable } from './arrow-geodetic.js';

const { values: flags } = parseArgs({
  options: { limit: { type: 'string', default: String(16 * 2 ** 20) } },
});
const limit = Number(flags.limit);
if (!(limit > 0))
  throw new RangeError(`Expected --limit to be a number of bytes, but received ${flags.limit}`);

/** Undefined if the body is too long. The excess is read and dropped, so that the client hears why. */
async function readBody(request: AsyncIterable<Buffer>): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  return size <= limit ? Buffer.concat(chunks) : undefined;
}

function refuse(response: ServerResponse, status: number, cause: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${cause}\n`);
}

async function convert(request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.url !== '/geodetic') return refuse(response, 404, 'The only path is /geodetic');
  if (request.method !== 'POST')
    return refuse(response.setHeader('allow', 'POST'), 405, 'Use POST');

  const departure = new AbortController();
  response.on('close', () => departure.abort());
  const body = await readBody(request);
  if (!body) return refuse(response, 413, `The body is over the limit of ${limit} bytes`);
  const reply = tableToIPC(await addGeodetic(parseTable(body), departure.signal));
  response.writeHead(200, { 'content-type': 'application/vnd.apache.arrow.stream' }).end(reply);
}

const server = createServer((request, response) => {
  convert(request, response).catch((error: unknown) => {
    if (response.destroyed) return;
    if (error instanceof BadTable) return refuse(response, 400, error.message);
    console.error(error);
    refuse(response, 500, 'The conversion failed');
  });
});

server.listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/geodetic`);
});
