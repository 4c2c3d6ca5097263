// One scratch installation of the product and the servers.
import fs from 'node:fs';
import path from 'node:path';
import { folderWith } from '../helpers/files.js';
import { run } from '../install/commands.js';

const FLAGS = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts'];

/** Gives a function that makes a project, with the programs of apps/ and the given files, that can load the packages. */
export async function installServers(tarball, packages) {
  const root = folderWith({ 'package.json': '{"private": true}' });
  // The Express that the three servers share. The shop has its own.
  await run(root, ['npm', 'install', ...FLAGS, tarball, 'express@4.22.1', ...new Set(packages)]);
  return (files) => {
    const cwd = fs.mkdtempSync(path.join(root, 'project-'));
    fs.cpSync(new URL('apps', import.meta.url), cwd, { recursive: true });
    fs.cpSync(folderWith({ 'package.json': '{"type": "module"}', ...files }), cwd, { recursive: true });
    return { cwd, bin: (name) => path.join(root, 'node_modules/.bin', name) };
  };
}
