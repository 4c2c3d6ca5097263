// Jest as most projects have it: CommonJS, and no flags for Node.
import assert from 'node:assert/strict';
import { run } from './commands.js';
import { assertFindsLeak, ERASED, placeOfLeak, USE_FILE } from './leak.js';

const REQUIRES = `const fs = require('node:fs');
const { fileDescriptors } = require('rml-monitor/specs');
const { monitored } = require('rml-monitor/test');`;

const imports = (names) => `import ${names} from 'node:fs';
import { test } from '@jest/globals';
import { fileDescriptors } from 'rml-monitor/specs';
import { monitored } from 'rml-monitor/test';`;

const TEST = `test('uses a file', monitored(fileDescriptors, () => {${USE_FILE}
}, { grace: 20 }));`;

const BABEL = { 'babel.config.json': '{"plugins": ["@babel/plugin-transform-modules-commonjs"]}' };

const manifest = (config) => ({
  'package.json': JSON.stringify({ jest: { cacheDirectory: '<rootDir>/.cache', ...config } }),
});

const inJest =
  (config, file, source, others) =>
  async ({ equipped }) => {
    const { cwd, bin } = await equipped({ ...manifest(config), [file]: source, ...others });
    await assertFindsLeak(cwd, [bin('jest')], placeOfLeak(file, source));
  };

export const jest = {
  'Jest, no transform': inJest({ transform: {} }, 'file.test.js', `${REQUIRES}\n${TEST}`),
  'Jest, babel-jest': inJest({}, 'file.test.js', `${imports('fs')}\n${TEST}`, BABEL),
  'Jest, ts-jest': inJest({ preset: 'ts-jest' }, 'file.test.ts', `${imports('* as fs')}\n${ERASED}\n${TEST}`, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'commonjs', target: 'es2022', strict: true, esModuleInterop: true, types: ['node'] },
    }),
  }),

  // For `import *` Babel copies the functions out of fs, so only what was wrapped before the test file loads is seen.
  async 'Jest, babel-jest, a copy of fs is said to be unseen'({ equipped }) {
    const { cwd, bin } = await equipped({ ...manifest(), ...BABEL, 'file.test.js': `${imports('* as fs')}\n${TEST}` });
    assert.match(await run(cwd, [bin('jest')], { LEAK: '1' }), /checked nothing.*call instrumentFs\(\) first/);
  },
  'Jest, babel-jest, the set-up module sees a copy of fs': inJest(
    { setupFilesAfterEnv: ['rml-monitor/jest'] },
    'file.test.js',
    `import * as fs from 'node:fs';\ntest('uses a file', () => {${USE_FILE}\n});`,
    BABEL,
  ),
};
