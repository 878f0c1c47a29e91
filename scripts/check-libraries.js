// Fails if a Linux prebuild needs newer libraries than Node 20's own binaries, which are built for
// glibc 2.28 and the libstdc++ of GCC 8. A build on glibc 2.38 or later does, through fmod.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

/** @type {Record<string, string>} */
const NEWEST = { GLIBC: '2.28', GLIBCXX: '3.4.21', CXXABI: '1.3.9' };

for (const name of readdirSync('prebuilds', { recursive: true, encoding: 'utf8' })) {
  if (!/^linux-.*\.glibc\.node$/.test(name)) continue;
  const report = execFileSync('readelf', ['--version-info', `prebuilds/${name}`], {
    encoding: 'utf8',
  });
  const needs = [...report.matchAll(/Name: (GLIBC|GLIBCXX|CXXABI)_([\d.]+)/g)];
  const tooNew = needs.filter(
    ([, library, version]) => version.localeCompare(NEWEST[library], 'en', { numeric: true }) > 0,
  );
  if (needs.length === 0) throw new Error(`readelf shows no versions for ${name}`);
  if (tooNew.length > 0) process.exitCode = 1;
  console.log(
    `${name}: ${tooNew.map(([, library, version]) => `needs ${library} ${version}`).join(', ') || 'good'}`,
  );
}
