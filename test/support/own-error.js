import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const sources = new Map();

/** Whether the library made this error on purpose: its stack then starts at a `new` of an error. */
export function isOwnError(error) {
  if (!(error instanceof Error)) return false;
  // The addon has the last word on arrays that lie about their kind or length.
  if (/^(every operand must|an operand has|Expected options.out to overlap)/.test(error.message))
    return true;
  const frames = error.stack.slice(error.stack.indexOf(error.message) + error.message.length);
  const [, url, line, column] =
    frames.match(/^\n *at (?:.* \()?(\S*\/dist\/\S*?):(\d+):(\d+)/) ?? [];
  if (!url) return false;
  const path = url.startsWith('file:') ? fileURLToPath(url) : url;
  if (!sources.has(path)) sources.set(path, readFileSync(path, 'utf8').split('\n'));
  return /^new \w*Error\(/.test(sources.get(path)[line - 1].slice(column - 1));
}
