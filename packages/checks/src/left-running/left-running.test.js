import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setInterval as importedSetInterval } from 'node:timers';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import axios from 'axios';
import compression from 'compression';
import genericPool from 'generic-pool';
import { Redis } from 'ioredis';
import knex from 'knex';
import mysql2 from 'mysql2/promise';
import pg from 'pg';
import { createClient } from 'redis';
import { detach } from 'rml-monitor/instrument';
import { recommended } from 'rml-monitor/specs';
import { Sequelize } from 'sequelize';
import { testsNeeding } from '../../../../test/helpers/needing.js';
import { listen, reportsOf } from '../../../../test/helpers/servers.js';
import {
  initdb,
  mariadbd,
  redisServer,
  startMariadb,
  startPostgres,
  startRedis,
} from '../../../../test/helpers/services.js';

const hasServers = initdb && mariadbd && redisServer;
const serverTest = testsNeeding('PostgreSQL, MariaDB and Redis', hasServers);
const ignore = () => {};
const servers = {};

test.before(async () => {
  if (!hasServers) return;
  servers.pg = await startPostgres();
  servers.mysql = await startMariadb();
  servers.redis = await startRedis();
});
test.after.always(() => Promise.all(Object.values(servers).map(({ stop }) => stop())));

/** Stacks are off, as in production. `atEnd` takes what to do after the test. */
async function reports(t, work, options) {
  const undos = [];
  const atEnd = (undo) => undos.push(undo);
  const handler = async (req, res) => {
    await work({ req, res, atEnd });
    if (options?.leave) res.write('started');
    else res.end();
  };
  const found = await reportsOf(t, recommended, handler, { times: 6, options: { stacks: false }, ...options });
  await Promise.all(undos.map((undo) => undo()));
  return found;
}

async function expectLeak(t, what, work, options) {
  const found = await reports(t, work, options);
  t.true(found.length > 0);
  for (const message of found) t.regex(message, what);
  return found;
}

const WITH_LINE = /[\s\S]*at .*left-running\.test\.js[\s\S]*hint/.source;
const LEAVING = { leave: 'on headers' };

test.serial('an interval that outlives departed clients is reported from the third on', async (t) => {
  const streaming =
    (start, isCleared) =>
    ({ res, atEnd }) => {
      const timer = start(() => res.write('tick'), 20);
      (isCleared ? res.on.bind(res, 'close') : atEnd)(() => clearInterval(timer));
    };
  t.deepEqual(
    await reports(
      t,
      streaming((...args) => setInterval(...args), true),
      LEAVING,
    ),
    [],
  );
  for (const start of [(...args) => setInterval(...args), (...args) => importedSetInterval(...args)]) {
    const found = await expectLeak(
      t,
      new RegExp(`left an interval running${WITH_LINE}`),
      streaming(start, false),
      LEAVING,
    );
    t.is(found.length, 4);
  }
});

test.serial('an interval that is started after the client has left is reported', async (t) => {
  const late = async ({ res, atEnd }) => {
    await once(res, 'close', res.flushHeaders());
    const timer = setInterval(ignore, 20);
    atEnd(() => clearInterval(timer));
  };
  await expectLeak(t, /left an interval/, async (tools) => void late(tools).then(ignore), { ...LEAVING, times: 8 });
});

test.serial('intervals that are lazy, short-lived, detached or in the background raise no alarm', async (t) => {
  let lazy;
  const work = ({ atEnd }) => {
    lazy ??= setInterval(ignore, 20);
    const [short, ...kept] = [
      setInterval(ignore, 20),
      detach(() => setInterval(ignore, 20)),
      setInterval(ignore, 20).unref(),
      lazy,
    ];
    setTimeout(clearInterval, 60, short);
    atEnd(() => kept.map(clearInterval));
  };
  t.deepEqual(await reports(t, work, { times: 30, together: 10 }), []);
});

const LISTENING = {
  'a shared bus': ({ bus }) => bus.on('news', () => {}),
  'a shared bus, with one function': ({ bus }) => bus.addListener('news', ignore),
  'a once that never fires': ({ bus }) => bus.once('news', () => {}),
  'a shutdown signal': ({ signal }) => signal.addEventListener('abort', () => {}),
  'a kept-alive socket': ({ req }) => req.socket.on('close', () => {}),
  'events.once, which loses a race': ({ bus }) => Promise.race([once(bus, 'news'), sleep(1)]),
  'a shared destination of pipeline': ({ log }) => pipeline(['line'], new PassThrough(), log, { end: false }),
};
for (const [name, listenOn] of Object.entries(LISTENING)) {
  test.serial(`a listener that is left on ${name} is reported`, async (t) => {
    const lasting = {
      bus: new EventEmitter(),
      signal: new AbortController().signal,
      log: new PassThrough().resume().setMaxListeners(0),
    };
    const work = (tools) => listenOn({ ...tools, ...lasting });
    await expectLeak(t, new RegExp(`left a listener${WITH_LINE}`), work, { options: { stacks: true } });
  });
}

