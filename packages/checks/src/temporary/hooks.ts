import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import {
  announceImplied,
  type CallSite,
  type Interceptor,
  isWrapped,
  observe,
  patch,
  registerNames,
  scopesHearing,
  siteOfCall,
} from '#instrument';
import type { Scope } from '#scope';
import type { RequestFollower } from '../check.js';

const NAMES = ['temporary.create', 'temporary.remove'];
const { existsSync } = fs;

/** Requests that bring files. Whatever they stream to disk is taken for an upload. */
const uploading = new WeakSet<Scope>();
const pathsHeld = new WeakMap<Scope, Set<string>>();

export const follower: Partial<RequestFollower> = {
  admitted(res, [scope]) {
    if (/^multipart\//i.test(res.req?.headers['content-type'] ?? '')) uploading.add(scope);
  },
};

/** `isUnderWay` says that it may not be there yet. */
function hold(
  scopes: readonly Scope[],
  file: string,
  site: CallSite | undefined,
  isUnderWay = (): boolean => false,
): void {
  const held = pathsHeld.get(scopes[0]) ?? new Set();
  const heeding = scopes.filter(({ rules }) => !rules.ignores?.(file));
  // What lies in a temporary folder goes with it.
  for (let part = file; part !== path.dirname(part); part = path.dirname(part)) if (held.has(part)) return;
  const leftover = {
    released: false,
    look(): void {
      if (isUnderWay() || existsSync(file)) return;
      leftover.released = true;
      held.delete(file);
      announceImplied(heeding, { name: 'temporary.remove', args: [file] });
    },
  };
  pathsHeld.set(scopes[0], held.add(file));
  for (const scope of heeding) scope.holdings.set(leftover, leftover);
  announceImplied(heeding, { name: 'temporary.create', args: [file], site });
}

function isTemporary(file: unknown): file is string {
  const folder = path.join(os.tmpdir(), path.sep);
  // A project may itself lie there.
  const isOfProject = (name: string): boolean =>
    process.cwd().startsWith(folder) && name.startsWith(process.cwd() + path.sep);
  return typeof file === 'string' && path.resolve(file).startsWith(folder) && !isOfProject(path.resolve(file));
}

/** `pathOf` gives what a successful call has made. The verdict waits for the call, but no monitor is told of it. */
function creating(
  isWanted: (given: unknown) => boolean,
  pathOf: (result: unknown, given: unknown) => unknown,
): Interceptor {
  return (original, self, args) => {
    const scopes = scopesHearing(NAMES[0]);
    if (!scopes || !isWanted(args[0])) return Reflect.apply(original, self, args);
    const site = siteOfCall(scopes);
    const onMade = (result: unknown): undefined =>
      void hold(scopes, path.resolve(String(pathOf(result, args[0]))), site);
    return observe({ name: 'temporary.write' }, { acquired: onMade })(original, self, args);
  };
}

const isNewTemporary = (file: unknown): boolean => isTemporary(file) && !existsSync(file);
const makeFolder = creating(
  () => true,
  (result) => result,
);
const writeFile = creating(isNewTemporary, (_result, given) => given);

const createWriteStream: Interceptor = (original, self, args) => {
  const [scopes, file] = [scopesHearing(NAMES[0]), args[0]];
  const isWanted = typeof file === 'string' && (isTemporary(file) || scopes?.some((scope) => uploading.has(scope)));
  if (!scopes || !isWanted || existsSync(file)) return Reflect.apply(original, self, args);
  const site = siteOfCall(scopes);
  const stream = Reflect.apply(original, self, args) as fs.WriteStream;
  hold(scopes, path.resolve(file), site, () => stream.pending && !stream.destroyed);
  return stream;
};

export function instrumentTemporaryFiles(): void {
  if (isWrapped(NAMES[0])) return;
  registerNames(NAMES);
  for (const [name, intercept] of Object.entries({ mkdtemp: makeFolder, writeFile })) {
    for (const key of [name, `${name}Sync`]) patch(fs, key, intercept);
    patch(fs.promises, name, intercept);
  }
  patch(fs, 'createWriteStream', createWriteStream);
  syncBuiltinESMExports();
}
