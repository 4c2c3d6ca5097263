// The installations that the checks share. Each is made when it is first asked for.
import fs from 'node:fs';
import path from 'node:path';
import { folderWith } from '../helpers/files.js';
import { ROOT, run } from './commands.js';

const TOOLS = [
  '@babel/core@7',
  '@babel/plugin-transform-modules-commonjs@7',
  '@types/express@5',
  '@types/koa@3',
  '@vercel/ncc@0.45',
  // Express would hoist a later one, whose own types @types/koa does not compile against.
  'content-disposition@0.5',
  'esbuild@0.28',
  'express@5',
  'fastify@5',
  'hono@4',
  'jest@30',
  'pg@8',
  'ts-jest@29',
  'ts-node@10',
  'tsx@4',
  'typescript@5',
  'webpack@5',
];

export async function pack() {
  const folder = folderWith();
  await run(ROOT, ['npm', 'pack', '--silent', '--pack-destination', folder]);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** Installs the packages. Gives a function that makes a CommonJS project, with the given files, that can load them. */
export async function install(...packages) {
  const root = folderWith({ 'package.json': '{"private": true}' });
  await run(root, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '@types/node@20', ...packages]);
  return (files = {}) => {
    const cwd = fs.mkdtempSync(path.join(root, 'project-'));
    for (const [name, text] of Object.entries({ 'package.json': '{"private": true}', ...files }))
      fs.writeFileSync(path.join(cwd, name), text);
    return { cwd, bin: (name) => path.join(root, 'node_modules/.bin', name) };
  };
}

function lazily(...packages) {
  let installed;
  return async (files) => {
    installed ??= install(...packages);
    return (await installed)(files);
  };
}

export function projectsFor(tarball) {
  return {
    tarball,
    /** Has no framework, and no framework's types. */
    bare: lazily(tarball),
    /** Has the frameworks and tools, and a second copy of the product as `rml-copy`. */
    equipped: lazily(tarball, `rml-copy@file:${tarball}`, ...TOOLS),
  };
}

/** What the installed package exports, such as `rml-monitor/specs`. */
export async function entryPoints(cwd) {
  const exported = JSON.parse(
    await run(cwd, ['node', '-p', "JSON.stringify(Object.keys(require('rml-monitor/package.json').exports))"]),
  );
  return exported.filter((key) => key !== './package.json').map((key) => `rml-monitor${key.slice(1)}`);
}
