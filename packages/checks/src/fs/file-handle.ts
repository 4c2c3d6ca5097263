import type { FileHandle } from 'node:fs/promises';
import { type Interceptor, type Observation, obstacleTo, patch, type Undo } from '#instrument';
import { type DescriptorLease, descriptors } from './descriptors.js';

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

const describe: Observation<DescriptorLease>['describe'] = (call, self, args, lease) => {
  call.target = self;
  return [lease?.fd, ...args];
};

const close = descriptors.releasing(
  {
    name: 'fs.close',
    api: 'promise',
    describe(call, self, args, lease) {
      (lease as DescriptorLease).closedByHandle = true;
      return describe(call, self, args, lease);
    },
  },
  // Closing a handle twice is legal, and its streams do it.
  (handle) => (descriptors.ledger.latest(handle)?.closedByHandle ? null : handle),
);

/** Wraps FileHandles as they appear: their class is not exported, and `close` is a field of each. */
export class FileHandles {
  private readonly undos: Undo[] = [];
  private readonly prototypes = new WeakSet<object>();

  constructor(
    private readonly observationOf: (name: string) => Observation<DescriptorLease>,
    private readonly isActive: () => boolean,
  ) {}

  adopt(handle: FileHandle, lease: DescriptorLease): void {
    descriptors.ledger.add(handle, lease);
    lease.handle = new WeakRef(handle);
    // `close` is often passed on unbound, which an arrow function allows.
    patch(handle, 'close', (original, _self, args) => close(original, handle, args), this.isActive);
    const prototype = Object.getPrototypeOf(handle);
    if (!this.prototypes.has(prototype)) this.wrapPrototype(prototype);
  }

  undo(): void {
    for (const undo of this.undos) undo();
  }

  private wrapPrototype(prototype: object): void {
    this.prototypes.add(prototype);
    for (const [method, name] of Object.entries(METHODS)) {
      const observation: Observation<DescriptorLease> = { ...this.observationOf(name), api: 'promise', describe };
      const intercept = descriptors.using(observation, (handle) => handle ?? null);
      if (!obstacleTo(prototype, method)) this.undos.push(patch(prototype, method, intercept, this.isActive));
    }
    // A handle that is posted to another thread is that thread's to close.
    const transfer = Object.getOwnPropertySymbols(prototype).find(
      ({ description }) => description === 'messaging_transfer_symbol',
    );
    const handOver: Interceptor = (original, self, args) => {
      const result = Reflect.apply(original, self, args);
      for (const lease of descriptors.ledger.holders(self)) descriptors.releaseUnseen(lease);
      return result;
    };
    if (transfer) this.undos.push(patch(prototype, transfer, handOver, this.isActive));
  }
}
