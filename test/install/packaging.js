// The package as such: its manifest, its entry points and its command, from a tarball and from git.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { attempt, ROOT, run } from './commands.js';
import { assertFindsLeak, placeOfLeak, USE_FILE } from './leak.js';
import { entryPoints, install } from './projects.js';
import { assertTypesStandAlone } from './types.js';

const REFUSALS = { 'rml-monitor/jest': /setupFilesAfterEnv/, 'rml-monitor/vitest': /setupFiles/ };
// Loading one of these starts monitoring, so each gets a process to itself.
const STARTERS = ['rml-monitor/mocha', 'rml-monitor/register', ...Object.keys(REFUSALS)];

const watching = (load) => `const load = ${load};
(async () => {
  for (const name of process.argv.slice(2)) await load(name);
  const [{ loadSpec }, { instrumentFs, watch }, fs] = await Promise.all(['rml-monitor', 'rml-monitor/instrument', 'node:fs'].map(load));
  instrumentFs();
  await watch(loadSpec('files.rml'), () => {${USE_FILE}
  }, { grace: 20 });
})().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});`;

const FILES = {
  'files.rml': `open(fd) matches {event: 'func_post', name: 'fs.open', res: fd};
    close(fd) matches {event: 'func_pre', name: 'fs.close', args: [fd]};
    Main = {let fd; open(fd) (close(fd) | Main)}?;`,
  'imports.mjs': watching('(name) => import(name)'),
  'requires.cjs': watching('async (name) => require(name)'),
  'plain.cjs': `const fs = require('node:fs');${USE_FILE}`,
};

// Jest cannot require an ES module, so the CommonJS build must not lean on Node's being able to.
const ONLY_COMMONJS = '--no-experimental-require-module';

async function assertWorks({ cwd }) {
  const libraries = (await entryPoints(cwd)).filter((name) => !STARTERS.includes(name));
  const finds = (words, file) => assertFindsLeak(cwd, words, placeOfLeak(file, FILES[file]));
  await finds(['node', 'imports.mjs', ...libraries], 'imports.mjs');
  await finds(['node', ONLY_COMMONJS, 'requires.cjs', ...libraries], 'requires.cjs');
  await finds(['npx', '--no', 'rml', 'run', '--spec', 'files.rml', '--', 'node', 'plain.cjs'], 'plain.cjs');
  await assertTypesStandAlone(cwd);
}

export const packaging = {
  publint: ({ tarball }) => run(ROOT, ['test/node_modules/.bin/publint', '--strict', tarball]),
  attw: ({ tarball }) => run(ROOT, ['test/node_modules/.bin/attw', '--format', 'ascii', tarball]),

  'installed from the tarball': async ({ bare }) => assertWorks(await bare(FILES)),
  'installed from git': async () =>
    assertWorks((await install(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`))(FILES)),

  async 'preloads and set-up modules'({ bare }) {
    const { cwd } = await bare(FILES);
    for (const flag of ['--require', '--import']) {
      const preloading = (name) => ['env', 'RML_SPEC=fileDescriptors', 'node', ONLY_COMMONJS, flag, name, 'plain.cjs'];
      await assertFindsLeak(cwd, preloading('rml-monitor/register'), placeOfLeak('plain.cjs', FILES['plain.cjs']));
      await run(cwd, preloading('rml-monitor/mocha'));
      for (const [name, advice] of Object.entries(REFUSALS)) {
        const { code, output } = await attempt(cwd, preloading(name));
        assert.equal(code, 1);
        assert.match(output, new RegExp(`^Error: ${name} belongs in .*${advice.source}`, 'm'));
      }
    }
  },
};
