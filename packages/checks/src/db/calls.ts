import { isObject } from '#core';
import {
  type Call,
  type CallSite,
  hidingAt,
  type Interceptor,
  identityOf,
  type Method,
  type Observation,
  peek,
  Resources,
  siteOfCall,
} from '#instrument';
import { declareConstantField, runIn, shared } from '#scope';
import { Checkout } from './checkout.js';
import { SecondCheckout } from './pool-wait.js';
import { type Dialect, statementOf, withoutStrings } from './sql.js';
import { warnOfOtherPool, warnOfUnpooled } from './unseen.js';

const LIBRARIES = ['pg', 'mysql', 'knex', 'sequelize'] as const;
export type Library = (typeof LIBRARIES)[number];

// Every library has the same calls, under its own name. Their field `db` lets one specification speak of all.
for (const library of LIBRARIES)
  for (const kind of ['connect', 'query', 'release', 'wait']) declareConstantField('db', `${library}.${kind}`, kind);

export const checkouts = shared(
  'database connections',
  () =>
    new Resources<Checkout>({
      impliedRelease: ({ library, number, connection }) => ({
        name: `${library}.release`,
        args: [number],
        target: connection,
        fields: { db: 'release', destroy: false },
      }),
      onUnknown: warnOfUnpooled,
    }),
);

/** The pool serves one request from inside another's call, and a socket keeps the context that created it. */
export function detached(original: Method): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    return runIn(null, original, this, args);
  };
}

/** What is known of the checkout that is about to be asked for, by a call that the pool makes itself. */
interface Purpose {
  /** It is for one query, and the program never gets it. */
  isPrivate?: boolean;
  site?: CallSite | undefined;
}

const asking = shared('purpose of a checkout', (): { purpose?: Purpose } => ({}));

export function withPurpose(purpose: Purpose, work: () => unknown): unknown {
  asking.purpose = purpose;
  try {
    return work();
  } finally {
    asking.purpose = undefined;
  }
}

/** For a pool's own `query`. */
export const forOneQuery: Interceptor = (original, pool, args) =>
  withPurpose({ isPrivate: true }, () => Reflect.apply(original, pool, args));

interface Lender {
  /** What stands for the pool, if that is not the receiver of the call. */
  poolOf?(self: unknown, args: unknown[]): object;
  onLent?(checkout: Checkout): void;
}

/** For the method that takes a connection from a pool. */
export function lending(library: Library, { poolOf = Object, onLent }: Lender = {}): Interceptor {
  const asked = new WeakMap<Call, { isPrivate: boolean; second: SecondCheckout | undefined }>();
  const intercept = checkouts.acquiring(
    {
      name: `${library}.connect`,
      constants: { db: 'connect' },
      describe(call, self, args) {
        const { isPrivate = false, site = siteOfCall(call.scopes) } = asking.purpose ?? {};
        const second = SecondCheckout.of(call.scopes, poolOf(self, args), site);
        asking.purpose = undefined;
        call.target = self;
        call.site = site;
        if (isPrivate || second) asked.set(call, { isPrivate, second });
        return [];
      },
      settling: (call, _checkout, failure) => asked.get(call)?.second?.onLent(failure !== undefined),
      showResult: (_connection, checkout) => checkout?.number,
    },
    {
      take(connection, call, self, args) {
        if (!isObject(connection)) return undefined;
        const checkout = new Checkout(call.scopes, library, poolOf(self, args), connection);
        checkout.isPrivate = asked.get(call)?.isPrivate ?? false;
        checkout.asSecond = asked.get(call)?.second;
        checkout.site = call.site as CallSite | undefined;
        // An ORM may ask for a connection before the user's code has begun to wait for it. By now it has.
        if (call.api === 'promise') checkout.site?.orFromHere();
        checkout.identity = identityOf(connection) as number;
        // A pool that asks itself again for a caller who has had to wait, or that another pool is built on.
        const inner = checkouts.ledger.latest(connection);
        if (inner?.scopes.length === 0) inner.release();
        onLent?.(checkout);
        return [connection, checkout];
      },
    },
  );
  return (original, self, args) => intercept(detached(original), self, args);
}

