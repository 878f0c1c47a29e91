// Packs the series for X, Y and s + XY/2 from tables 5.2a, b and d of the IERS Conventions (2010).
//   npm run iers -- [--check] FOLDER
// The terms of all three are grouped by their argument, so that each sine is found once.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values: flags, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const [folder] = positionals;
if (!folder) throw new Error('Give the folder that holds tab5.2a.txt, tab5.2b.txt and tab5.2d.txt');

const POWERS = 6;
const polynomials: number[] = [];
const termsByArgument = new Map<string, number[]>();

[...'abd'].forEach((letter, series) => {
  const text = readFileSync(join(folder, `tab5.2${letter}.txt`), 'latin1');
  const polynomial = (/^.* t\^5/m.exec(text) as RegExpExecArray)[0].replace(/t\^\d|[t ]/g, '');
  polynomials.push(...(polynomial.match(/[-+]?[\d.]+/g) as string[]).map(Number));
  for (const [, power, count, block] of text.matchAll(
    /j = (\d) +Number of terms = (\d+)([^j]*)/g,
  )) {
    const rows = block
      .split('\n')
      .map((line) => line.trim().split(/ +/).map(Number))
      .filter((row) => row.length === 17);
    if (rows.length !== Number(count))
      throw new Error(`Table 5.2${letter} lacks terms in t^${power}`);
    for (const [, sine, cosine, ...multipliers] of rows) {
      const factors = multipliers
        .flatMap((multiplier, i) => (multiplier ? [i, multiplier] : []))
        .join();
      const term = [
        POWERS * series + Number(power),
        Math.round(100 * sine),
        Math.round(100 * cosine),
      ];
      termsByArgument.set(factors, [...(termsByArgument.get(factors) ?? []), ...term]);
    }
  }
});

// Arguments of one length stand together, which keeps the processor's guesses of each loop right.
const groups = [...termsByArgument]
  .map(([factors, terms]) => ({ factors: factors.split(',').map(Number), terms }))
  .sort((a, b) => a.factors.length - b.factors.length || a.terms.length - b.terms.length)
  .map(({ factors, terms }) => [factors.length / 2, ...factors, terms.length / 3, ...terms].join());

const NOTE = `// Written by \`npm run iers\`, from the IERS Conventions (2010). The series are X, Y and s + XY/2, each
// with six powers of time. First come their polynomials, in microarcseconds. Then, for each argument:
// a count of pairs of a fundamental argument and its multiplier; and a count of triples of a place
// among those 18, and the amplitudes of the sine and cosine in hundredths of a microarcsecond.`;

const PRODUCTS = {
  'lib/generated/pole-series.ts': `${NOTE}
export const POLE_POLYNOMIALS = [${polynomials.join(', ')}];

export const POLE_TERMS: string = '[${groups.join()}]';
`,
  'native/generated/pole-series.h': `// clang-format off
${NOTE}
#pragma once

#include <cstdint>

namespace pelorus {

inline constexpr double kPolePolynomials[] = {${polynomials.join(', ')}};

inline constexpr int32_t kPoleTerms[] = {
${groups.join(',\n')}
};

}  // namespace pelorus
`,
};

for (const [name, text] of Object.entries(PRODUCTS)) {
  const path = new URL(`../${name}`, import.meta.url);
  if (!flags.check) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text)
    throw new Error(`${name} is not what \`npm run iers\` writes`);
}
