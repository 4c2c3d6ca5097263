import { type Call, type CallSite, expectCall } from '#instrument';
import { Lease, type Scope, shared } from '#scope';
import { type Driver, driverOf, type ServerWord } from './driver.js';
import { OpenTransaction, type SecondCheckout } from './pool-wait.js';
import { controlsOf, isOpenAfter, POSTGRES } from './sql.js';

/** A query that may open or end a transaction, as things stood when it was made. */
interface Controlling {
  wasOpen: boolean;
  /** If it had to wait its turn: how often the server had spoken. */
  queuedAt: number | undefined;
}

const checkouts = shared('checkouts', () => ({ count: 0 }));

/**
 * One loan of a connection. Events name this number rather than the connection, which the pool lends again and again.
 *
 * The SQL says what a query is meant to do to the transaction, which is all there is to go on until it has run. After that
 * the server's word counts.
 */
export class Checkout extends Lease {
  readonly number = ++checkouts.count;
  /** The pool closes the connection, and the server rolls back. */
  isDestroyed = false;
  /** Where it was taken. */
  site: CallSite | undefined;
  /** If transactions were open on its pool when it was asked for. */
  asSecond: SecondCheckout | undefined;
  unanswered = 0;
  readonly driver: Driver | undefined;
  private inTransaction = false;
  private transaction: OpenTransaction | undefined;
  private readonly server: ServerWord | undefined;
  /** A transaction that the server speaks of may be the previous borrower's. */
  private mayHaveInherited: boolean;
  private latest: Controlling | undefined;
  private controlling: Map<Call, Controlling> | undefined;

  constructor(
    scopes: readonly Scope[],
    /** Whose pool it is from, as the names of its events begin. */
    readonly library: string,
    readonly pool: object,
    readonly connection: object,
  ) {
    super(scopes);
    this.driver = driverOf(connection);
    this.server = this.driver?.wordOn(connection);
    this.mayHaveInherited = !this.server || this.server.inTransaction || this.server.isBusy;
  }

  override release(): void {
    super.release();
    this.transaction?.end();
  }

  /** Says whether the query may open or end a transaction. */
  onQuery(call: Call, sql: string): boolean {
    const { server } = this;
    const controls = controlsOf(sql, this.driver?.dialect ?? POSTGRES);
    this.transaction?.onStatement();
    this.unanswered++;
    // A prepared statement can be run by its name alone.
    if (sql !== '' && !controls.some(Boolean)) return false;
    this.latest = { wasOpen: this.inTransaction, queuedAt: server?.isBusy ? server.reports : undefined };
    this.controlling ??= new Map();
    this.controlling.set(call, this.latest);
    this.mark(call, isOpenAfter(controls, this.inTransaction));
    return true;
  }

  onOutcome(call: Call, hasFailed: boolean): void {
    this.unanswered--;
    this.correct(call, hasFailed);
    this.transaction?.onAnswer();
    this.asSecond?.onAnswer();
  }

  private correct(call: Call, hasFailed: boolean): void {
    const { server } = this;
    const query = this.controlling?.get(call);
    this.controlling?.delete(call);
    call.fields = undefined;
    if (server && !server.isBusy && this.unanswered === 0) this.mark(call, this.believe(server.inTransaction));
    else if (!hasFailed || !query || query !== this.latest) return;
    // It has timed out in the queue, and was never sent.
    else if (server && query.queuedAt === server.reports) this.mark(call, query.wasOpen);
    else {
      // An error comes before the server's word, and the client may be released in between.
      this.mark(call, false);
      if (server?.isBusy && server.onNextReport) this.askAfterwards(server, call, query);
    }
  }

  private believe(inTransaction: boolean): boolean {
    this.mayHaveInherited &&= inTransaction;
    return this.mayHaveInherited ? this.inTransaction : inTransaction;
  }

  private askAfterwards(server: ServerWord, call: Call, query: Controlling): void {
    const stopWaiting = expectCall(this.scopes, `${this.library}.query`);
    server.onNextReport?.((inTransaction) => {
      const isOpen = query === this.latest && (this.believe(inTransaction) || (inTransaction && query.wasOpen));
      if (isOpen && !this.inTransaction && !this.isDestroyed) {
        this.setOpen(true);
        call.remark('status', { transaction: 'begin' });
      }
      stopWaiting();
    });
  }

  /** Marks the call's next event if it changes whether a transaction is open. */
  private mark(call: Call, isOpen: boolean): void {
    if (isOpen === this.inTransaction || this.released) return;
    call.fields = { transaction: isOpen ? 'begin' : 'finish' };
    this.setOpen(isOpen);
  }

  private setOpen(isOpen: boolean): void {
    this.inTransaction = isOpen;
    this.transaction?.end();
    this.transaction = isOpen ? OpenTransaction.begin(this) : undefined;
  }
}