/** What a pool's own `query` does with its connection, it does for the line that called it. */
function locate(call: Call, { site, isPrivate, connection }: Checkout): void {
  call.target = connection;
  if (isPrivate) call.site = site;
  else call.fallbackSite = site;
}

/** `discards` says whether this call closes the connection. */
export function releaseIn(
  library: Library,
  discards: (args: unknown[], checkout: Checkout) => boolean,
): Observation<Checkout> {
  return {
    name: `${library}.release`,
    api: 'sync',
    constants: { db: 'release' },
    describe(call, _self, args, lease) {
      const checkout = lease as Checkout;
      checkout.isDestroyed = discards(args, checkout) || checkout.driver?.isClosing(checkout.connection) === true;
      locate(call, checkout);
      call.fields = { destroy: checkout.isDestroyed };
      return [checkout.number];
    },
  };
}

/** For an ORM's method that gives a connection back. Only the ORM calls it, and on some paths twice. */
export function releasingForOrm(library: Library, discards: (connection: object) => boolean): Interceptor {
  const observation = releaseIn(library, (_args, { connection }) => discards(connection));
  const intercept = checkouts.releasing(observation, (_self, [connection]) => connection);
  return (original, self, args) => {
    const checkout = checkouts.ledger.latest(args[0]);
    if (checkout?.library !== library || checkout.released) return Reflect.apply(original, self, args);
    // Which request the ORM happens to be working for says nothing.
    return runIn(null, intercept, undefined, [original, self, args]);
  };
}

/** Template tags give their SQL through a getter, which the driver is about to run anyway. */
function textOf(query: unknown, key: string): string {
  try {
    const text = typeof query === 'string' ? query : Object(query)[key];
    return typeof text === 'string' ? text : '';
  } catch {
    return '';
  }
}

const hideValues = hidingAt(2);

function queryIn(library: Library, dialect: Dialect, sqlKey: string): Interceptor {
  const name = `${library}.query`;
  const observation: Observation<Checkout> = {
    name,
    constants: { db: 'query' },
    showUnread: (arg, position) =>
      position === 1 ? withoutStrings(arg as string, dialect) : hideValues(arg, position),
    describe(call, _connection, [query, given], lease) {
      const checkout = lease as Checkout;
      const sql = textOf(query, sqlKey);
      locate(call, checkout);
      // An ORM that hands its connection over through a promise of its own shows the user's code only now.
      checkout.site?.orFromHere();
      const mayControl = checkout.onQuery(call, sql);
      if (checkout.isPrivate && call.fields) call.fields.via = 'pool.query';
      if (!mayControl && call.scopes.some(({ rules }) => rules.interestIn(name).reads.has('statement')))
        call.fields = { statement: statementOf(sql, dialect) };
      const values = given ?? peek(query, 'values');
      return values == null ? [checkout.number, sql] : [checkout.number, sql, values];
    },
    settling: (call, checkout, failure) => checkout?.onOutcome(call, failure !== undefined),
    showResult: (result) => ({ command: peek(result, 'command'), rowCount: peek(result, 'rowCount') }),
  };
  return checkouts.using(observation, (connection) => connection ?? null);
}

/** For a driver's `query`, whose SQL may be under `sqlKey` of an object. The events are named for the pool's library. */
export function querying(driver: Library, dialect: Dialect, sqlKey: string): Interceptor {
  const byLibrary = new Map(LIBRARIES.map((library) => [library as string, queryIn(library, dialect, sqlKey)]));
  return (original, connection, args) => {
    const { library = driver, scopes = [] } = checkouts.ledger.latest(connection) ?? {};
    if (library !== driver) warnOfOtherPool(scopes, driver, library);
    return (byLibrary.get(library) as Interceptor)(original, connection, args);
  };
}
