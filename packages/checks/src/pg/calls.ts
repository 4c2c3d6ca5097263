import type { Interceptor, Method } from '#instrument';
import { checkouts, detached, lending, querying, releaseIn } from '../db/calls.js';
import { addDriver } from '../db/driver.js';
import { POSTGRES } from '../db/sql.js';
import { type Client, ServerStatus } from './server-status.js';

export const NAMES = ['pg.connect', 'pg.query', 'pg.release', 'pg.wait'];

addDriver({
  name: 'pg',
  dialect: POSTGRES,
  recognises: (client) => '_pulseQueryQueue' in client,
  wordOn: (client) => ServerStatus.of(client as Client),
  isClosing: (client) => (client as Client)._queryable === false || (client as Client)._ending === true,
});

/** The pool makes a new `release` for each checkout, and also passes it as `done`. */
const wrapRelease = checkouts.releasingByFunction(releaseIn('pg', ([error]) => Boolean(error)));

const connect = lending('pg', {
  onLent(checkout) {
    const client = checkout.connection as Client;
    client.release = wrapRelease(detached(client.release), client, checkout);
  },
});

export const poolConnect: Interceptor = (original, pool, [callback]) => {
  if (typeof callback !== 'function') return connect(original, pool, []);
  const withWrappedDone = (error: unknown, client: Client | undefined, done: Method): unknown =>
    callback(error, client, client?.release ?? done);
  return connect(original, pool, [withWrappedDone]);
};

export const clientQuery = querying('pg', POSTGRES, 'text');
