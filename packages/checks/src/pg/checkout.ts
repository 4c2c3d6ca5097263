import { type Call, type CallSite, expectCall } from '#instrument';
import { Lease, type Scope } from '#scope';
import { type Client, ServerStatus } from './server-status.js';
import { controlsOf, isOpenAfter } from './sql.js';

/** A query that may open or end a transaction, as things stood when it was made. */
interface Controlling {
  wasOpen: boolean;
  /** If it had to wait its turn: how often the server had spoken. */
  queuedAt: number | undefined;
}

let lastCheckout = 0;

/**
 * One loan of a client. Events name this number rather than the client, which the pool lends again and again.
 *
 * The SQL says what a query is meant to do to the transaction, which is all there is to go on until it has run. After that
 * the server's word counts.
 */
export class Checkout extends Lease {
  readonly number = ++lastCheckout;
  /** The pool closes the connection, and the server rolls back. */
  isDestroyed = false;
  /** Where it was taken. */
  site: CallSite | undefined;
  private inTransaction = false;
  private readonly server: ServerStatus | undefined;
  /** A transaction that the server speaks of may be the previous borrower's. */
  private mayHaveInherited: boolean;
  private unanswered = 0;
  private latest: Controlling | undefined;
  private controlling: Map<Call, Controlling> | undefined;

  constructor(
    scopes: readonly Scope[],
    readonly client: Client,
  ) {
    super(scopes);
    this.server = ServerStatus.of(client);
    this.mayHaveInherited = !this.server || this.server.inTransaction || this.server.isBusy;
  }

  onQuery(call: Call, sql: string): void {
    const { server } = this;
    const controls = controlsOf(sql);
    this.unanswered++;
    // A prepared statement can be run by its name alone.
    if (sql !== '' && !controls.some(Boolean)) return;
    this.latest = { wasOpen: this.inTransaction, queuedAt: server?.isBusy ? server.reports : undefined };
    this.controlling ??= new Map();
    this.controlling.set(call, this.latest);
    this.mark(call, isOpenAfter(controls, this.inTransaction));
  }

  onOutcome(call: Call, hasFailed: boolean): void {
    const { server } = this;
    const query = this.controlling?.get(call);
    this.controlling?.delete(call);
    this.unanswered--;
    call.fields = undefined;
    if (server && !server.isBusy && this.unanswered === 0) this.mark(call, this.believe(server.inTransaction));
    else if (!hasFailed || !query || query !== this.latest) return;
    // It has timed out in the queue, and was never sent.
    else if (server && query.queuedAt === server.reports) this.mark(call, query.wasOpen);
    else {
      // An error comes before the server's word, and the client may be released in between.
      this.mark(call, false);
      if (server?.isBusy) this.askAfterwards(server, call, query);
    }
  }

  private believe(inTransaction: boolean): boolean {
    this.mayHaveInherited &&= inTransaction;
    return this.mayHaveInherited ? this.inTransaction : inTransaction;
  }

  private askAfterwards(server: ServerStatus, call: Call, query: Controlling): void {
    const stopWaiting = expectCall(this.scopes, 'pg.query');
    server.onNextReport((inTransaction) => {
      const isOpen = query === this.latest && (this.believe(inTransaction) || (inTransaction && query.wasOpen));
      if (isOpen && !this.inTransaction && !this.isDestroyed) {
        this.inTransaction = true;
        call.remark('status', { transaction: 'begin' });
      }
      stopWaiting();
    });
  }

  /** Marks the call's next event if it changes whether a transaction is open. */
  private mark(call: Call, isOpen: boolean): void {
    if (isOpen === this.inTransaction || this.released) return;
    call.fields = { transaction: isOpen ? 'begin' : 'finish' };
    this.inTransaction = isOpen;
  }
}
