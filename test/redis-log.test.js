// The log of a key, with several servers in one process. redis.test.js has them in processes of their own.
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import session from 'express-session';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit, instrument } from 'rml-monitor/instrument';
import { redisStore } from 'rml-monitor/redis';
import { fileWith } from './helpers/files.js';
import { testsNeeding } from './helpers/needing.js';
import { blockFor } from './helpers/scopes.js';
import { deferred, EXPRESS, inParallel, listen, serve } from './helpers/servers.js';
import { redisServer, startRedis } from './helpers/services.js';

const redisTest = testsNeeding('redis-server', redisServer);
const COUPONS = `issue(c) matches {event: 'request', path: '/issue', query: {c: c}};
  redeem(c) matches {event: 'request', path: '/redeem', query: {c: c}};
  Main = {let c; issue(c) (Redeem<c> | Main)}?; Redeem<code> = redeem(code)?;`;
const TOKENS = COUPONS.replaceAll('{c: c}', '{token: c}');
const ignore = () => {};
const CLIENTS = {
  redis: (port) =>
    createClient({ socket: { host: '127.0.0.1', port, reconnectStrategy: 20 } })
      .on('error', ignore)
      .connect(),
  ioredis: (port) => new Redis({ host: '127.0.0.1', port, retryStrategy: () => 20 }).on('error', ignore),
};
let redis;
let admin;

test.before(async () => {
  redis = redisServer && (await startRedis());
  admin = redis && (await CLIENTS.redis(redis.port));
});
test.beforeEach(() => admin?.flushAll());
test.after.always(() => [admin?.destroy(), redis?.stop()][1]);

async function serverFor(t, spec, { library = 'redis', port = redis.port, store, handler = ignore, ...options } = {}) {
  const client = await CLIENTS[library](port);
  t.teardown(() => (client.destroy ? client.destroy() : client.disconnect()));
  const settings = {
    scope: () => 'ada',
    store: redisStore(client, store),
    onViolation: 'throw',
    status: 409,
    ...options,
  };
  const server = await serve(t, 'Koa 3', spec, settings, handler);
  return { ...server, status: async (path) => (await server.request(path)).status };
}

const stored = async () => admin.hGetAll((await admin.keys('*'))[0]);

redisTest('a key with much in it is snapshotted now and then, and its racing requests are all checked', async (t) => {
  const servers = await Promise.all([1, 2, 3].map(() => serverFor(t, COUPONS, { store: { timeout: 200 } })));
  for (let round = 0; round < 4; round++) {
    await inParallel(500, 30, (i) => servers[i % 2].status(`/issue?c=${round}.${i}`));
    await sleep(1100);
  }
  const statuses = await Promise.all(
    Array.from({ length: 300 }, (_, i) => servers[i % 3].status(`/redeem?c=${i % 4}.7`)),
  );
  t.is(statuses.filter((status) => status === 200).length, 4);
  t.deepEqual(
    servers.map(({ guard }) => guard.stats().storeFailures),
    [0, 0, 0],
  );
  const { oldest, state, 1: first } = await stored();
  t.true(Number(oldest) > 0 && first === undefined && state.length > 50_000);
});

redisTest('neither a busy process nor a long queue is taken for a failure of Redis', async (t) => {
  let key = 0;
  const { guard, status } = await serverFor(t, "r matches {event: 'request'}; Main = empty;", {
    store: { timeout: 100 },
    scope() {
      if (key % 500 === 0) setImmediate(blockFor, 250);
      return key++;
    },
  });
  const statuses = await Promise.all(Array.from({ length: 2000 }, () => status('/')));
  t.deepEqual([new Set(statuses), guard.stats().storeFailures], [new Set([409]), 0]);
});

