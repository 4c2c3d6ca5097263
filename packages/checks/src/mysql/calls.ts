import { isObject } from '#core';
import { type Interceptor, installOnce, interceptEmit, type Method, patch, peek } from '#instrument';
import { after, cancel, currentContext, outsideScopes, runIn } from '#scope';
import { checkouts, detached, lending, querying, releaseIn } from '../db/calls.js';
import { addDriver } from '../db/driver.js';
import { MYSQL } from '../db/sql.js';
import { ServerStatus } from './server-status.js';

/** What is used of a connection of either package. One that has left its pool has `null` for it. */
interface Connection {
  _pool?: Pool | null;
  _closing?: boolean;
  _fatalError?: unknown;
  state?: string;
  stream?: { isPaused?(): boolean };
  _socket?: { isPaused?(): boolean };
}

interface Pool {
  _closed?: boolean;
  config?: { resetOnRelease?: boolean };
}

/** Where a command keeps its callback, in mysql2 and in mysql. */
const CALLBACK_KEYS = ['onResult', '_callback'];

addDriver({
  name: 'mysql',
  dialect: MYSQL,
  recognises: (connection) => 'changeUser' in connection && 'beginTransaction' in connection,
  wordOn: ServerStatus.of,
  isClosing(connection) {
    const { _pool, _closing, _fatalError, state } = connection as Connection;
    return _pool === null || Boolean(_closing || _fatalError) || state === 'disconnected' || state === 'protocol_error';
  },
});

export const getConnection = lending('mysql');

function releasing(connectionOf: (self: unknown, args: unknown[]) => unknown, destroys: boolean): Interceptor {
  const observation = releaseIn(
    'mysql',
    (_args, { pool }) => destroys || (pool as Pool).config?.resetOnRelease === true,
  );
  const intercept = checkouts.releasing(observation, connectionOf);
  return (original, self, args) => {
    const connection = connectionOf(self, args);
    const checkout = checkouts.ledger.latest(connection);
    const isGone = destroys || (connection as Connection | undefined)?._pool === null;
    // A connection may be destroyed at any time, and releasing it afterwards does nothing. A pool that ends drops all.
    const isNoRelease = isGone && (checkout?.released || (self !== connection && (self as Pool)._closed));
    if (checkout?.library !== 'mysql' || isNoRelease) return Reflect.apply(original, self, args);
    return intercept(detached(original), self, args);
  };
}

export const release = releasing((connection) => connection, false);
export const destroy = releasing((connection) => connection, true);
export const releaseConnection = releasing((_pool, [connection]) => connection, false);

const observeQuery = querying('mysql', MYSQL, 'sql');

const ABANDONED_AFTER_MS = 5_000;

/** Rows that nobody takes any more, as when the client of a download has left, keep their query from ever ending. */
function ifAbandoned({ stream, _socket = stream }: Connection, stopWaiting: Method): NodeJS.Timeout {
  return outsideScopes(() => after(() => _socket?.isPaused?.() && stopWaiting(), ABANDONED_AFTER_MS).unref());
}

/**
 * Runs a command, and calls `done` with its outcome. That may come by a callback among the arguments, by one that the
 * command has brought along, or as events.
 */
function runCommand(original: Method, connection: object, given: unknown[], done: Method): unknown {
  const [server, context] = [ServerStatus.of(connection), currentContext()];
  let isAnswered = false;
  let sinceLastRow: NodeJS.Timeout | undefined;
  const onAnswer = (error?: unknown, result?: unknown): void => {
    if (isAnswered) return;
    isAnswered = true;
    cancel(sinceLastRow);
    server.onResult(result);
    server.onAnswered(error);
    done(error, result);
  };
  const following = (callback: Method): Method =>
    function (this: unknown, ...results: unknown[]): unknown {
      onAnswer(...results);
      // It comes from the socket, which has no request's context, or another's.
      return runIn(context, callback, this, results);
    };
  const args = given.map((arg) => (typeof arg === 'function' ? following(arg as Method) : arg));
  for (const key of isObject(args[0]) && 'emit' in args[0] ? CALLBACK_KEYS : []) {
    const callback = peek(args[0], key);
    if (typeof callback === 'function') Reflect.set(args[0] as object, key, following(callback as Method));
  }
  server.unanswered++;
  try {
    const command = Reflect.apply(original, connection, args);
    if (!isObject(command)) onAnswer();
    else
      interceptEmit(command, (emit, self, event) => {
        if (event[0] === 'result') {
          server.onResult(event[1]);
          sinceLastRow = sinceLastRow?.refresh() ?? ifAbandoned(connection, done);
        } else if (event[0] === 'end' || event[0] === 'error') onAnswer(event[1]);
        return runIn(context, emit, self, event);
      });
    return command;
  } catch (error) {
    onAnswer(error);
    throw error;
  }
}

function send(original: Method, connection: Connection, args: unknown[], sql: unknown, values: unknown): unknown {
  // One that has gone from its pool answers only with an error, and nobody else has it.
  if (connection._pool === null) return Reflect.apply(original, connection, args);
  const run: Method = (_sql, _values, done) => runCommand(original, connection, args, done);
  return observeQuery(run, connection, [sql, typeof values === 'function' ? undefined : values, () => {}]);
}

export const query: Interceptor = (original, self, args) => send(original, self as Connection, args, args[0], args[1]);

/** A prepared statement runs on its connection without going through `query` or `execute`. */
const executePrepared: Interceptor = (original, statement, args) => {
  const { _connection, query: sql } = Object(statement);
  if (!isObject(_connection)) return Reflect.apply(original, statement, args);
  return send(original.bind(statement), _connection, args, sql, args[0]);
};

/** mysql2 does not export the class of statements, so it is taken from the first. */
export const prepare: Interceptor = (original, connection, args) => {
  const [options, callback] = args;
  if (typeof callback !== 'function') return Reflect.apply(original, connection, args);
  const context = currentContext();
  function onPrepared(this: unknown, ...results: unknown[]): unknown {
    const prototype = Object.getPrototypeOf(Object(results[1]));
    if (typeof prototype.execute === 'function')
      installOnce(prototype, 'mysql statement', () => [patch(prototype, 'execute', executePrepared)]);
    return runIn(context, callback as Method, this, results);
  }
  return Reflect.apply(original, connection, [options, onPrepared]);
};

/** For the calls after which the server starts afresh. */
export const reset: Interceptor = (original, connection, args) => {
  const rollBack: Method = (_sql, _values, done) => {
    ServerStatus.of(connection as object).inTransaction = false;
    done();
    return Reflect.apply(original, connection, args);
  };
  return observeQuery(rollBack, connection, ['ROLLBACK', undefined, () => {}]);
};
