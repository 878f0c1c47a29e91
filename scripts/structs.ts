// The parameters.ts of each subject as a C++ header, so that what both languages use is written once.
import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';

const pascalCase = (name: string): string =>
  name.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

type Shared = number | readonly number[] | Record<string, number>;

/** Numbers become constants, as does a record of sizes or places. Any other is a struct of doubles. */
function declaration(name: string, value: Shared): string {
  const constant = `constexpr double k${pascalCase(name)}`;
  if (typeof value === 'number') return `${constant} = ${value};\n`;
  if (Array.isArray(value)) {
    const line = `${constant}[] = {${value.join(', ')}};\n`;
    return line.length <= 100
      ? line
      : `// clang-format off\n${line.replace(/.{1,98} /g, (part) => `${part.trimEnd()}\n    `)}// clang-format on\n`;
  }
  const lines = Object.entries(value).map(([member, size]) =>
    /_(SIZES|KINDS|FIELDS)$/.test(name)
      ? `  static constexpr size_t ${member} = ${size};\n`
      : `  double ${member}${size === 1 ? '' : `[${size}]`};\n`,
  );
  return `struct ${pascalCase(name)} {\n${lines.join('')}};\n`;
}

/** Each header's path and text. */
export async function parameterHeaders(): Promise<[string, string][]> {
  const files = readdirSync('lib', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('/parameters.ts'));
  return Promise.all(
    files.map(async (path): Promise<[string, string]> => {
      const exports = (await import(`../lib/${path}`)) as Record<string, Shared>;

      const text = [
        `// Written by \`npm run generate\` from lib/${path}, with comments.\n#pragma once\n`,
        '#include <cstddef>\n',
        'namespace pelorus {\n',
        ...Object.entries(exports).map(([name, value]) => declaration(name, value)),
        '}  // namespace pelorus\n',
      ];
      return [`native/generated/parameters/${basename(dirname(path))}.h`, text.join('\n')];
    }),
  );
}
