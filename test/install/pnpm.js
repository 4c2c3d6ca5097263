// A strict pnpm workspace, in which neither the product nor the program that uses it can resolve pg.
import assert from 'node:assert/strict';
import path from 'node:path';
import { folderWith } from '../helpers/files.js';
import { attempt, run } from './commands.js';
import { assertBlames, assertFindsLeak, lineOf, placeOfLeak, USE_FILE } from './leak.js';
import { postgresStub } from './postgres-stub.js';

const USE_CLIENT = `
  const client = await pool.connect();
  await client.query('select 1');
  if (!process.env.LEAK) client.release();`;

const watching = (spec, before, work) => `import fs from 'node:fs';
import { watch } from 'rml-monitor/instrument';
import { ${spec} } from 'rml-monitor/specs';
${before}
await watch(${spec}, async () => {${work}
}, { grace: 20 }).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
process.exit();`;

const PROGRAMS = {
  'file.js': watching('fileDescriptors', '', USE_FILE),
  'early.js': watching('pgClients', "import { pool } from 'db';", USE_CLIENT),
  'late.js': watching('pgClients', '', `const { pool } = await import('db');${USE_CLIENT}`),
  'plain.js': `import { pool } from 'db';${USE_CLIENT}\nprocess.exit();`,
};

const manifest = (name, dependencies) => JSON.stringify({ name, type: 'module', main: 'index.js', dependencies });

export const pnpm = {
  async 'pnpm workspace, pg in a sibling'({ tarball }) {
    const root = folderWith({
      'package.json': '{"private": true}',
      'pnpm-workspace.yaml':
        'packages: [app, db]\nhoist: false\nhoistWorkspacePackages: false\npublicHoistPattern: []\n',
      'db/package.json': manifest('db', { pg: '8' }),
      'db/index.js': "import pg from 'pg';\nexport const pool = new pg.Pool();",
      'app/package.json': manifest('app', { db: 'workspace:*', 'rml-monitor': `file:${tarball}` }),
      ...Object.fromEntries(Object.entries(PROGRAMS).map(([name, source]) => [`app/${name}`, source])),
    });
    await run(root, ['npx', '--yes', 'pnpm@10.34.9', 'install', '--prefer-offline', '--no-frozen-lockfile']);
    const cwd = path.join(root, 'app');
    const fromProduct = "require('node:module').createRequire(require.resolve('rml-monitor'))";
    for (const from of ['require', fromProduct])
      await assert.rejects(run(cwd, ['node', '-e', `${from}('pg')`]), /Cannot find module 'pg'/);

    await assertFindsLeak(cwd, ['node', 'file.js'], placeOfLeak('file.js', PROGRAMS['file.js']));
    const database = await postgresStub();
    const underRun = ['node_modules/.bin/rml', 'run', '--spec', 'pgClients', '--'];
    for (const words of [
      ['node', 'early.js'],
      ['node', 'late.js'],
      [...underRun, 'node', 'plain.js'],
    ]) {
      const file = words.at(-1);
      assert.doesNotMatch(await run(cwd, words, database), /rml-monitor:|saw no/);
      const { code, output } = await attempt(cwd, words, { ...database, LEAK: '1' });
      assertBlames(output, 'pg.connect', `${file}:${lineOf(PROGRAMS[file], 'pool.connect')}`);
      assert.equal(code, 1);
    }
  },
};
