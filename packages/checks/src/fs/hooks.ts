import fs from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { isObject } from '#core';
import {
  type CallSite,
  counted,
  hidingAt,
  type Interceptor,
  identityOf,
  loadedModules,
  type Method,
  type Observation,
  obstacleTo,
  onModuleLoaded,
  patch,
  peek,
  registerNames,
  siteOfCall,
  type Undo,
} from '#instrument';
import { afterIo, currentScopes, shared } from '#scope';
import { Listeners } from '../listeners.js';
import {
  anyDescriptorHeld,
  type DescriptorLease,
  descriptorIn,
  descriptorOrHandleIn,
  descriptors,
  leaseOpened,
  pathText,
} from './descriptors.js';
import { FileHandles } from './file-handle.js';

type OnFile = Observation<DescriptorLease>;

const ON_DESCRIPTORS = 'fchmod fchown fdatasync fstat fsync ftruncate futimes read readv write writev'.split(' ');
/** These take a path too, and are then no concern of any descriptor. */
const ON_WHOLE_FILES = ['readFile', 'writeFile', 'appendFile'];
const NAMES = ['open', 'close', ...ON_DESCRIPTORS, ...ON_WHOLE_FILES];
/** They copy the functions of fs when they are loaded, so wrapping fs afterwards does not reach them. */
const COPIES_OF_FS = /\/(graceful-fs\/graceful-fs|fs-extra\/lib\/(fs\/)?index)\.js$/;
const GRACEFUL_FS = /\/graceful-fs\/graceful-fs\.js$/;

/** As they are before this package wraps them. */
const PLAIN_ON_WHOLE_FILES = new Set(ON_WHOLE_FILES.map((name) => peek(fs, `${name}Sync`)));
const listeners = new Listeners(NAMES.map((name) => `fs.${name}`));

let active = false;
let isInPlainCall = false;
const isActive = (): boolean => active && !isInPlainCall;
let handles: FileHandles | undefined;

/** A stream opens its file a tick after it is made, when the user's line has left the stack. */
const streamSites = new WeakMap<object, CallSite>();
let openingStreamSite: CallSite | undefined;

/** Shows byte counts rather than data, and the same for every flavour. */
function showResult(result: unknown): unknown {
  if (typeof result === 'string') return { type: 'String', length: result.length };
  return isObject(result) ? (peek(result, 'bytesRead') ?? peek(result, 'bytesWritten') ?? result) : result;
}

function opening(common: OnFile): Interceptor {
  const observation: OnFile = {
    ...common,
    describe(call, _self, args) {
      call.site = openingStreamSite;
      return typeof args[0] === 'string' ? args : args.map((arg, i) => (i === 0 ? pathText(arg) : arg));
    },
    showResult: (_result, lease) => lease?.fd,
  };
  return descriptors.acquiring(observation, {
    // Otherwise a descriptor that was closed unseen would seem open again.
    recordsUnscoped: anyDescriptorHeld,
    take(result, call, _self, args) {
      const handle = typeof result === 'number' ? undefined : (result as FileHandle);
      const lease = leaseOpened(handle ? handle.fd : (result as number), call.scopes, pathText(args[0]));
      if (handle && lease.scopes.length > 0) {
        lease.identity = identityOf(handle) as number;
        handles?.adopt(handle, lease);
      }
      return [lease.fd, lease];
    },
  });
}

function closing(common: OnFile): Interceptor {
  if (common.api === 'sync') return descriptors.releasing(common, descriptorIn);
  const observation: OnFile = {
    ...common,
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
  // With a second argument that is no function, the call throws and closes nothing.
  return descriptors.releasing(observation, (self, args) =>
    args[1] === undefined || typeof args[1] === 'function' ? descriptorIn(self, args) : null,
  );
}

/** No ready-made specification objects to the use of an open file, unless a close can overtake it. */
const isBlameless: OnFile['isBlameless'] = ({ api, scopes }, lease) =>
  lease?.released === false && api !== 'callback' && !scopes.some(listeners.needEveryCall);

function useOf(name: string): OnFile {
  const showUnread = /write|append/.test(name) ? hidingAt(1) : undefined;
  return { name: `fs.${name}`, showResult, showUnread, isBlameless };
}

/** Given a path, Node closes what it opens before anything else can run. Only a user's specification could care. */
function sparingOwnDescriptor(intercept: Interceptor): Interceptor {
  return (original, self, args) => {
    isInPlainCall =
      typeof args[0] === 'string' &&
      PLAIN_ON_WHOLE_FILES.has(original) &&
      currentScopes()?.some(listeners.needEveryCall) === false;
    try {
      return intercept(original, self, args);
    } finally {
      isInPlainCall = false;
    }
  };
}

function interceptorOf(name: string, api?: OnFile['api']): Interceptor {
  const common = { name: `fs.${name}`, api, mayBeStacked: true };
  if (name === 'open' || name === 'close') return name === 'open' ? opening(common) : closing(common);
  if (!ON_WHOLE_FILES.includes(name)) return descriptors.using({ ...useOf(name), ...common }, descriptorIn);
  const describe: OnFile['describe'] = (_call, _self, [file, ...rest], lease) => [lease?.fd ?? pathText(file), ...rest];
  const intercept = descriptors.using({ ...useOf(name), ...common, describe }, descriptorOrHandleIn);
  return api === 'sync' ? sparingOwnDescriptor(intercept) : intercept;
}

const rememberSite: Interceptor = (original, self, args) => {
  const site = siteOfCall(currentScopes() ?? []);
  const stream = Reflect.apply(original, self, args);
  if (site && isObject(stream)) streamSites.set(stream, site);
  return stream;
};

const observeOpen = interceptorOf('open', 'callback');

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

function wrapStreamMakers(module: object): Undo[] {
  return ['createReadStream', 'createWriteStream'].flatMap((name) => wrap(module, name, rememberSite));
}

const undoLater: Undo[] = [];

/** A graceful-fs that is loaded later copies the other wrappers, but makes its streams itself. */
function wrapLaterCopy(module: object): void {
  if (active) undoLater.push(...wrapStreamMakers(module));
}

function wrapModule(module: object): Undo[] {
  return [
    ...NAMES.flatMap((name) => wrap(module, name, interceptorOf(name))),
    ...NAMES.flatMap((name) => wrap(module, `${name}Sync`, interceptorOf(name, 'sync'))),
    ...wrapStreamMakers(module),
  ];
}

const install = shared('fs', () =>
  counted(() => {
    const current = new FileHandles(useOf, isActive);
    handles = current;
    onModuleLoaded(GRACEFUL_FS, 'streams of graceful-fs', wrapLaterCopy);
    active = true;
    return [
      ...[fs, ...loadedModules(COPIES_OF_FS)].flatMap(wrapModule),
      ...['open', ...ON_WHOLE_FILES].flatMap((name) => wrap(fs.promises, name, interceptorOf(name, 'promise'))),
      ...[fs.ReadStream, fs.WriteStream].flatMap(({ prototype }) => wrap(prototype, '_construct', constructStream)),
      registerNames(NAMES.map((name) => `fs.${name}`)),
      () => {
        active = false;
        current.undo();
        for (const undo of undoLater.splice(0)) undo();
      },
    ];
  }),
);

/** Makes every fs call that takes or yields a descriptor emit events. Safe to call twice; returns the undo. */
export function instrumentFs(): Undo {
  return install();
}
