import type { ChildProcess } from 'node:child_process';
import { Agent } from 'node:http';
import type { Scope } from '#scope';

// biome-ignore lint/suspicious/noExplicitAny: these are the insides of other libraries
type Made = any;

/** A kind of emitter that keeps a connection or a process going. */
export interface Kind {
  name: 'left.client' | 'left.child';
  label: string;
  /** Methods that its class has, and no other. */
  marks: string[];
  isRunning(made: Made, request: Scope): boolean;
  /** What it leads to. One for each tenant or server is no leak. */
  target?(made: Made): unknown[];
  /** For a single connection, of which some pool may have many. */
  socket?(made: Made): { bytesWritten?: number } | undefined;
}

const OF_A_SERVER = ['host', 'port', 'user', 'username', 'database', 'db', 'url', 'connectionString', 'path'];
/** Tenants may share a database, and have a schema or a prefix each. pg takes its schema in `options`. */
const OF_A_TENANT = ['options', 'schema', 'searchPath', 'keyPrefix'];

function serverIn(config: Made = {}): unknown[] {
  return [...[...OF_A_SERVER, ...OF_A_TENANT].map((key) => config[key]), config.socket?.host, config.socket?.port];
}

function isChildLeft(child: ChildProcess & { _handle?: { hasRef?(): boolean } }, request: Scope): boolean {
  if (child.exitCode !== null || child.signalCode !== null || child.killed || !child._handle?.hasRef?.()) return false;
  // A job that somebody waits for may outlive a request that has been answered, unless it is stuck on its own output.
  const isAwaited = child.listenerCount('exit') + child.listenerCount('close') > 0 || child.connected;
  const isStuck = [child.stdout, child.stderr].some(
    (out) => out && !out.readableFlowing && out.readableLength >= out.readableHighWaterMark,
  );
  return isStuck || !isAwaited || (request.work !== 'over' && !child.connected);
}

const KINDS: Kind[] = [
  { name: 'left.child', label: 'ChildProcess', marks: ['spawn', 'kill', 'unref'], isRunning: isChildLeft },
  {
    name: 'left.client',
    label: 'pg.Pool',
    marks: ['_pulseQueue', '_acquireClient'],
    isRunning: (pool) => !pool.ending && pool.totalCount > 0,
    target: (pool) => serverIn(pool.options),
  },
  {
    name: 'left.client',
    label: 'pg.Client',
    marks: ['_pulseQueryQueue'],
    isRunning: (client) => client._connected && !client._ending && client._queryable,
    target: serverIn,
    socket: (client) => client.connection?.stream,
  },
  {
    name: 'left.client',
    label: 'mysql pool',
    marks: ['getConnection', '_removeConnection'],
    isRunning: (pool) => !pool._closed && pool._allConnections?.length > 0,
    target: (pool) => serverIn(pool.config?.connectionConfig),
  },
  {
    name: 'left.client',
    label: 'mysql connection',
    marks: ['changeUser', 'beginTransaction'],
    isRunning: ({ _pool, _closing, stream, _socket = stream }) => !_pool && !_closing && _socket?.writable === true,
    target: (connection) => serverIn(connection.config),
    socket: ({ stream, _socket = stream }) => _socket,
  },
  {
    name: 'left.client',
    label: 'knex',
    marks: ['acquireConnection', 'queryCompiler'],
    isRunning: ({ pool }) => pool?.numFree?.() + pool?.numUsed?.() > 0,
    target: (client) => [...serverIn(client.connectionSettings), client.config?.searchPath],
  },
  {
    name: 'left.client',
    label: 'Sequelize',
    marks: ['initPools', 'getConnection'],
    isRunning: ({ pool }) => [pool, pool?.read, pool?.write].some((one) => one?.size > 0),
    target: ({ config, sequelize }) => [...serverIn(config), ...serverIn(sequelize?.options)],
  },
  {
    name: 'left.client',
    label: 'Redis client',
    marks: ['sendCommand', 'duplicate'],
    isRunning: (client) => client.isOpen ?? /^(connect|connecting|reconnecting|ready)$/.test(client.status),
    target: (client) => serverIn(client.options),
    socket: (client) => client.stream ?? {},
  },
];

const AGENT: Kind = {
  name: 'left.client',
  label: 'http.Agent',
  marks: [],
  isRunning: ({ freeSockets = {} }: Agent) =>
    Object.values(freeSockets).some((sockets) => sockets?.some(({ destroyed }) => !destroyed)),
};

const kindsByClass = new WeakMap<object, Kind | null>();

export function kindOf(emitter: object): Kind | null {
  const prototype = Object.getPrototypeOf(emitter) ?? Object.prototype;
  let kind = kindsByClass.get(prototype);
  if (kind === undefined) {
    kind =
      emitter instanceof Agent ? AGENT : (KINDS.find(({ marks }) => marks.every((mark) => mark in emitter)) ?? null);
    kindsByClass.set(prototype, kind);
  }
  return kind;
}
