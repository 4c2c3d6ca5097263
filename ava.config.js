export default {
  files: ['packages/*/test/*.test.ts', 'test/**/*.test.js', '!test/**/fixtures/**'],
  extensions: { ts: 'module', js: true },
  nodeArguments: ['--import=tsx'],
  // Wrappers patch process-wide modules, and loaders do not reach worker threads.
  workerThreads: false,
  timeout: '5m',
};
