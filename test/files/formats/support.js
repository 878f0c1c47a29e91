import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { convertStream } from 'pelorus/stream';
import { fixture } from '../../support/data.js';
import { through } from '../reading/support.js';

export const sample = (name) => readFileSync(fixture(`inputs/${name}`));

/** As `through`, with the rows of the CSV as objects of text. */
export async function converted(options, input, size) {
  const outcome = await through(convertStream(options), input, size);
  return { ...outcome, rows: options.format ? undefined : parse(outcome.text, { columns: true }) };
}

export function sentence(body) {
  const sum = [...body].reduce((xor, letter) => xor ^ letter.charCodeAt(0), 0);
  return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
}

export const gga = (time, { quality = 1, heights = '545.4,M,46.9,M', lat = '4807.038,N' } = {}) =>
  sentence(`GPGGA,${time},${lat},01131.000,W,${quality},08,0.9,${heights},,`);

export const rmc = (time, date, status = 'A') =>
  sentence(`GNRMC,${time},${status},4807.038,N,01131.000,W,22.4,84.4,${date},,,A`);

export const gpx = (body) =>
  `<?xml version="1.0"?>\n<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">${body}</gpx>`;

const fixedWidth = (km) => km.toFixed(6).padStart(14);
export const sp3 = (scale, ...positions) =>
  [
    '#dP2025  1  1  0  0  0.00000000       1 ORBIT IGS20 FIT  ANY',
    `%c M  cc ${scale} ccc cccc`,
    '*  2025  1  1  0  0 18.00000000',
    ...positions.map((xyz, i) => `PG0${i + 1}${xyz.map(fixedWidth).join('')}    -12.345678`),
    'EOF\n',
  ].join('\n');
