import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { peek, Resources } from '#instrument';
import { currentScope, guarded, Lease, type Scope } from '#scope';

/** Set while this module asks the operating system, so that wrappers below do not take the question for the program's. */
let probing = false;
const { fstatSync } = fs;

let heldCount = 0;

/** Whether the number is open as something that `fs.open` could have given. */
function isOpenFile(fd: number): boolean | 'socket' {
  probing = true;
  try {
    return fstatSync(fd).isSocket() ? 'socket' : true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EBADF';
  } finally {
    probing = false;
  }
}

export function pathText(path: unknown): unknown {
  if (typeof path !== 'object') return path;
  if (Buffer.isBuffer(path)) return path.toString();
  try {
    return path instanceof URL ? fileURLToPath(path) : path;
  } catch {
    // The call itself is about to fail, with a better message.
    return path;
  }
}

export class DescriptorLease extends Lease {
  /** A close has been asked for, and the operating system may not have got to it yet. */
  closing = false;
  /** The FileHandle that owns the descriptor. It is not kept alive, since being collected is how it leaks. */
  handle: WeakRef<{ fd: number }> | undefined;
  closedByHandle = false;

  constructor(
    scopes: readonly Scope[],
    readonly fd: number,
  ) {
    super(scopes);
    if (scopes.length > 0) heldCount++;
  }

  override release(): void {
    if (!this.released && this.scopes.length > 0) heldCount--;
    super.release();
  }
}

/** The number means something else now. The garbage collector closing a handle does not excuse its owner. */
function supersede(fd: number): void {
  const lease = descriptors.ledger.latest(fd);
  if (lease?.handle && !lease.handle.deref()) lease.release();
  else if (lease) descriptors.releaseUnseen(lease);
}

function stillMeansIt(lease: DescriptorLease): boolean {
  const { fd, handle } = lease;
  const isWatched = lease.scopes.length > 0;
  const isSame = lease.released
    ? isWatched && ((lease.closing && lease.scopes[0] === currentScope()) || isOpenFile(fd) === false)
    : !handle || (handle.deref()?.fd ?? -1) === fd;
  // It has been issued again, by an open that was not observed. While a close is under way, that cannot be told yet.
  if (!isSame && !descriptors.ledger.latest(fd)?.closing) {
    supersede(fd);
    descriptors.ledger.forget(fd);
  }
  return isSame;
}

/** Known by their numbers, and by their FileHandles if they have any. */
export const descriptors: Resources<DescriptorLease> = new Resources({
  isNumbered: true,
  impliedRelease: ({ fd }) => ({ name: 'fs.close', args: [fd] }),
  // A socket, an HTTP/2 response or a function captured before wrapping can close a descriptor unseen.
  isReleased: ({ handle, fd }) => (handle ? handle.deref()?.fd === -1 : isOpenFile(fd) !== true),
  // A handle finishes its work after `close` has been called.
  isCurrent: (lease, resource) =>
    typeof resource === 'number' ? stillMeansIt(lease) : !lease.closedByHandle || lease.handle?.deref()?.fd === -1,
});

export function anyDescriptorHeld(): boolean {
  return heldCount > 0;
}

function ignoresAny(scope: Scope): boolean {
  return scope.rules.ignores !== undefined;
}

export function leaseOpened(fd: number, scopes: readonly Scope[], path: unknown): DescriptorLease {
  supersede(fd);
  if (typeof path !== 'string' || !scopes.some(ignoresAny)) return new DescriptorLease(scopes, fd);
  return new DescriptorLease(
    scopes.filter((scope) => !guarded([scope], 'ignore', () => scope.rules.ignores?.(path))),
    fd,
  );
}

/** A descriptor in first place. `null`, which is no resource that anybody has, otherwise. */
export function descriptorIn(_self: unknown, args: unknown[]): number | null {
  return typeof args[0] === 'number' && !probing ? args[0] : null;
}

/** The same or a FileHandle. With a path instead, the call is no concern of any descriptor. */
export function descriptorOrHandleIn(self: unknown, args: unknown[]): unknown {
  if (typeof args[0] === 'number') return descriptorIn(self, args);
  return typeof peek(args[0], 'getAsyncId') === 'function' ? args[0] : undefined;
}