test.serial('listeners that are removed, and those of libraries, raise no alarm', async (t) => {
  const { port } = await listen(t, (_req, res) => res.end('ok'));
  const [bus, { signal }, url] = [
    new EventEmitter().setMaxListeners(0),
    new AbortController(),
    `http://127.0.0.1:${port}`,
  ];
  const handler = async (_req, res) => {
    const own = () => {};
    bus.on('news', own).on('other', ignore);
    res.on('close', () => setTimeout(() => bus.off('news', own).off('other', ignore), 10));
    await Promise.all([
      (await fetch(url, { signal })).text(),
      axios.get(url, { timeout: 5000, proxy: false }),
      sleep(1, 0, { signal }),
    ]);
    await pipeline(fs.createReadStream(import.meta.filename), res.type('text'));
  };
  const found = await reportsOf(t, recommended, [compression(), handler], { times: 60, together: 6 });
  t.deepEqual(found, []);
});

test.serial(
  'a child process that outlives departed clients is reported, and a job that is waited for is not',
  async (t) => {
    const starting =
      (onEnd) =>
      ({ res, atEnd }) => {
        const child = spawn('sleep', ['30']).on('exit', ignore);
        atEnd(() => child.kill());
        res.on('close', () => onEnd(child));
      };
    t.deepEqual(
      await reports(
        t,
        starting((child) => child.kill()),
        LEAVING,
      ),
      [],
    );
    t.deepEqual(await reports(t, starting(ignore)), []);
    await expectLeak(t, new RegExp(`left a child process${WITH_LINE}`), starting(ignore), LEAVING);
  },
);

const redisAt = () => ({ host: '127.0.0.1', port: servers.redis.port });
const connected = async (client) => {
  await client.connect();
  return client;
};
const querying = (client) => ({ use: () => client.query('SELECT 1'), end: () => client.end() });

/** Each makes a client, and gives `use` and `end`. */
const CLIENTS = {
  'pg.Pool': (config) => querying(new pg.Pool({ ...servers.pg.config, ...config })),
  'pg.Client': async () => querying(await connected(new pg.Client(servers.pg.config))),
  'a mysql2 pool': () => querying(mysql2.createPool(servers.mysql.config)),
  'a mysql2 connection': async () => querying(await mysql2.createConnection(servers.mysql.config)),
  knex() {
    const db = knex({ client: 'pg', connection: servers.pg.config });
    return { use: () => db.raw('SELECT 1'), end: () => db.destroy() };
  },
  Sequelize() {
    const { user: username, ...config } = servers.pg.config;
    const db = new Sequelize({ ...config, username, dialect: 'postgres', logging: false });
    return { use: () => db.query('SELECT 1'), end: () => db.close() };
  },
  async redis() {
    const client = await connected(createClient({ socket: redisAt() }));
    return { use: () => client.ping(), end: () => client.close() };
  },
  ioredis() {
    const client = new Redis(redisAt());
    return { use: () => client.ping(), end: () => client.quit() };
  },
  'a keep-alive agent'(_config, port) {
    const httpAgent = new http.Agent({ keepAlive: true });
    return {
      use: () => axios.get(`http://127.0.0.1:${port}`, { httpAgent, proxy: false }),
      end: () => httpAgent.destroy(),
    };
  },
};

for (const [name, make] of Object.entries(CLIENTS)) {
  serverTest(`${name} is reported if each request leaves one, and not if it is closed or shared`, async (t) => {
    const { port } = await listen(t, (_req, res) => res.end());
    const ofItsOwn =
      (isClosed) =>
      async ({ atEnd }) => {
        const client = await make({}, port);
        await client.use();
        if (isClosed) await client.end();
        else atEnd(client.end);
      };
    let lazy;
    const sharing = async ({ atEnd }) => {
      if (!lazy) atEnd(async () => (await lazy).end());
      lazy ??= make({}, port);
      await (await lazy).use();
    };
    t.deepEqual(await reports(t, ofItsOwn(true)), []);
    t.deepEqual(await reports(t, sharing, { times: 24, together: name === 'pg.Client' ? 1 : 8 }), []);
    await expectLeak(t, new RegExp(`left a client or pool${WITH_LINE}`), ofItsOwn(false));
  });
}

serverTest('a pool of another library may grow, and each tenant may have one', async (t) => {
  const pool = genericPool.createPool({ create: CLIENTS['pg.Client'], destroy: (client) => client.end() }, { max: 8 });
  t.teardown(() => pool.drain().then(() => pool.clear()));
  t.deepEqual(await reports(t, () => pool.use((client) => sleep(30).then(client.use)), { times: 8, together: 8 }), []);
  const ofTenant = ({ req, atEnd }) => {
    const { user, host, port } = servers.pg.config;
    const client = CLIENTS['pg.Pool']({
      connectionString: `postgres://${user}@${host}:${port}/postgres?application_name=${req.path}`,
    });
    atEnd(client.end);
    return client.use();
  };
  t.deepEqual(await reports(t, ofTenant), []);
});

serverTest('each tenant may have a pool for its own schema', async (t) => {
  const ofTenant = ({ req, atEnd }) => {
    const schema = `tenant${req.path.slice(1)}`;
    const db = knex({ client: 'pg', connection: servers.pg.config, searchPath: [schema] });
    const pool = CLIENTS['pg.Pool']({ options: `-c search_path=${schema}` });
    atEnd(() => Promise.all([db.destroy(), pool.end()]));
    return Promise.all([db.raw('SELECT 1'), pool.use()]);
  };
  t.deepEqual(await reports(t, ofTenant), []);
});
