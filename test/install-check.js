// Installs the product outside the checkout, from a tarball and from git, and uses it there. It needs the npm registry.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { folderWith } from './helpers/files.js';

const ROOT = fileURLToPath(new URL('../', import.meta.url));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const SUBPATHS = JSON.stringify(['', '/analysis', '/express', '/instrument', '/koa', '/redis', '/specs', '/test']);
const LEAK = `
for (const subpath of ${SUBPATHS}) await load('rml-monitor' + subpath);
const [{ loadSpec }, { instrumentFs, watch }, fs] = await Promise.all(['rml-monitor', 'rml-monitor/instrument', 'node:fs'].map(load));
instrumentFs();
await watch(loadSpec('files.rml'), () => fs.closeSync(fs.openSync('files.rml')));
await watch(loadSpec('files.rml'), () => fs.openSync('files.rml')).catch((error) => console.log(error.message));`;

const PROJECT = {
  'package.json': '{"private": true}',
  'files.rml': `open(fd) matches {event: 'func_post', name: 'fs.open', res: fd};
    close(fd) matches {event: 'func_pre', name: 'fs.close', args: [fd]};
    Main = {let fd; open(fd) (close(fd) | Main)}?;`,
  'imports.mjs': `const load = (name) => import(name); ${LEAK}`,
  'requires.cjs': `const load = async (name) => require(name); (async () => { ${LEAK} })();`,
  'leak.cjs': "require('fs').openSync('files.rml');",
  // No framework's types are installed yet when this is checked.
  'bare.mts': JSON.parse(SUBPATHS)
    .map((subpath, i) => `export * as m${i} from 'rml-monitor${subpath}';`)
    .join('\n'),
  'typed.mts': `import express from 'express';
    import Koa from 'koa';
    import type { Verdict } from 'rml-monitor';
    import { rmlMiddleware } from 'rml-monitor/express';
    import { rmlMiddleware as forKoa } from 'rml-monitor/koa';
    import { fileDescriptors } from 'rml-monitor/specs';
    const seen: (Verdict | undefined)[] = [];
    express().use(rmlMiddleware(fileDescriptors, { skip: (req) => req.path === '/' })).get('/', (req) => void seen.push(req.rml?.verdict));
    new Koa().use(forKoa([fileDescriptors], { onViolation: ({ message }) => message.trim() })).use((ctx) => {
      seen.push(ctx.rml?.verdict);
      // @ts-expect-error: the monitor has a type, rather than being any
      ctx.rml?.verdicts;
    });
    // @ts-expect-error: not one of the choices
    rmlMiddleware(fileDescriptors, { onViolation: 'warn' });`,
};

function tryOut(source) {
  const cwd = folderWith(PROJECT);
  run(cwd, 'npm', 'install', source, '@types/node@20');
  for (const file of ['imports.mjs', 'requires.cjs']) assert.match(run(cwd, 'node', file), /expected {2}close\(\d+\)/);
  const { status, stderr } = spawnSync('npx', ['rml', 'run', '--spec', 'files.rml', '--', 'node', 'leak.cjs'], {
    cwd,
    encoding: 'utf8',
  });
  assert.equal(status, 1);
  assert.match(stderr, /at leak\.cjs:1/);
  const typeCheck = (file) =>
    execFileSync(
      `${ROOT}node_modules/.bin/tsc`,
      ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', file],
      { cwd, stdio: 'inherit' },
    );
  typeCheck('bare.mts');
  run(cwd, 'npm', 'install', '@types/express', '@types/koa');
  typeCheck('typed.mts');
  run(cwd, 'npm', 'install', 'typescript@5');
  fs.copyFileSync(path.join(cwd, 'typed.mts'), path.join(cwd, 'typed.ts'));
  execFileSync(
    'npx',
    ['tsc', '--noEmit', '--strict', '--module', 'commonjs', '--target', 'es2022', '--esModuleInterop', 'typed.ts'],
    { cwd, stdio: 'inherit' },
  );
  console.log(`works when installed from ${source}`);
}

const packed = folderWith();
run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', packed);
const tarball = path.join(packed, fs.readdirSync(packed)[0]);
console.log(run(ROOT, 'test/node_modules/.bin/publint', '--strict', tarball));
// The package is made of ES modules on purpose: every Node that it supports can require them.
console.log(
  run(ROOT, 'test/node_modules/.bin/attw', '--ignore-rules', 'cjs-resolves-to-esm', '--format', 'ascii', tarball),
);
tryOut(tarball);
tryOut(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
