// Each file in fits/ becomes one in native/generated/ and one in lib/generated/.
//   npm run generate [-- --check] [-- NAME…]
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { toCpp, toTypeScript, type Table } from './tables.js';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function emit(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text)
    return console.log(`${path} is current`);
  if (values.check) {
    console.error(`${path} is not what the generator writes`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`${path} written`);
  }
}

const everything = readdirSync('scripts/fits').map((file) => basename(file, '.ts'));
for (const name of positionals.length > 0 ? positionals : everything) {
  const { tables } = (await import(`./fits/${name}.js`)) as { tables: Table[] };
  const filepath = `lib/generated/${name}.ts`;
  if (tables.some(({ cpp }) => cpp !== false)) emit(`native/generated/${name}.h`, toCpp(tables));
  emit(
    filepath,
    await format(toTypeScript(tables), { ...(await resolveConfig(filepath)), filepath }),
  );
}
