import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { currentScope } from '../scope/context.js';
import { Lease } from '../scope/lease.js';
import type { Scope } from '../scope/scope.js';
import { announceImplied } from '../wrap/call.js';

/** Set while this module asks the operating system, so that wrappers below do not take the question for the program's. */
let probing = false;
const { fstatSync } = fs;

/** By number. A released descriptor stays until its number is issued again, so a second close finds its last owner. */
const table: (DescriptorLease | undefined)[] = [];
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
    heldCount++;
  }

  override release(): void {
    if (!this.released) heldCount--;
    super.release();
  }

  /** A socket, an HTTP/2 response or a function captured before wrapping can close a descriptor unseen. */
  override reconcile(): void {
    const isClosed = this.handle ? this.handle.deref()?.fd === -1 : isOpenFile(this.fd) !== true;
    if (isClosed) this.closeUnseen();
  }

  closeUnseen(): void {
    if (this.released) return;
    this.release();
    if (table[this.fd] === this) table[this.fd] = undefined;
    announceImplied('fs.close', this.scopes, [this.fd]);
  }

  /** The number now means something else. The garbage collector closing a handle does not excuse its owner. */
  supersede(): void {
    if (this.handle && !this.handle.deref()) this.release();
    else this.closeUnseen();
    table[this.fd] = undefined;
  }
}

export function anyDescriptorHeld(): boolean {
  return heldCount > 0;
}

function ignoresAny(scope: Scope): boolean {
  return scope.rules.ignores !== undefined;
}

export function recordOpen(fd: number, scopes: readonly Scope[], path: unknown): DescriptorLease {
  table[fd]?.supersede();
  const lease = new DescriptorLease(
    typeof path === 'string' && scopes.some(ignoresAny) ? scopes.filter((scope) => !scope.ignores(path)) : scopes,
    fd,
  );
  if (lease.scopes.length > 0) table[fd] = lease;
  else lease.release();
  return lease;
}

/** The lease that a call on this number belongs to, or `null` if no scope opened it. */
export function leaseOfDescriptor(fd: number): DescriptorLease | null {
  const lease = table[fd];
  if (lease === undefined || probing) return null;
  const stillMeansIt = lease.released
    ? (lease.closing && lease.scopes[0] === currentScope()) || isOpenFile(fd) === false
    : !lease.handle || (lease.handle.deref()?.fd ?? -1) === fd;
  if (stillMeansIt) return lease;
  // It has been issued again, by an open that was not observed. While a close is under way, that cannot be told yet.
  if (!lease.closing) lease.supersede();
  return null;
}
