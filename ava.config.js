const ALL = ['packages/*/test/*.test.ts', 'packages/checks/src/*/*.test.js', 'test/*.test.js', 'examples/*.test.js'];
// These start many processes, or send many requests.
const SLOW = [
  'test/{cli-run-findings,host,real-packages,redis-log,runners,whole-suite}.test.js',
  'packages/checks/src/fs/fs-with-others.test.js',
];
const BY_SCRIPT = { test: [...ALL, ...SLOW.map((pattern) => `!${pattern}`)], 'test:slow': SLOW };

export default {
  files: BY_SCRIPT[process.env.npm_lifecycle_event] ?? ALL,
  extensions: { ts: 'module', js: true },
  nodeArguments: ['--import=tsx'],
  environmentVariables: { TSX_TSCONFIG_PATH: 'test/tsconfig.json' },
  // Wrappers patch process-wide modules, and loaders do not reach worker threads.
  workerThreads: false,
  concurrency: 2,
  timeout: '5m',
};
