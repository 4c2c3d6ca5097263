import { createRequire } from 'node:module';
import path from 'node:path';
import { currentScope, runIn } from '../scope/context.js';
import { Lease } from '../scope/lease.js';
import type { Scope } from '../scope/scope.js';
import type { Call } from '../wrap/call.js';
import { identityOf, peek } from '../wrap/capture.js';
import { observe, registerNames } from '../wrap/observe.js';
import { type Interceptor, installOnce, type Method, patch, type Undo, undoAll } from '../wrap/patch.js';
import { loadedModules } from './loaded-modules.js';
import { type Control, controlsOf, isOpenAfter, isOpenAfterFailure } from './sql.js';

/** The part of the `pg` module that is wrapped. */
export interface PgModule {
  Pool: { prototype: object };
  Client: { prototype: object };
}

interface Client {
  release: Method;
  _queryable?: boolean;
  _ending?: boolean;
}

let lastCheckout = 0;

/** One loan of a client. Events name this number rather than the client, which the pool lends again and again. */
class Checkout extends Lease {
  readonly number = ++lastCheckout;
  inTransaction = false;

  /** Marks the call's next event if it changes whether a transaction is open. */
  setTransaction(call: Call, isOpen: boolean): void {
    call.fields =
      isOpen === this.inTransaction || this.released ? undefined : { transaction: isOpen ? 'begin' : 'finish' };
    this.inTransaction = isOpen;
  }
}

interface Loans {
  latest: Checkout;
  byBorrower: WeakMap<Scope, Checkout>;
}

const loans = new WeakMap<object, Loans>();

/**
 * A scope that touches a client after giving it back is the one at fault, not the next borrower. With no scope, the
 * call comes from the pool or the socket, and belongs to whoever has the client now.
 */
function checkoutOf(client: unknown): Checkout | null {
  const loan = loans.get(client as object);
  if (!loan) return null;
  const { latest, byBorrower } = loan;
  const scope = currentScope();
  if (!scope) return latest.released ? null : latest;
  const isAnothers = latest.scopes.length > 0 && !scope.lineage.includes(latest.scopes[0]);
  return ((isAnothers || latest.released) && byBorrower.get(scope)) || latest;
}

/** The pool serves one request from inside another's call, and a socket keeps the context that created it. */
function detached(original: Method): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    return runIn(null, original, this, args);
  };
}

const observeRelease = observe({
  name: 'pg.release',
  api: 'sync',
  releases: true,
  leaseOf: (self) => (self as { checkout: Checkout }).checkout,
  describe(call, self, [error], checkout) {
    const { client } = self as { client: Client };
    call.target = client;
    // The pool then closes the connection, and the server rolls back.
    call.fields = { destroy: Boolean(error) || client._queryable === false || client._ending === true };
    return [(checkout as Checkout).number];
  },
});

/** The pool makes a new `release` for each checkout, and also passes it as `done`. */
function wrapRelease(client: Client, own: Checkout): void {
  const release = detached(client.release);
  client.release = function (this: unknown, ...args: unknown[]): unknown {
    const checkout = (this === client && !own.released && checkoutOf(client)) || own;
    return observeRelease(release, { client, checkout }, args);
  };
}

const observeConnect = observe({
  name: 'pg.connect',
  recordsUnscoped: () => true,
  describe(call, pool) {
    call.target = pool;
    return [];
  },
  acquired(result, call) {
    const client = result as Client;
    const checkout = new Checkout(call.scopes);
    const byBorrower = loans.get(client)?.byBorrower ?? new WeakMap();
    if (call.scopes.length > 0) byBorrower.set(call.scopes[0], checkout);
    loans.set(client, { latest: checkout, byBorrower });
    checkout.identity = identityOf(client) as number;
    wrapRelease(client, checkout);
    return checkout;
  },
  showResult: (_client, checkout) => (checkout as Checkout).number,
});

const connect: Interceptor = (original, pool, [callback]) => {
  if (typeof callback !== 'function') return observeConnect(detached(original), pool, []);
  const withWrappedDone = (error: unknown, client: Client | undefined, done: Method): unknown =>
    callback(error, client, client?.release ?? done);
  return observeConnect(detached(original), pool, [withWrappedDone]);
};

const queriesUnderWay = new WeakMap<Call, { controls: Control[]; wasOpen: boolean }>();

const observeQuery = observe({
  name: 'pg.query',
  secretAt: 2,
  leaseOf: checkoutOf,
  describe(call, client, [query, given], lease) {
    const checkout = lease as Checkout;
    const sql = typeof query === 'string' ? query : textOf(query);
    const controls = controlsOf(sql);
    call.target = client;
    if (controls.some(Boolean)) queriesUnderWay.set(call, { controls, wasOpen: checkout.inTransaction });
    checkout.setTransaction(call, isOpenAfter(controls, checkout.inTransaction));
    const values = given ?? peek(query, 'values');
    return values == null ? [checkout.number, sql] : [checkout.number, sql, values];
  },
  settling(call, lease, failure) {
    const query = queriesUnderWay.get(call);
    call.fields = undefined;
    if (query && failure)
      (lease as Checkout).setTransaction(
        call,
        isOpenAfterFailure(query.controls, query.wasOpen, peek(failure.error, 'code')),
      );
  },
  showResult: (result) => ({ command: peek(result, 'command'), rowCount: peek(result, 'rowCount') }),
});

/** Template tags give their SQL through a getter, which pg is about to run anyway. */
function textOf(query: unknown): string {
  try {
    const text = (query as { text?: unknown } | undefined)?.text;
    return typeof text === 'string' ? text : '';
  } catch {
    return '';
  }
}

function ownerOf(prototype: object, method: string): object {
  return Object.hasOwn(prototype, method) ? prototype : ownerOf(Object.getPrototypeOf(prototype), method);
}

function isPg(module: unknown): module is PgModule {
  const { Pool, Client } = (module ?? {}) as Partial<PgModule>;
  return (
    typeof peek(Pool?.prototype, 'connect') === 'function' && typeof peek(Client?.prototype, 'query') === 'function'
  );
}

/** Every copy that is loaded, and the one that the program would get if it asked now. */
function findPg(): PgModule[] {
  const found = loadedModules(/\/pg\/lib\/index\.js$/);
  for (const from of [process.argv[1], path.join(process.cwd(), 'index.js'), import.meta.url]) {
    try {
      found.push(createRequire(from)('pg'));
    } catch {
      // Not installed there. The caller complains if it is nowhere.
    }
  }
  return [...new Set(found)].filter(isPg);
}

/** Makes pg's pools and their clients emit events. Without an argument it finds `pg` itself. Returns the undo. */
export function instrumentPg(pg?: PgModule): Undo {
  if (pg !== undefined && !isPg(pg))
    throw new TypeError("instrumentPg: expected the 'pg' module, with its Pool and Client");
  const modules = pg ? [pg] : findPg();
  if (modules.length === 0)
    throw new Error("cannot find the package 'pg'. Install it, or import it before the specification is used.");
  const wrap = (prototype: object, method: string, intercept: Interceptor): Undo => {
    const owner = ownerOf(prototype, method);
    return installOnce(owner, 'pg', () => [
      patch(owner, method, intercept),
      registerNames(['pg.connect', 'pg.query', 'pg.release']),
    ]);
  };
  return undoAll(
    modules.flatMap(({ Pool, Client }) => [
      wrap(Pool.prototype, 'connect', connect),
      wrap(Client.prototype, 'query', observeQuery),
    ]),
  );
}
