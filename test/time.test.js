// Deadlines in live scopes. redis-time.test.js has them across servers.
import { mock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { emit, watch } from 'rml-monitor/instrument';
import { projectWith } from './helpers/files.js';
import { node } from './helpers/processes.js';
import { violationOf } from './helpers/scopes.js';
import { deferred, serve } from './helpers/servers.js';
import { until } from './helpers/services.js';

const TYPES = "lock(x) matches {event: 'lock', x: x}; unlock(x) matches {event: 'unlock', x: x};";
const locks = (duration) => `${TYPES} Main = {let x; lock(x) (unlock(x) within ${duration} | Main)}?;`;
const emitting = ({ path }) => emit({ event: path.split('/')[1], x: path.split('/')[2] });

for (const framework of ['Express 5', 'Koa 3', 'Fastify', 'Hono', 'node:http']) {
  test(`${framework}: a deadline is reported as it passes, while the handler is still at work`, async (t) => {
    const done = deferred();
    const { request, violations, guard } = await serve(t, framework, locks('50ms'), {}, async () => {
      emit({ event: 'lock', x: 1 });
      await done;
      emit({ event: 'unlock', x: 1 });
    });
    const answer = request('/slow');
    await until(() => violations.length > 0);
    done.resolve();
    t.is((await answer).status, 200);
    await guard.settled();
    t.like(violations, [{ kind: 'late', request: { path: '/slow' } }]);
    t.regex(violations[0].message, /^GET \/slow missed a deadline of 50ms/);
    t.is(violations.length, 1);
  });
}

test("under 'throw', a request that is late fails", async (t) => {
  const { request } = await serve(t, 'Express 5', locks('20ms'), { onViolation: 'throw', status: 504 }, async () => {
    emit({ event: 'lock', x: 1 });
    await sleep(60);
  });
  t.is((await request('/')).status, 504);
});

test('what is owed after the response is given until its deadline, and no clock runs on after the verdict', async (t) => {
  const { request, violations, guard, logged } = await serve(t, 'Koa 3', locks('2s'), { grace: 10 }, ({ path }) => {
    emit({ event: 'lock', x: 1 });
    if (path === '/kept') setTimeout(() => emit({ event: 'unlock', x: 1 }), 200);
  });
  await Promise.all([request('/kept'), request('/lost')]);
  await guard.settled();
  t.deepEqual([violations.map(({ kind, request }) => `${kind} ${request.path}`), logged], [['late /lost'], []]);

  const watchdog = await serve(t, 'Koa 3', `${TYPES} Main = B!; B = lock(_) within 1s B;`, {}, emitting);
  await watchdog.request('/lock/1');
  await sleep(1200);
  t.deepEqual(watchdog.violations, []);
});

test('a clock at the front starts with the scope, and what has no deadline is not waited for', async (t) => {
  t.is((await violationOf(`${TYPES} Main = lock(_) within 20ms;`, () => sleep(100))).kind, 'late');
  const mixed = `${TYPES} Main = lock(1) (unlock(1) | unlock(2) within 1d);`;
  t.is((await violationOf(mixed, () => emit({ event: 'lock', x: 1 }))).kind, 'incomplete');
  t.is((await violationOf(locks('1d'), () => emit({ event: 'lock', x: 1 }), { deadline: 50 })).kind, 'incomplete');
});

test('a test supplies the clock by hand', async (t) => {
  let now = 0;
  const heldFor = (time) =>
    violationOf(
      locks('2d'),
      () => {
        emit({ event: 'lock', x: 1 });
        now += time;
        emit({ event: 'unlock', x: 1 });
      },
      { clock: () => now },
    );
  t.is(await heldFor(172_800_000), undefined);
  t.like(await heldFor(172_800_001), { kind: 'late', deadline: 345_600_000 });
  await t.throwsAsync(
    watch(locks('1s'), () => {}, { clock: () => 'noon' }),
    { message: /expected a time in milliseconds/ },
  );
});

test.serial('a test supplies the clock with fake timers, and the date does not count otherwise', async (t) => {
  const { request, violations } = await serve(
    t,
    'Koa 3',
    locks('1h'),
    { scope: 'app', clock: () => Date.now() },
    emitting,
  );
  const steady = await serve(t, 'Koa 3', locks('1h'), { scope: 'app' }, emitting);
  process.removeAllListeners('warning');
  mock.timers.enable({ apis: ['Date', 'setTimeout'] });
  t.teardown(() => mock.timers.reset());
  await Promise.all([request('/lock/a'), steady.request('/lock/a')]);
  mock.timers.tick(3_600_000);
  t.is(violations.length, 0);
  mock.timers.tick(1);
  await steady.request('/unlock/a');
  t.deepEqual([violations.map(({ kind }) => kind), steady.violations], [['late'], []]);
});

test("a key's deadlines are each reported once, of the request that set them, and never fail another", async (t) => {
  let now = 0;
  const options = { scope: () => 'ada', onViolation: 'throw', clock: () => now };
  const { request, logged, guard } = await serve(t, 'Koa 3', locks('1min'), options, emitting);
  for (const path of ['/lock/a', '/lock/b', '/lock/c', '/unlock/b']) await request(path);
  now = 60_001;
  t.is((await request('/unlock/a')).status, 200);
  await guard.settled();
  t.deepEqual(
    logged.map(({ message }) => message.split('\n')[0]),
    ['a', 'c'].map((name) => `What GET /lock/${name} began missed a deadline of 1min (spec:1)`),
  );
  t.deepEqual(JSON.parse(JSON.stringify(logged[0].details.violation.expected[0].since.event)), {
    event: 'lock',
    x: 'a',
  });
  t.is(guard.stats().violations, 2);
});

test('a key is not idle while its clock runs, and is afterwards', async (t) => {
  const options = { scope: (ctx) => ctx.path.split('/')[2], idleTimeout: 50 };
  const { request, violations, guard } = await serve(t, 'Koa 3', locks('1500ms'), options, emitting);
  for (const path of ['/lock/a', '/lock/b', '/unlock/b']) await request(path);
  await until(() => guard.stats().keys < 2);
  await sleep(100);
  t.like(guard.stats(), { keys: 1, expired: 1, violations: 0 });
  await until(() => guard.stats().keys === 0);
  t.like(violations, [{ kind: 'late', expected: [{ pattern: "unlock('a')" }] }]);
});

test('a deadline of any length holds no process open', async (t) => {
  const cwd = projectWith({
    'app.js': `import http from 'node:http';
      import { rmlHandler } from 'rml-monitor/http';
      import { emit } from 'rml-monitor/instrument';
      const answer = (req, res) => res.end(emit({ event: 'lock', x: 1 }));
      const spec = ${JSON.stringify(locks('400d'))};
      const server = http.createServer(rmlHandler(spec, rmlHandler(spec, answer), { scope: 'app' })).listen(0, '127.0.0.1', () =>
        http.get({ port: server.address().port, host: '127.0.0.1', agent: false }, (res) => res.resume() && server.close()));`,
  });
  t.like(await node(['app.js'], { cwd }), { code: 0, all: '' });
});
