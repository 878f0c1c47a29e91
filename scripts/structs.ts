// The parameters.ts of each subject as a C++ header, so that the names are declared once.
import { existsSync, readdirSync } from 'node:fs';

const pascalCase = (name: string): string =>
  name.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

/** A record of sizes becomes constants; any other is a layout, and becomes a struct of doubles. */
function struct(name: string, members: Record<string, number>): string {
  const lines = Object.entries(members).map(([member, size]) =>
    /_(SIZES|KINDS)$/.test(name)
      ? `  static constexpr size_t ${member} = ${size};\n`
      : `  double ${member}${size === 1 ? '' : `[${size}]`};\n`,
  );
  return `struct ${pascalCase(name)} {\n${lines.join('')}};\n`;
}

/** Each header's path and text. */
export async function parameterHeaders(): Promise<[string, string][]> {
  const subjects = readdirSync('lib').filter((name) => existsSync(`lib/${name}/parameters.ts`));
  return Promise.all(
    subjects.map(async (subject): Promise<[string, string]> => {
      const exports = (await import(`../lib/${subject}/parameters.js`)) as object;
      const structs = Object.entries(exports).map(([name, members]) => struct(name, members));
      const text = [
        `// Written by \`npm run generate\` from lib/${subject}/parameters.ts, which explains them.\n#pragma once\n`,
        '#include <cstddef>\n',
        'namespace pelorus {\n',
        ...structs,
        '}  // namespace pelorus\n',
      ];
      return [`native/generated/parameters/${subject}.h`, text.join('\n')];
    }),
  );
}
