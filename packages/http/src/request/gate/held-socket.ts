import type { Socket } from 'node:net';
import type { Method } from '#instrument';
import { afterIo } from '#scope';

/** Beyond these, a writer is asked to wait. */
const WRITES_BUFFERED = 64;

/** Told that somebody is ending the connection. Says whether they have to wait. */
export type Keeps = () => boolean;

const heldSockets = new WeakMap<Socket, HeldSocket>();

/** Keeps a connection open, and can keep its bytes back. To Node and to the program, that is just a slow network. */
export class HeldSocket {
  private writes: (() => unknown)[] | undefined;
  private readonly cuts: (() => unknown)[] = [];
  /** Pipelined requests share a socket. */
  private readonly keepers = new Set<Keeps>();

  private constructor(private readonly socket: Socket) {
    this.intercept('write', (write) => (this.writes ? this.writes.push(write) < WRITES_BUFFERED : write()));
    for (const method of ['end', 'destroy'] as const) {
      this.intercept(method, (cut) => {
        const isKept = [...this.keepers].filter((keeps) => keeps()).length > 0;
        if (!isKept || this.keepers.size === 0) return cut();
        this.cuts.push(cut);
        return socket;
      });
    }
  }

  static of(socket: Socket): HeldSocket {
    if (!heldSockets.has(socket)) heldSockets.set(socket, new HeldSocket(socket));
    return heldSockets.get(socket) as HeldSocket;
  }

  /** Until the result is called. */
  keepOpen(keeps: Keeps): () => void {
    this.keepers.add(keeps);
    return () => {
      this.keepers.delete(keeps);
      // Node sends what is written only at the end of the tick.
      if (this.keepers.size === 0) for (const cut of this.cuts.splice(0)) afterIo(cut);
    };
  }

  /** What is written waits too. */
  holdBytes(keeps: Keeps): () => void {
    const { socket } = this;
    const writes: (() => unknown)[] = [];
    const letClose = this.keepOpen(keeps);
    this.writes = writes;
    return () => {
      this.writes = undefined;
      socket.cork();
      for (const write of writes) write();
      socket.uncork();
      if (writes.length >= WRITES_BUFFERED && !socket.writableNeedDrain) socket.emit('drain');
      letClose();
    };
  }

  private intercept(method: 'write' | 'end' | 'destroy', decide: (call: () => unknown) => unknown): void {
    const { socket } = this;
    const original: Method = socket[method];
    const value = (...args: unknown[]): unknown => decide(() => Reflect.apply(original, socket, args));
    Object.defineProperty(socket, method, { value, configurable: true, writable: true });
  }
}
