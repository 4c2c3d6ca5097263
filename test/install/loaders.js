// TypeScript that is run without a build, by itself and under `rml run`. Reports have to name the TypeScript line.
import { assertFindsLeak, ERASED, placeOfLeak, USE_FILE, WATCHED_TYPESCRIPT } from './leak.js';

const SOURCES = {
  'watched.ts': WATCHED_TYPESCRIPT,
  'plain.ts': `import * as fs from 'node:fs';\n${ERASED}${USE_FILE}`,
};

const TSCONFIG = JSON.stringify({
  compilerOptions: { module: 'node16', target: 'es2022', lib: ['es2022'], strict: true, types: ['node'] },
});

const through =
  (type, commandFor) =>
  async ({ equipped }) => {
    const { cwd, bin } = await equipped({
      ...SOURCES,
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': TSCONFIG,
    });
    const finds = (before, file) =>
      assertFindsLeak(cwd, [...before, ...commandFor(bin), file], placeOfLeak(file, SOURCES[file]));
    await finds([], 'watched.ts');
    await finds([bin('rml'), 'run', '--spec', 'fileDescriptors', '--'], 'plain.ts');
  };

export const loaders = {
  'ts-node, its command': through('commonjs', (bin) => [bin('ts-node')]),
  // Types are checked by the one above, and take most of the time.
  'ts-node, as a hook': through('commonjs', () => [
    'env',
    'TS_NODE_TRANSPILE_ONLY=true',
    'node',
    '-r',
    'ts-node/register',
  ]),
  'tsx, CommonJS': through('commonjs', (bin) => [bin('tsx')]),
  'tsx, ES modules': through('module', (bin) => [bin('tsx')]),
};
