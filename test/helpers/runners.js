/** How to start each test runner on a file, and what such a file needs to have `test` and `afterEach`. */
export const RUNNERS = {
  ava: {
    header:
      "import base from 'ava'; const test = (name, body) => base.serial(name, (t) => (t.pass(), body(t))); const { afterEach } = base;",
    args: ['node_modules/ava/entrypoints/cli.mjs'],
  },
  'node:test': { header: "import { afterEach, test } from 'node:test';", args: ['--test', '--test-reporter=spec'] },
  Jest: {
    header: '',
    args: ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--transform={}', '--runTestsByPath'],
  },
  Vitest: {
    header: "import { afterEach, test } from 'vitest';",
    args: ['node_modules/vitest/vitest.mjs', 'run', '--no-cache'],
  },
  Mocha: { header: 'const test = it;', args: ['node_modules/mocha/bin/mocha.js'] },
};
