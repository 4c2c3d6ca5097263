import { announceImplied, type CallSite, isHeard } from '#instrument';
import { afterAllowing, cancel, currentTask, outsideScopes, type Scope, shared } from '#scope';

/** A transaction that has done nothing for this long, since it asked for a second connection, is stuck. */
const STUCK_AFTER_MS = 1_000;

/** What is needed of a checkout. */
interface Holder {
  readonly scopes: readonly Scope[];
  readonly library: string;
  readonly number: number;
  readonly pool: object;
  /** Its queries that have no outcome yet. */
  readonly unanswered: number;
}

const open = shared('open transactions', () => new WeakMap<Scope, Set<OpenTransaction>>());

/**
 * Tells whether a transaction waits for a query on its pool, rather than running beside one. Nothing shows what an
 * `await` waits for. But the code that does goes on in the very task in which the query ends, and no other code does.
 */
export class OpenTransaction {
  private statements = 0;
  private answeredIn = -1;
  private wokenIn = -1;
  private waker: SecondCheckout | undefined;
  private isOver = false;

  private constructor(readonly holder: Holder) {}

  static begin(holder: Holder): OpenTransaction | undefined {
    const { scopes, library } = holder;
    if (!isHeard(scopes, `${library}.wait`)) return undefined;
    const transaction = new OpenTransaction(holder);
    open.set(scopes[0], (open.get(scopes[0]) ?? new Set()).add(transaction));
    return transaction;
  }

  onStatement(): void {
    this.statements++;
    if (this.waker && this.wokenIn === currentTask()) this.report(this.waker);
    this.waker = undefined;
  }

  onAnswer(): void {
    this.answeredIn = currentTask();
  }

  end(): void {
    this.isOver = true;
    open.get(this.holder.scopes[0])?.delete(this);
  }

  /** A query on the pool has ended. */
  wake(waker: SecondCheckout): void {
    if (this.holder.unanswered > 0) return;
    this.waker = waker;
    this.wokenIn = currentTask();
  }

  /** For a checkout that the transaction's own code seems to have asked for: what to do if it has not come in time. */
  ifStuckBehind(second: SecondCheckout): (() => void) | undefined {
    const { statements } = this;
    if (this.holder.unanswered > 0 || this.answeredIn !== currentTask()) return undefined;
    return () => statements === this.statements && this.report(second);
  }

  private report({ site }: SecondCheckout): void {
    const { scopes, library, number } = this.holder;
    if (this.isOver) return;
    this.end();
    announceImplied(scopes, { name: `${library}.wait`, args: [number], site, fields: { db: 'wait' } });
  }
}

/** A connection that is asked of a pool while the same scope has transactions open on it. */
export class SecondCheckout {
  private readonly timer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly transactions: OpenTransaction[],
    readonly site: CallSite | undefined,
  ) {
    const alarms = transactions.flatMap((transaction) => transaction.ifStuckBehind(this) ?? []);
    const sound = (): void => {
      for (const alarm of alarms) alarm();
    };
    this.timer = alarms.length > 0 ? outsideScopes(() => afterAllowing(STUCK_AFTER_MS, sound).unref()) : undefined;
  }

  static of([scope]: readonly Scope[], pool: object, site: CallSite | undefined): SecondCheckout | undefined {
    if (!open.has(scope)) return undefined;
    const transactions = [...(open.get(scope) ?? [])].filter(({ holder }) => holder.pool === pool);
    return transactions.length > 0 ? new SecondCheckout(transactions, site) : undefined;
  }

  /** An idle connection is lent within the same task, so only a failure shows anything. */
  onLent(hasFailed: boolean): void {
    cancel(this.timer);
    if (hasFailed) this.onAnswer();
  }

  onAnswer(): void {
    for (const transaction of this.transactions) transaction.wake(this);
  }
}
