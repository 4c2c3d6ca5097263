import {
  type Call,
  type CallSite,
  hidingAt,
  type Interceptor,
  identityOf,
  loadedModules,
  type Method,
  peek,
  Resources,
  siteOfCall,
} from '#instrument';
import { currentScopes, runIn, warnBlind } from '#scope';
import { Checkout } from './checkout.js';
import type { Client } from './server-status.js';
import { withoutStrings } from './sql.js';

export const NAMES = ['pg.connect', 'pg.query', 'pg.release'];

const OTHER_POOLS = /\/node_modules\/(knex|sequelize|@sequelize\/core|slonik|tarn|generic-pool)\/.*index\.js$/;

/** Clients that come from no pool of pg's, and whether some other pool is there to lend them. */
const unpooled = new WeakMap<object, boolean>();

function warnOfUnpooled(client: unknown): false {
  const scopes = currentScopes();
  if (!scopes || Object(client) !== client) return false;
  const isLent =
    unpooled.get(client as object) ?? ('__knexUid' in Object(client) || loadedModules(OTHER_POOLS).length > 0);
  unpooled.set(client as object, isLent);
  const why = isLent
    ? 'pg clients that another library pools, as knex and Sequelize do. Describe that pool with instrumentResource.'
    : 'a pg client that was not taken from a pg.Pool while this was watching. Take it from one, or use it inside detach().';
  warnBlind(scopes, NAMES, why, isLent);
  return false;
}

const checkouts = new Resources<Checkout>({
  impliedRelease: ({ number, client }) => ({
    name: 'pg.release',
    args: [number],
    target: client,
    fields: { destroy: false },
  }),
  onUnknown: warnOfUnpooled,
});

/** The pool serves one request from inside another's call, and a socket keeps the context that created it. */
function detached(original: Method): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    return runIn(null, original, this, args);
  };
}

/** What `pool.query` does with its client, it does for the line that called it. */
function locate(call: Call, { site, isPrivate }: Checkout): void {
  if (isPrivate) call.site = site;
  else call.fallbackSite = site;
}

/** The pool makes a new `release` for each checkout, and also passes it as `done`. */
const wrapRelease = checkouts.releasingByFunction({
  name: 'pg.release',
  api: 'sync',
  describe(call, _self, [error], lease) {
    const checkout = lease as Checkout;
    const { client } = checkout;
    checkout.isDestroyed = Boolean(error) || client._queryable === false || client._ending === true;
    call.target = client;
    locate(call, checkout);
    call.fields = { destroy: checkout.isDestroyed };
    return [checkout.number];
  },
});

/** Set while `pool.query` takes a client for itself. */
let isForOneQuery = false;

function connecting(isPrivate: boolean): Interceptor {
  return checkouts.acquiring(
    {
      name: 'pg.connect',
      describe(call, pool) {
        call.target = pool;
        call.site = siteOfCall(call.scopes);
        return [];
      },
      showResult: (_client, checkout) => checkout?.number,
    },
    {
      take(result, call) {
        const client = result as Client;
        const checkout = new Checkout(call.scopes, client);
        checkout.isPrivate = isPrivate;
        checkout.site = call.site as CallSite | undefined;
        // An ORM may ask for a client before the user's code has begun to wait for it. By now it has.
        if (call.api === 'promise') checkout.site?.orFromHere();
        checkout.identity = identityOf(client) as number;
        client.release = wrapRelease(detached(client.release), client, checkout);
        return [client, checkout];
      },
    },
  );
}

const [connectForProgram, connectForPool] = [false, true].map(connecting);

export const poolConnect: Interceptor = (original, pool, [callback]) => {
  const connect = isForOneQuery ? connectForPool : connectForProgram;
  isForOneQuery = false;
  if (typeof callback !== 'function') return connect(detached(original), pool, []);
  const withWrappedDone = (error: unknown, client: Client | undefined, done: Method): unknown =>
    callback(error, client, client?.release ?? done);
  return connect(detached(original), pool, [withWrappedDone]);
};

export const poolQuery: Interceptor = (original, pool, args) => {
  isForOneQuery = true;
  try {
    return Reflect.apply(original, pool, args);
  } finally {
    isForOneQuery = false;
  }
};

/** Template tags give their SQL through a getter, which pg is about to run anyway. */
function textOf(query: unknown): string {
  try {
    const text = typeof query === 'string' ? query : (query as { text?: unknown } | undefined)?.text;
    return typeof text === 'string' ? text : '';
  } catch {
    return '';
  }
}

const hideValues = hidingAt(2);

export const clientQuery: Interceptor = checkouts.using(
  {
    name: 'pg.query',
    showUnread: (arg, position) => (position === 1 ? withoutStrings(arg as string) : hideValues(arg, position)),
    describe(call, client, [query, given], lease) {
      const checkout = lease as Checkout;
      const sql = textOf(query);
      call.target = client;
      locate(call, checkout);
      // One that hands its client over through a promise of its own shows the user's code only once that uses it.
      checkout.site?.orFromHere();
      checkout.onQuery(call, sql);
      if (checkout.isPrivate && call.fields) call.fields.via = 'pool.query';
      const values = given ?? peek(query, 'values');
      return values == null ? [checkout.number, sql] : [checkout.number, sql, values];
    },
    settling: (call, checkout, failure) => checkout?.onOutcome(call, failure !== undefined),
    showResult: (result) => ({ command: peek(result, 'command'), rowCount: peek(result, 'rowCount') }),
  },
  (client) => client ?? null,
);
