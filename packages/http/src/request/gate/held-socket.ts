import type { Socket } from 'node:net';
import type { Method } from '#instrument';

/** Beyond these, a writer is asked to wait. */
const WRITES_BUFFERED = 64;

const heldSockets = new WeakMap<Socket, HeldSocket>();

/** Keeps a connection open, and can keep its bytes back. To Node and to the program, that is just a slow network. */
export class HeldSocket {
  private writes: (() => unknown)[] | undefined;
  private readonly cuts: (() => unknown)[] = [];
  /** Pipelined requests share a socket. */
  private readonly keepers = new Set<() => void>();

  private constructor(private readonly socket: Socket) {
    this.intercept('write', (write) => (this.writes ? this.writes.push(write) < WRITES_BUFFERED : write()));
    for (const method of ['end', 'destroy'] as const) {
      this.intercept(method, (cut) => {
        if (this.keepers.size === 0) return cut();
        this.cuts.push(cut);
        for (const onCut of [...this.keepers]) onCut();
        return socket;
      });
    }
  }

  static of(socket: Socket): HeldSocket {
    if (!heldSockets.has(socket)) heldSockets.set(socket, new HeldSocket(socket));
    return heldSockets.get(socket) as HeldSocket;
  }

  /** Whoever ends the connection has to wait until the result is called. `onCut` is told of them. */
  keepOpen(onCut: () => void = () => {}): () => void {
    this.keepers.add(onCut);
    return () => {
      this.keepers.delete(onCut);
      if (this.keepers.size === 0) for (const cut of this.cuts.splice(0)) cut();
    };
  }

  /** What is written waits too. */
  holdBytes(): () => void {
    const { socket } = this;
    const writes: (() => unknown)[] = [];
    const letClose = this.keepOpen();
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
