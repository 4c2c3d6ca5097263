import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { outsideScopes, RecentMap, shared } from '#scope';

export interface Frame {
  name: string | undefined;
  file: string;
  line: number;
}

const FRAME = /^\s*at (?:async )?(?:(.*?) \((.*):(\d+):\d+\)|(.*):(\d+):\d+)$/;

/** Paths are shown from here, or else from the working directory. */
export const shownFrom = shared('shown from', (): { folder?: string } => ({}));

/** The text of a stack rather than V8's call sites, because source maps have been applied to it. Node's own are left out. */
export function framesOf(stack: string): Frame[] {
  return stack.split('\n').flatMap((text) => {
    const [, name, namedFile, namedLine, bareFile, bareLine] = FRAME.exec(text) ?? [];
    const location = namedFile ?? bareFile;
    if (location === undefined || /^(node:|eval at )/.test(location)) return [];
    return [{ name, file: fileOf(location), line: Number(namedLine ?? bareLine) }];
  });
}

export function fileOf(location: string): string {
  return location.startsWith('file:') ? fileURLToPath(location) : location;
}

// Where this file is says where the others are. In an application's bundle it says nothing.
const THIS_FILE =
  /(cjs[\\/])?instrument[\\/]src[\\/]sites[\\/]frames\.[jt]s$|(?<=dist[\\/])(cjs[\\/])?cli[\\/]src[\\/]register\.js$/;
const ownFolders = shared('own folders', () => new Set<string>());
const here = framesOf(String(new Error().stack))[0]?.file ?? '';
if (THIS_FILE.test(here)) ownFolders.add(here.replace(THIS_FILE, ''));

export function isOwn({ file }: Frame): boolean {
  return [...ownFolders].some((folder) => file.startsWith(folder));
}

export function isLibrary({ file }: Frame): boolean {
  return file.includes('node_modules');
}

const sources = new RecentMap<string, string[]>(100);

function linesOf(file: string): string[] {
  try {
    return outsideScopes(() => fs.readFileSync(file, 'utf8')).split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

/** Empty if the file cannot be read. */
export function sourceLine(file: string, line: number): string {
  return (sources.get(file) ?? sources.set(file, linesOf(file)))[line - 1] ?? '';
}

export function shownFolder(): string {
  return shownFrom.folder ?? process.cwd();
}

export function showFrame({ name, file, line }: Frame): string {
  const relative = path.relative(shownFolder(), file);
  const place = `${relative.startsWith('..') ? file : relative}:${line}`;
  return name && !name.endsWith('<anonymous>') ? `${name} (${place})` : place;
}
