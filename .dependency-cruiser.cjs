// The layers of lib/, as docs/architecture.md draws them.
const LAYERS = ['math', 'generated', 'runtime', 'subjects', 'files', 'apps'];

const FILE_LAYERS = ['text', 'formats', 'reading', 'steps'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const downwardOnly = (folder, layers) =>
  layers
    .slice(0, -1)
    .map((layer, i) =>
      forbid(
        'upward',
        { path: `^${folder}/${layer}/` },
        { path: `^${folder}/(${layers.slice(i + 1).join('|')})/` },
      ),
    );

module.exports = {
  forbidden: [
    forbid('cycle', {}, { circular: true }),
    forbid('unresolved', {}, { couldNotResolve: true }),
    ...downwardOnly('lib', LAYERS),
    ...downwardOnly('lib/files', FILE_LAYERS),
    forbid('an-entry', { path: '^lib/[^/]+/' }, { path: '^lib/[^/]+$' }),
    forbid(
      'into-a-subject',
      { path: '^lib/(subjects/[^/]+|files|apps)/' },
      { path: '^lib/subjects/', pathNot: ['^lib/$1/', '^lib/subjects/[^/]+/index[.]ts$'] },
    ),
    // Bundles for Node share the runtime by its index. Text alone calls the addon directly.
    forbid(
      'into-the-runtime',
      { path: '^lib/', pathNot: '^lib/(runtime|math)/' },
      { path: '^lib/(runtime|math)/', pathNot: ['^lib/[^/]+/index[.]ts$', '/load-addon[.]ts$'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.build.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
