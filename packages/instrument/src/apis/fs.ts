import fs from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { currentScopes } from '../scope/context.js';
import { afterIo } from '../scope/ending.js';
import { callSite } from '../wrap/call-site.js';
import { identityOf, isObject, peek } from '../wrap/capture.js';
import { type Observation, observe, registerNames } from '../wrap/observe.js';
import { counted, type Interceptor, type Method, obstacleTo, patch, type Undo } from '../wrap/patch.js';
import { anyDescriptorHeld, type DescriptorLease, leaseOfDescriptor, pathText, recordOpen } from './descriptors.js';
import { FileHandles, leaseOfHandle } from './file-handle.js';
import { loadedModules } from './loaded-modules.js';

const ON_DESCRIPTORS = 'fchmod fchown fdatasync fstat fsync ftruncate futimes read readv write writev'.split(' ');
/** These take a path too, and are then no concern of any descriptor. */
const ON_WHOLE_FILES = ['readFile', 'writeFile', 'appendFile'];
const NAMES = ['open', 'close', ...ON_DESCRIPTORS, ...ON_WHOLE_FILES];
/** They copy the functions of fs when they are loaded, so wrapping fs afterwards does not reach them. */
const COPIES_OF_FS = /\/(graceful-fs\/graceful-fs|fs-extra\/lib\/(fs\/)?index)\.js$/;

let active = false;
const isActive = (): boolean => active;
let handles: FileHandles | undefined;

/** A stream opens its file a tick after it is made, when the user's line has left the stack. */
const streamSites = new WeakMap<object, string>();
let openingStreamSite: string | undefined;

function leaseOfFirstArgument(_self: unknown, args: unknown[]): DescriptorLease | null {
  return typeof args[0] === 'number' ? leaseOfDescriptor(args[0]) : null;
}

/** Shows byte counts rather than data, and the same for every flavour. */
function showResult(result: unknown): unknown {
  if (typeof result === 'string') return { type: 'String', length: result.length };
  return isObject(result) ? (peek(result, 'bytesRead') ?? peek(result, 'bytesWritten') ?? result) : result;
}

const OPEN: Observation = {
  name: 'fs.open',
  // Otherwise a descriptor that was closed unseen would seem open again.
  recordsUnscoped: anyDescriptorHeld,
  describe(call, _self, args) {
    call.site = openingStreamSite;
    return typeof args[0] === 'string' ? args : args.map((arg, i) => (i === 0 ? pathText(arg) : arg));
  },
  acquired(result, call, _self, args) {
    const handle = typeof result === 'number' ? undefined : (result as FileHandle);
    const lease = recordOpen(handle ? handle.fd : (result as number), call.scopes, pathText(args[0]));
    if (handle && !lease.released) {
      lease.identity = identityOf(handle) as number;
      handles?.adopt(handle, lease);
    }
    return lease;
  },
  showResult: (_result, lease) => (lease as DescriptorLease).fd,
};

const SYNC_CLOSE: Observation = { name: 'fs.close', releases: true, leaseOf: leaseOfFirstArgument };

const CLOSE: Observation = {
  ...SYNC_CLOSE,
  // With a second argument that is no function, the call throws and closes nothing.
  leaseOf: (self, args) =>
    args[1] === undefined || typeof args[1] === 'function' ? leaseOfFirstArgument(self, args) : null,
  describe(_call, _self, args, lease) {
    (lease as DescriptorLease).closing = true;
    return args.slice(0, 1);
  },
  settling(call, lease) {
    const closed = (): void => {
      (lease as DescriptorLease).closing = false;
    };
    // Without a callback the end cannot be seen, and adding one would swallow the error that Node raises.
    if (call.api === 'sync') afterIo(closed).unref();
    else closed();
  },
};

function observationOf(name: string): Observation {
  if (name === 'open' || name === 'close') return name === 'open' ? OPEN : CLOSE;
  const common = { name: `fs.${name}`, showResult, secretAt: /write|append/.test(name) ? 1 : undefined };
  if (!ON_WHOLE_FILES.includes(name)) return { ...common, leaseOf: leaseOfFirstArgument };
  return {
    ...common,
    leaseOf(self, args) {
      if (typeof args[0] === 'number') return leaseOfFirstArgument(self, args);
      return typeof peek(args[0], 'getAsyncId') === 'function' ? leaseOfHandle(args[0]) : undefined;
    },
    describe: (_call, _self, [file, ...rest], lease) => [
      lease ? (lease as DescriptorLease).fd : pathText(file),
      ...rest,
    ],
  };
}

const rememberSite: Interceptor = (original, self, args) => {
  const stream = Reflect.apply(original, self, args);
  const site = currentScopes()?.some((scope) => scope.wantsStacks) ? callSite() : undefined;
  if (site && isObject(stream)) streamSites.set(stream, site);
  return stream;
};

function observeFs(observation: Observation, api?: Observation['api']): Interceptor {
  return observe({ ...observation, api, mayBeStacked: true });
}

const observeOpen = observeFs(OPEN, 'callback');

const constructStream: Interceptor = (original, self, args) => {
  const stream = self as { fd: unknown; path: unknown; flags: unknown; mode: unknown; open?: Method };
  const [done] = args as Method[];
  openingStreamSite = streamSites.get(stream);
  try {
    // graceful-fs opens its streams with an `fs.open` that it captured when it was loaded.
    if (typeof stream.fd === 'number' || !/^(Read|Write)Stream\$open$/.test(stream.open?.name ?? ''))
      return Reflect.apply(original, self, args);
    const open = (...given: unknown[]): unknown =>
      original.call(stream, (error: unknown) => (given[3] as Method)(error, stream.fd));
    return observeOpen(open, undefined, [stream.path, stream.flags, stream.mode, (error: unknown) => done(error)]);
  } finally {
    openingStreamSite = undefined;
  }
};

function wrap(target: object, key: string, intercept: Interceptor): Undo[] {
  return obstacleTo(target, key) ? [] : [patch(target, key, intercept, isActive)];
}

function wrapModule(module: object): Undo[] {
  return [
    ...NAMES.flatMap((name) => wrap(module, name, observeFs(observationOf(name)))),
    ...NAMES.flatMap((name) =>
      wrap(module, `${name}Sync`, observeFs(name === 'close' ? SYNC_CLOSE : observationOf(name), 'sync')),
    ),
    ...['createReadStream', 'createWriteStream'].flatMap((name) => wrap(module, name, rememberSite)),
  ];
}

const install = counted(() => {
  const current = new FileHandles(observationOf, isActive);
  handles = current;
  active = true;
  return [
    ...[fs, ...loadedModules(COPIES_OF_FS)].flatMap(wrapModule),
    ...['open', ...ON_WHOLE_FILES].flatMap((name) =>
      wrap(fs.promises, name, observeFs(observationOf(name), 'promise')),
    ),
    ...[fs.ReadStream, fs.WriteStream].flatMap(({ prototype }) => wrap(prototype, '_construct', constructStream)),
    registerNames(NAMES.map((name) => `fs.${name}`)),
    () => {
      active = false;
      current.undo();
    },
  ];
});

/** Makes every fs call that takes or yields a descriptor emit events. Safe to call twice; returns the undo. */
export function instrumentFs(): Undo {
  return install();
}
