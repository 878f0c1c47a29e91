// Prints how far one statistic raises the peak memory of a fresh process, in sizes of its input.
import { mean, median, vectorMean } from 'pelorus/circular';
import { DIRECTIONS } from './directions.js';

const COUNT = 10_000_000;
const [name, shape] = process.argv.slice(2);
const statistic = { mean, median, vectorMean }[name];
if (!statistic) throw new RangeError(`No statistic is called ${name}`);

const values = DIRECTIONS[shape](COUNT);
const before = process.memoryUsage.rss();
statistic(values);
console.log(Math.max(0, 1024 * process.resourceUsage().maxRSS - before) / values.byteLength);
