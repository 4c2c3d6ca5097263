import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { redisStore } from 'rml-monitor/redis';
import { testsNeeding } from './helpers/needing.js';
import { reservePort } from './helpers/ports.js';
import { ROOT, start } from './helpers/processes.js';
import { clientOf } from './helpers/servers.js';
import { redisServer, startRedis, until } from './helpers/services.js';

const redisTest = testsNeeding('redis-server', redisServer);
const cli = (port, ...args) =>
  execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', String(port), ...args], { encoding: 'utf8' }).trim();
let sessions = 0;
const newSession = () => `secret-{${sessions++}}`;

async function redisFor(t, options) {
  const redis = await startRedis(options);
  t.teardown(() => redis.stop());
  return redis;
}

async function serverFor(t, settings) {
  const server = start(process.execPath, [
    `${ROOT}test/fixtures/session-server.js`,
    JSON.stringify({ library: 'redis', framework: 'express', ...settings }),
  ]);
  t.teardown(() => server.stop());
  const { request } = clientOf(Number((await server.line(/port (\d+)/))[1]));
  const status = async (path, session) => (await request(path, { headers: { session } })).status;
  const stats = async () => JSON.parse((await request('/stats')).text);
  return { ...server, status, stats, isEnforcing: async () => (await status('/pay', newSession())) === 409 };
}

async function raceToPay(t, servers, rounds) {
  for (let round = 0; round < rounds; round++) {
    const session = newSession();
    t.is(await servers[round % 2].status('/login', session), 201);
    const statuses = await Promise.all(Array.from({ length: 10 }, (_, i) => servers[i % 2].status('/pay', session)));
    t.deepEqual(statuses.sort(), [200, ...Array(9).fill(409)]);
  }
}

redisTest('of ten racing payments on two servers exactly one passes, also after a server is killed', async (t) => {
  const { port } = await redisFor(t);
  const servers = await Promise.all([
    serverFor(t, { port }),
    serverFor(t, { port, library: 'ioredis', framework: 'koa' }),
  ]);
  await raceToPay(t, servers, 20);
  const session = newSession();
  await servers[0].status('/login', session);
  await servers[0].stop();
  t.deepEqual([await servers[1].status('/pay', session), await servers[1].status('/pay', session)], [200, 409]);
  const keys = cli(port, 'keys', '*').split('\n');
  t.true(keys.every((key) => /^rml:[\da-f]{24}:[\da-f]{32}$/.test(key)));
  t.true(Number(cli(port, 'pttl', keys[0])) > 29 * 60_000);
});

redisTest('the same holds on a cluster of three', async (t) => {
  const nodes = [];
  for (let i = 0; i < 3; i++)
    nodes.push(
      await redisFor(t, { flags: ['--cluster-enabled', 'yes', '--cluster-port', String(await reservePort())] }),
    );
  execFileSync('redis-cli', ['--cluster', 'create', ...nodes.map(({ port }) => `127.0.0.1:${port}`), '--cluster-yes']);
  await until(() => nodes.every(({ port }) => cli(port, 'cluster', 'info').includes('cluster_state:ok')));
  const servers = await Promise.all(
    ['redis cluster', 'ioredis cluster'].map((library) => serverFor(t, { port: nodes[0].port, library })),
  );
  await raceToPay(t, servers, 30);
  t.true(nodes.every(({ port }) => Number(cli(port, 'dbsize')) > 0));
});

redisTest('a response is held until its events are stored', async (t) => {
  const redis = await redisFor(t);
  const server = await serverFor(t, { port: redis.port, store: { timeout: 20_000 } });
  for (const path of ['/login', '/login-in-pieces']) {
    const session = newSession();
    redis.child.kill('SIGSTOP');
    const login = server.status(path, session);
    t.is(await Promise.race([login, sleep(300, 'held')]), 'held');
    redis.child.kill('SIGCONT');
    t.deepEqual([await login, await server.status('/pay', session)], [201, 200]);
  }
});

for (const framework of ['express', 'koa']) {
  redisTest(`${framework}: an event that the store rejects replaces the response`, async (t) => {
    const server = await serverFor(t, { port: (await redisFor(t)).port, framework });
    const statuses = [];
    for (const path of ['/spend', '/login', '/login', '/spend', '/spend'])
      statuses.push(await server.status(path, 'one'));
    t.deepEqual(statuses, [409, 201, 409, 200, 409]);
  });
}

for (const library of ['redis', 'ioredis']) {
  redisTest(`${library}: while Redis is stalled or dead the choice applies, and it recovers by itself`, async (t) => {
    const redis = await redisFor(t);
    const [allowing, refusing] = await Promise.all(
      ['allow', 'refuse'].map((onFailure) =>
        serverFor(t, { port: redis.port, library, store: { timeout: 300, onFailure } }),
      ),
    );
    const session = newSession();
    await allowing.status('/login', session);
    const duringOutage = async () => {
      t.deepEqual(
        await Promise.all([
          allowing.status('/pay', newSession()),
          refusing.status('/pay', session),
          refusing.status('/login', newSession()),
        ]),
        [200, 503, 503],
      );
    };

    redis.child.kill('SIGSTOP');
    await duringOutage();
    redis.child.kill('SIGCONT');
    await until(allowing.isEnforcing);
    await redis.stop();
    await duringOutage();
    await redisFor(t, redis);
    await until(allowing.isEnforcing);
    await until(refusing.isEnforcing);

    // The payments that were refused have not been counted later.
    t.deepEqual([await refusing.status('/pay', session), await allowing.status('/pay', session)], [200, 409]);
    t.true((await allowing.stats()).storeFailures >= 2);
    t.regex(allowing.output.stderr, /the store failed, so a request was let through unchecked/);
  });
}

redisTest('a changed specification starts afresh, an idle key expires, and a damaged one is reported', async (t) => {
  const { port } = await redisFor(t);
  const [old, commented, changed] = await Promise.all([
    serverFor(t, { port }),
    serverFor(t, { port, main: '(loggedIn // only a comment\n (pay \\/ spent))?' }),
    serverFor(t, { port, main: '(loggedIn pay*)?', options: { idleTimeout: 1000 } }),
  ]);
  await old.status('/login', 'one');
  const [key] = cli(port, 'keys', '*').split('\n');
  t.deepEqual([await changed.status('/pay', 'one'), await commented.status('/pay', 'one')], [409, 200]);
  await changed.status('/login', 'one');
  await until(() => cli(port, 'dbsize') === '1');

  cli(port, 'hset', key, 'state', '[{"version": 1');
  t.is(await old.status('/login', 'one'), 201);
  t.is((await old.stats()).faults, 1);
});

redisTest('state stored by the first release is read', async (t) => {
  const { port } = await redisFor(t);
  const server = await serverFor(t, { port });
  const { key, state } = JSON.parse(fs.readFileSync(`${ROOT}test/fixtures/redis-state-v1.json`, 'utf8'));
  cli(port, 'hset', key, 'revision', 'any', 'state', state);
  t.deepEqual([await server.status('/pay', 'one'), await server.status('/pay', 'one')], [200, 409]);
});

test('redisStore refuses what is not a client, and bad options', (t) => {
  t.throws(() => redisStore(Promise.resolve()), { message: /await it first/ });
  t.throws(() => redisStore({ eval() {} }, { onFailure: 'ignore' }), { message: /'allow' or 'refuse'/ });
});
