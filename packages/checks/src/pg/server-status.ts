import type { EventEmitter } from 'node:events';
import { interceptEmit, type Method } from '#instrument';
import type { ServerWord } from '../db/driver.js';

/** What is used of a pg client. The native one has no `connection`. */
export interface Client {
  release: Method;
  connection?: EventEmitter;
  readyForQuery?: boolean;
  getTransactionStatus?(): string | null;
  _queryable?: boolean;
  _ending?: boolean;
}

const statuses = new WeakMap<Client, ServerStatus>();

/** What the server says of a connection's transaction, each time that it is ready for the next query. */
export class ServerStatus implements ServerWord {
  inTransaction: boolean;
  reports = 0;
  private hasEnded = false;
  private readonly listeners: ((inTransaction: boolean) => void)[] = [];

  private constructor(private readonly client: Client) {
    this.inTransaction = (client.getTransactionStatus?.() ?? 'I') !== 'I';
    interceptEmit(client.connection as EventEmitter, (emit, self, args) => {
      if (args[0] === 'readyForQuery') this.report(Object(args[1]).status !== 'I');
      else if (args[0] === 'end') {
        this.hasEnded = true;
        this.report(false);
      }
      return Reflect.apply(emit, self, args);
    });
  }

  static of(client: Client): ServerStatus | undefined {
    if (typeof client.connection?.emit === 'function' && !statuses.has(client))
      statuses.set(client, new ServerStatus(client));
    return statuses.get(client);
  }

  get isBusy(): boolean {
    return this.client.readyForQuery === false && !this.hasEnded;
  }

  onNextReport(listener: (inTransaction: boolean) => void): void {
    this.listeners.push(listener);
  }

  private report(inTransaction: boolean): void {
    this.inTransaction = inTransaction;
    this.reports++;
    if (this.listeners.length > 0) for (const listener of this.listeners.splice(0)) listener(inTransaction);
  }
}