for (const library of Object.keys(CLIENTS)) {
  redisTest(`${library}: a write whose reply is lost counts once, whatever others do meanwhile`, async (t) => {
    const [lost, mayReconnect] = [deferred(), deferred()];
    let state = 'waiting';
    const proxy = net.createServer(async (near) => {
      near.on('error', ignore);
      if (state === 'lost') await mayReconnect;
      const far = net.connect(redis.port, '127.0.0.1').on('error', ignore);
      near.on('close', () => far.destroy());
      near.on('data', (data) => {
        if (state === 'armed' && data.includes('/redeem')) state = 'losing';
        far.write(data);
      });
      far.on('data', (data) => {
        if (state !== 'losing') return near.write(data);
        state = 'lost';
        lost.resolve(near.destroy());
      });
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    t.teardown(() => proxy.close());
    const store = { timeout: 20_000, onFailure: 'refuse' };
    const [a, b] = [
      await serverFor(t, COUPONS, { library, port: proxy.address().port, store }),
      await serverFor(t, COUPONS),
    ];
    await a.status('/issue?c=one');
    state = 'armed';
    const redeeming = a.status('/redeem?c=one');
    await lost;
    await inParallel(300, 5, (i) => b.status(`/issue?c=${i}`));
    t.not((await stored()).state, '');
    mayReconnect.resolve();
    t.deepEqual([await redeeming, await a.status('/redeem?c=one'), await a.status('/redeem?c=7')], [200, 409, 200]);
  });
}

redisTest(
  'a method that gives a promise waits for the store, and one that cannot wait is warned of once',
  async (t) => {
    const ran = [];
    const bank = {
      async: async () => ran.push('async'),
      later: () => Promise.resolve(ran.push('later')),
      sync: () => ran.push('sync'),
    };
    instrument(bank, ['async', 'sync']);
    instrument(bank, ['later'], { api: 'promise' });
    const { logged, status } = await serverFor(t, "charge matches {event: 'func_pre'}; Main = charge?;", {
      scope: (ctx) => ctx.path,
      handler: async ({ path }) => String(await bank[path.slice(1)]()),
    });
    for (const name of Object.keys(bank))
      t.deepEqual((await Promise.all([1, 2, 3].map(() => status(`/${name}`)))).sort(), [200, 409, 409]);
    t.deepEqual(ran, ['async', 'later', 'sync', 'sync', 'sync']);
    t.is(logged.filter(({ message }) => /sync cannot wait for the store/.test(message)).length, 1);
  },
);

redisTest('what is secret inside a value that is read whole gets a pseudonym too', async (t) => {
  const handler = () => emit({ event: 'e', data: { otp: 987654, url: 'postgres://app:HIDDEN@db/x' } });
  const { status } = await serverFor(t, "e(d) matches {event: 'e', data: d}; Main = {let d; e(d) e(d)};", { handler });
  t.deepEqual([await status('/'), await status('/')], [200, 200]);
  t.notRegex(JSON.stringify(await stored()), /HIDDEN|987654/);
});

for (const [name, express] of Object.entries(EXPRESS)) {
  redisTest(
    `${name}: waiting for the store loses neither a flowing body nor an answer under express-session`,
    async (t) => {
      const guard = rmlMiddleware("seen matches {event: 'route' | 'response'}; Main = seen*;", {
        scope: 'app',
        store: redisStore(admin),
        onViolation: 'throw',
      });
      const app = express().use(guard, session({ secret: 'x', resave: false, saveUninitialized: true }));
      app.use((req, _res, next) => next(void req.on('data', ignore)));
      app
        .post('/', express.json(), (req, res) => res.json(req.body))
        .get('/', (_req, res) => res.sendFile(fileWith('file')));
      const { request } = await listen(t, app);
      t.like(await request('/', { method: 'POST', body: '[1]', headers: { 'content-type': 'application/json' } }), {
        text: '[1]',
      });
      const { text, headers } = await request('/');
      t.deepEqual([text, headers['set-cookie'].length], ['file', 1]);
    },
  );
}

redisTest('a response that is replaced for an earlier event does not count', async (t) => {
  const spec = "bad matches {event: 'bad'}; won matches {event: 'response', status: 200}; Main = won?;";
  const { status } = await serverFor(t, spec, {
    handler: ({ path }) => void (path === '/bad' && emit({ event: 'bad' })),
  });
  t.deepEqual([await status('/bad'), await status('/'), await status('/')], [409, 200, 409]);
});

redisTest('Redis holds what is read, with pseudonyms for secrets, also once a value is marked later on', async (t) => {
  const fields = () => ({ email: 'HIDDEN' });
  const unmarked = await serverFor(t, COUPONS, { fields });
  await unmarked.status('/issue?c=early&other=HIDDEN');
  const marked = await serverFor(t, `// @secret code\n${COUPONS}`, { fields });
  await inParallel(150, 5, (i) => marked.status(`/issue?c=HIDDEN${i}`));
  t.notRegex(JSON.stringify(await stored()), /HIDDEN/);
  t.regex((await stored()).state, /\[secret /);
  const [pseudonym] = /\[secret .*?\]/.exec((await stored()).state);
  const statuses = [];
  for (const [server, code] of [
    [marked, encodeURIComponent(pseudonym)],
    [marked, 'early'],
    [unmarked, 'HIDDEN3'],
    [marked, 'HIDDEN3'],
  ])
    statuses.push(await server.status(`/redeem?c=${code}`));
  t.deepEqual(statuses, [409, 200, 200, 409]);
});

for (const name of ['redis-state-v1-tokens.json', 'redis-state-v2.json']) {
  redisTest(`${name} is read whole, and keeps no secret`, async (t) => {
    const { key, fields } = JSON.parse(fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
    await admin.hSet(key, fields);
    const { guard, status } = await serverFor(t, TOKENS);
    const statuses = [];
    for (const token of ['HIDDEN1', 'HIDDEN1', 'HIDDEN0', 'HIDDEN2', 'other'])
      statuses.push(await status(`/redeem?token=${token}`));
    t.deepEqual([statuses, guard.stats().faults], [[200, 409, 409, 200, 409], 0]);
    t.notRegex(JSON.stringify(await stored()), /HIDDEN/);
  });
}
