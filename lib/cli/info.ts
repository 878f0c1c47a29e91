// pelorus info.
import type { Command } from 'commander';
import { backendInfo } from '../backend/select.js';
import { examples, jsonFlag } from './flags.js';
import { printJson, printRows } from './terminal.js';

export function addInfo(program: Command): void {
  program
    .command('info')
    .description('show which back end is in use, and why')
    .addOption(jsonFlag())
    .addHelpText('after', examples('info --json'))
    .action(({ json }: { json?: boolean }) => {
      const [version, node] = [program.version(), process.versions.node];
      const platform = `${process.platform}-${process.arch}`;
      const info = backendInfo();
      if (json) return printJson({ version, node, platform, ...info });
      printRows([
        ['Version', `${version}, on Node ${node}, ${platform}`],
        ['Back end', `${info.backend}: ${info.reason}`],
        ['Available', info.available.join(', ')],
        ...Object.entries(info.unavailable).map(([name, reason]) => [`No ${name}`, reason]),
      ]);
    });
}
