import { type CallSite, type Interceptor, onEmitterMade, patchOnce, registerNames, siteOfCall } from '#instrument';
import { currentScopes, shared } from '#scope';
import { lending, releasingForOrm, withPurpose } from '../db/calls.js';

export const CLASS_FILES = /\/knex\/lib\/(client|execution\/transaction)\.js$/;

// A knex with other user parameters has a client of its own, on the same pool.
const acquire = lending('knex', { poolOf: (client) => Object(client).pool ?? client });
const release = releasingForOrm('knex', (connection) => Boolean(Object(connection).__knex__disposed));

/** A transaction asks for its connection later, when the user's line is on no stack any more. */
const sites = new WeakMap<object, CallSite | undefined>();
const acquireForTransaction: Interceptor = (original, transaction, args) =>
  withPurpose({ site: sites.get(transaction as object) }, () => Reflect.apply(original, transaction, args));

const wrapped = new WeakSet<object>();

function wrapClassOf(instance: object, prototype: object): void {
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  if ('savepoint' in instance) patchOnce(instance, 'acquireConnection', 'knex', acquireForTransaction);
  else if ('releaseConnection' in instance && 'queryCompiler' in instance) {
    patchOnce(instance, 'acquireConnection', 'knex', acquire);
    patchOnce(instance, 'releaseConnection', 'knex', release);
  }
}

function onMade(emitter: object): void {
  if (!('acquireConnection' in emitter)) return;
  if ('savepoint' in emitter) sites.set(emitter, siteOfCall(currentScopes() ?? []));
  wrapClassOf(emitter, Object.getPrototypeOf(emitter));
}

/** These prototypes, and those of any copy as its first client is made. */
export function wrapEveryCopy(loaded: object[]): void {
  for (const prototype of loaded) wrapClassOf(prototype, prototype);
  shared('knex when made', () => [
    onEmitterMade(onMade),
    registerNames(['knex.connect', 'knex.query', 'knex.release']),
  ]);
}
