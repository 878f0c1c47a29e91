// Follows docs/tutorial.md: saves its files, runs its commands, and asks its server.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MAIN } from './apps/cli/support.js';
import { scratchFolder } from './support/scratch.js';

const cwd = scratchFolder();
const page = readFileSync('docs/tutorial.md', 'utf8');
const commands = [...page.matchAll(/^\$ (.*)\n((?:[^$`].*\n)*)/gm)].map(([, line, printed]) => ({
  line,
  printed,
}));

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

test('the tutorial does what it says', async () => {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(process.cwd(), join(cwd, 'node_modules/pelorus'));
  for (const [, name, text] of page.matchAll(/as `([\w.]+)`:\n\n```\w+\n([^]*?)^```/gm))
    writeFileSync(join(cwd, name), text);

  const [conversions, requests] = ['npx', 'curl'].map((word) =>
    commands.filter(({ line }) => line.startsWith(word)),
  );
  expect([conversions.length, requests.length]).toEqual([2, 2]);
  for (const { line, printed } of conversions) {
    const env = { ...process.env, NODE: process.execPath, MAIN };
    const { stdout, stderr } = spawnSync(
      'sh',
      ['-c', line.replace('npx pelorus', '"$NODE" "$MAIN"')],
      { cwd, env, encoding: 'utf8' },
    );
    expect(stdout + stderr, line).toBe(printed);
  }

  const port = await freePort();
  const server = spawn(process.execPath, ['server.mjs'], {
    cwd,
    env: { ...process.env, PORT: port },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  for (const { line, printed } of requests) {
    const response = await fetch(`http://127.0.0.1:${port}`, {
      method: 'POST',
      body: line.split("'")[1],
    });
    expect(await response.text(), line).toBe(printed);
  }
});
