import type { FileHandle } from 'node:fs/promises';
import { isObject } from '../wrap/capture.js';
import { type Observation, observe } from '../wrap/observe.js';
import { type Interceptor, obstacleTo, patch, type Undo } from '../wrap/patch.js';
import type { DescriptorLease } from './descriptors.js';

/** A FileHandle's methods, under the names of the functions that do the same for a descriptor. */
const METHODS: Record<string, string> = {
  appendFile: 'appendFile',
  chmod: 'fchmod',
  chown: 'fchown',
  datasync: 'fdatasync',
  read: 'read',
  readFile: 'readFile',
  readv: 'readv',
  stat: 'fstat',
  sync: 'fsync',
  truncate: 'ftruncate',
  utimes: 'futimes',
  write: 'write',
  writeFile: 'writeFile',
  writev: 'writev',
};

const leases = new WeakMap<object, DescriptorLease>();

/** `null` for a handle that no scope opened, or that is still finishing its work after `close` was called. */
export function leaseOfHandle(handle: unknown): DescriptorLease | null {
  const lease = isObject(handle) ? leases.get(handle) : undefined;
  return lease && (!lease.released || (handle as FileHandle).fd === -1) ? lease : null;
}

const describe: Observation['describe'] = (call, self, args, lease) => {
  call.target = self;
  return [(lease as DescriptorLease).fd, ...args];
};

/** Wraps FileHandles as they appear: their class is not exported, and `close` is a field of each. */
export class FileHandles {
  private readonly undos: Undo[] = [];
  private readonly prototypes = new WeakSet<object>();
  private readonly close: Interceptor;

  constructor(
    private readonly observationOf: (name: string) => Observation,
    private readonly isActive: () => boolean,
  ) {
    const leaseOf = (handle: unknown): DescriptorLease | null => {
      const lease = leases.get(handle as object);
      // Closing a handle twice is legal, and its streams do it.
      if (!lease || lease.closedByHandle) return null;
      lease.closedByHandle = true;
      return lease;
    };
    this.close = observe({ name: 'fs.close', api: 'promise', releases: true, leaseOf, describe });
  }

  adopt(handle: FileHandle, lease: DescriptorLease): void {
    leases.set(handle, lease);
    lease.handle = new WeakRef(handle);
    // `close` is often passed on unbound, which an arrow function allows.
    patch(handle, 'close', (original, _self, args) => this.close(original, handle, args), this.isActive);
    const prototype = Object.getPrototypeOf(handle);
    if (!this.prototypes.has(prototype)) this.wrapPrototype(prototype);
  }

  undo(): void {
    for (const undo of this.undos) undo();
  }

  private wrapPrototype(prototype: object): void {
    this.prototypes.add(prototype);
    for (const [method, name] of Object.entries(METHODS)) {
      const observation: Observation = {
        ...this.observationOf(name),
        api: 'promise',
        leaseOf: leaseOfHandle,
        describe,
      };
      if (!obstacleTo(prototype, method))
        this.undos.push(patch(prototype, method, observe(observation), this.isActive));
    }
    // A handle that is posted to another thread is that thread's to close.
    const transfer = Object.getOwnPropertySymbols(prototype).find(
      ({ description }) => description === 'messaging_transfer_symbol',
    );
    const handOver: Interceptor = (original, self, args) => {
      const result = Reflect.apply(original, self, args);
      leases.get(self as object)?.closeUnseen();
      return result;
    };
    if (transfer) this.undos.push(patch(prototype, transfer, handOver, this.isActive));
  }
}
