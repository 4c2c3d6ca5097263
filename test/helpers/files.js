import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rml-test-')));
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));

/** A new folder with these files in it. It is removed when the process exits. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function fileWith(content, name = 'file.txt') {
  return path.join(folderWith({ [name]: content }), name);
}

/** A folder in which the product and the packages that the tests use can be imported. */
export function projectWith(files) {
  const folder = folderWith({ 'package.json': '{"type": "module"}', ...files });
  fs.symlinkSync(new URL('../node_modules', import.meta.url), path.join(folder, 'node_modules'));
  return folder;
}

export const jsonLines = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join('');

/** The files under `folder` that the operating system says this process has open. */
export function openFilesUnder(folder) {
  const target = (fd) => {
    try {
      return fs.readlinkSync(`/proc/self/fd/${fd}`);
    } catch {
      return '';
    }
  };
  return fs
    .readdirSync('/proc/self/fd')
    .map(target)
    .filter((file) => file.startsWith(folder));
}
