// Deadlines that are kept in Redis.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { createClient } from 'redis';
import { emit } from 'rml-monitor/instrument';
import { redisStore } from 'rml-monitor/redis';
import { testsNeeding } from './helpers/needing.js';
import { ROOT, start } from './helpers/processes.js';
import { clientOf, inParallel, serve } from './helpers/servers.js';
import { redisServer, startRedis, until } from './helpers/services.js';

const redisTest = testsNeeding('redis-server', redisServer);
const orders = (duration) =>
  `pay matches {event: 'pay'}; ship matches {event: 'ship'}; Main = (pay ship within ${duration})?;`;
const connect = () =>
  createClient({ socket: { host: '127.0.0.1', port: redis.port } })
    .on('error', () => {})
    .connect();
let redis;
let admin;

test.before(async () => {
  redis = redisServer && (await startRedis());
  admin = redis && (await connect());
});
test.beforeEach(() => admin?.flushAll());
test.after.always(() => [admin?.destroy(), redis?.stop()][1]);

async function serverFor(t, spec, options, through = (client) => client) {
  const client = await connect();
  t.teardown(() => client.isOpen && client.destroy());
  const settings = { scope: (ctx) => ctx.path.split('/')[2], store: redisStore(through(client)), ...options };
  const handler = ({ path, req }) => emit({ event: path.split('/')[1], ...JSON.parse(req.headers.fields ?? '{}') });
  return { client, ...(await serve(t, 'Koa 3', spec, settings, handler)) };
}

const pathsIn = (servers) => servers.flatMap(({ violations }) => violations.map(({ request }) => request.path)).sort();

redisTest(
  'a deadline is reported by one server, though no request comes and the one that set it was killed',
  async (t) => {
    const settings = { framework: 'koa', port: redis.port, main: 'spent pay within 2s', options: { idleTimeout: 100 } };
    const launch = async (library) => {
      const server = start(process.execPath, [
        `${ROOT}test/fixtures/session-server.js`,
        JSON.stringify({ ...settings, library }),
      ]);
      t.teardown(() => server.stop());
      return { ...server, ...clientOf(Number((await server.line(/port (\d+)/))[1])) };
    };
    const first = await launch('redis');
    for (const [path, session] of [
      ['/spend', 'ada'],
      ['/spend', 'bob'],
      ['/pay', 'bob'],
    ])
      t.is((await first.request(path, { headers: { session } })).status, 200);
    await first.stop();
    const others = await Promise.all(['redis', 'ioredis', 'redis'].map(launch));
    const reports = () =>
      others.flatMap(({ output }) => output.stderr.match(/What GET \/spend began missed a deadline of 2s/g) ?? []);
    await until(() => reports().length > 0);
    await until(async () => (await admin.keys('*')).length === 0);
    t.is(reports().length, 1);
  },
);

redisTest('two days pass, for many keys and several servers, and each that is late is reported once', async (t) => {
  let now = 1e12;
  const servers = await Promise.all([1, 2, 3].map(() => serverFor(t, orders('2d'), { clock: () => now })));
  await inParallel(300, 20, (i) => servers[i % 3].request(`/pay/${i}`));
  now += 172_800_000;
  await inParallel(150, 20, (i) => servers[(i + 1) % 3].request(`/ship/${i}`));
  await Promise.all(servers.map(({ guard }) => guard.settled()));
  t.deepEqual(pathsIn(servers), []);
  now += 1;
  await inParallel(50, 20, (i) => servers[i % 3].request(`/ship/${150 + i}`));
  await Promise.all(servers.map(({ guard }) => guard.settled()));
  t.deepEqual(pathsIn(servers), Array.from({ length: 150 }, (_, i) => `/pay/${150 + i}`).sort());
});

redisTest('a server that dies as soon as it has written an event loses no deadline', async (t) => {
  let isDead = false;
  const dying = (client) => ({
    async eval(script, { keys, arguments: args }) {
      if (isDead) throw new Error('dead');
      const reply = await client.eval(script, { keys, arguments: args });
      isDead = String(reply).includes('"pay"');
      return reply;
    },
  });
  await (await serverFor(t, orders('100ms'), {}, dying)).request('/pay/7');
  const survivor = await serverFor(t, orders('100ms'), {});
  await until(() => survivor.violations.length > 0);
  t.deepEqual([isDead, pathsIn([survivor])], [true, ['/pay/7']]);
});

redisTest('a key outlives its running clock, and is idle as soon as it has none', async (t) => {
  const { request } = await serverFor(t, orders('2d'), { idleTimeout: 60_000 });
  const lifetime = async () => admin.pTTL((await admin.keys('*')).find((key) => !key.endsWith(':due')));
  await request('/pay/1');
  await sleep(100);
  t.true((await lifetime()) > 172_800_000);
  await request('/ship/1');
  await until(async () => (await lifetime()) <= 60_000);
});

redisTest('a secret that is read as text gives the same verdicts, and is not in the store', async (t) => {
  const spec = `good(t) matches {event: 'use', authorization: t} with startsWith(lower(t), 'bearer ') && length(t) == 15;
    page matches {event: 'page', url: u} with startsWith(u, '/admin') && endsWith(u, '&x=1');
    Main = {let t; good(t) (good(t) \\/ page)*};`;
  const { request, violations, logged } = await serverFor(t, spec, {});
  const rejected = async (event, fields) => {
    await request(`/${event}/1`, { headers: { fields: JSON.stringify(fields) } });
    return violations.splice(0).length > 0;
  };
  const outcomes = [];
  for (const authorization of [
    'Basic HIDDEN123',
    'Bearer HIDDEN',
    'Bearer HIDDEN12',
    'Bearer HIDDEN12',
    'Bearer HIDDEN13',
  ])
    outcomes.push(await rejected('use', { authorization }));
  for (const url of ['/admin?token=HIDDEN&x=1', '/shop?token=HIDDEN&x=1'])
    outcomes.push(await rejected('page', { url }));
  t.deepEqual([outcomes, logged], [[true, true, false, false, true, false, true], []]);
  t.notRegex(JSON.stringify(await admin.hGetAll((await admin.keys('*'))[0])), /HIDDEN/);

  const exposing = await serverFor(t, 'e matches {token: t, prefix: p} with startsWith(t, p); Main = e*;', {});
  t.regex(exposing.logged[0].message, /token .*is secret, and is stored as it is/);
});

redisTest('redis-state-v3.json is read whole, with its deadline', async (t) => {
  const { key, fields, reminders } = JSON.parse(
    fs.readFileSync(new URL('fixtures/redis-state-v3.json', import.meta.url)),
  );
  await admin.hSet(key, fields);
  await admin.zAdd(reminders.key, reminders.members);
  let now = 1e12 + 172_800_000;
  const server = await serverFor(t, orders('2d'), { clock: () => now });
  await server.guard.settled();
  t.deepEqual(pathsIn([server]), []);
  now += 10_000;
  await server.guard.settled();
  await server.request('/ship/42');
  t.deepEqual(pathsIn([server]), ['/pay/42']);
});
