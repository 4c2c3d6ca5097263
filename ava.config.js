export default {
  files: ['packages/*/test/*.test.ts', 'packages/checks/src/*/*.test.js', 'test/*.test.js', 'examples/*.test.js'],
  extensions: { ts: 'module', js: true },
  nodeArguments: ['--import=tsx'],
  environmentVariables: { TSX_TSCONFIG_PATH: 'test/tsconfig.json' },
  // Wrappers patch process-wide modules, and loaders do not reach worker threads.
  workerThreads: false,
  concurrency: 2,
  timeout: '5m',
};
