import type { ServerWord } from '../db/driver.js';

const IN_TRANSACTION = 1;
/** The one error after which the server has rolled back the whole transaction, and not just the statement. */
const DEADLOCK = 1213;

const statuses = new WeakMap<object, ServerStatus>();

/** The server says whether a transaction is open with each result that has no rows. */
export class ServerStatus implements ServerWord {
  inTransaction = false;
  reports = 0;
  /** Queries that it has yet to answer. */
  unanswered = 0;

  static of(connection: object): ServerStatus {
    if (!statuses.has(connection)) statuses.set(connection, new ServerStatus());
    return statuses.get(connection) as ServerStatus;
  }

  get isBusy(): boolean {
    return this.unanswered > 0;
  }

  /** Of several statements, the result is a list. */
  onResult(result: unknown): void {
    const last = Array.isArray(result) ? result.findLast(isHeader) : result;
    if (isHeader(last)) this.inTransaction = (last.serverStatus & IN_TRANSACTION) !== 0;
  }

  onAnswered(error: unknown): void {
    if (Object(error).errno === DEADLOCK) this.inTransaction = false;
    this.unanswered--;
    this.reports++;
  }
}

function isHeader(result: unknown): result is { serverStatus: number } {
  const { serverStatus, affectedRows } = Object(result);
  return typeof serverStatus === 'number' && affectedRows !== undefined;
}
