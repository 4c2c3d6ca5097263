import Router from '@koa/router';
import test from 'ava';
import Koa from 'koa';
import { rmlMiddleware } from 'rml-monitor/koa';
import { FRAMEWORKS, listen, recorder, serve } from './helpers/servers.js';
import { until } from './helpers/services.js';

const TYPES = "login matches {event: 'request', path: '/login'}; pay matches {event: 'request', path: '/pay'};";
const PAY_ONCE = `${TYPES} Main = (login pay)?;`;
const bySession = (req) => req.headers.session;
const as = (session) => ({ headers: session ? { session } : {} });

for (const framework of FRAMEWORKS) {
  test(`${framework}: a keyed monitor lives across requests, skips what it rejects, and stops the handler`, async (t) => {
    const paid = [];
    const { request } = await serve(
      t,
      framework,
      PAY_ONCE,
      { scope: bySession, onViolation: 'throw', status: 409 },
      ({ path, req }) => {
        if (path === '/pay') paid.push(req.headers.session);
      },
    );
    const steps = [
      ['/pay', 'a', 409],
      ['/login', 'a', 200],
      ['/pay', 'b', 409],
      ['/other', 'a', 200],
      ['/pay', 'a', 200],
      ['/pay', 'a', 409],
      ['/pay', undefined, 200],
    ];
    for (const [path, session, status] of steps)
      t.is((await request(path, as(session))).status, status, `${path} as ${session}`);
    t.deepEqual(paid, ['a', undefined]);
  });
}

test("scope 'app' is one monitor, and under 'log' the request goes on", async (t) => {
  const { guard, violations, request } = await serve(
    t,
    'Express 5',
    PAY_ONCE,
    { scope: 'app' },
    ({ rml }) => rml.verdict,
  );
  const verdicts = [];
  for (const path of ['/login', '/pay', '/pay', '/other']) verdicts.push((await request(path)).text);
  t.deepEqual(verdicts, ['currently_false', 'currently_true', 'false', 'currently_true']);
  await guard.settled();
  t.like(violations, [{ index: 3, request: { path: '/pay' } }]);
});

test('a request that one specification refuses does not advance the others', async (t) => {
  const { request } = await serve(
    t,
    'Express 5',
    [`${TYPES} Main = login* pay? login*;`, PAY_ONCE],
    { scope: 'app', onViolation: 'throw' },
    () => {},
  );
  const statuses = [];
  for (const path of ['/pay', '/login', '/pay']) statuses.push((await request(path)).status);
  t.deepEqual(statuses, [500, 200, 200]);
});

test('the least recently used key is evicted, counted and not blamed', async (t) => {
  const { guard, violations, logged, request } = await serve(
    t,
    'Express 5',
    `${TYPES} Main = (login+ pay)?;`,
    { scope: bySession, maxKeys: 2 },
    () => {},
  );
  for (const session of ['a', 'b', 'a', 'c']) await request('/login', as(session));
  await request('/pay', as('a'));
  t.deepEqual(violations, []);
  t.like(guard.stats(), { keys: 2, evicted: 1, forgottenUnfinished: 1 });
  t.regex(logged[0].message, /evicted.*half finished/);
  await request('/pay', as('b'));
  t.is(violations.length, 1);
});

// Beside the other tests, a key could become idle between two of its requests.
test.serial('an idle key expires by itself, and starts again', async (t) => {
  const { guard, violations, logged, request } = await serve(
    t,
    'Koa 3',
    PAY_ONCE,
    { scope: bySession, idleTimeout: 1500 },
    () => {},
  );
  for (const [path, session] of [
    ['/login', 'done'],
    ['/pay', 'done'],
    ['/login', 'half'],
  ])
    await request(path, as(session));
  await until(() => logged.length > 0 && guard.stats().keys === 0);
  t.like(guard.stats(), { keys: 0, expired: 2, forgottenUnfinished: 1, violations: 0 });
  await request('/login', as('done'));
  t.deepEqual(violations, []);
});

test('sampling by key takes all of a key or none, the same on every server', async (t) => {
  const monitored = async () => {
    const { request } = await serve(t, 'Express 5', PAY_ONCE, { scope: bySession, sample: 0.5 }, ({ rml }) =>
      rml ? 'y' : 'n',
    );
    return (
      await Promise.all(Array.from({ length: 60 }, async (_, i) => (await request('/', as(`s${i % 30}`))).text))
    ).join('');
  };
  const choices = await monitored();
  t.regex(choices, /^(?=.*y)(?=.*n)(.{30})\1$/);
  t.is(await monitored(), choices);
});

test("a Koa response names its router's route", async (t) => {
  const { violations, options } = recorder();
  const router = new Router({ prefix: '/api' }).get('/users/:id', (ctx) => {
    ctx.body = 'ok';
  });
  const { request } = await listen(
    t,
    new Koa().use(rmlMiddleware("r matches {event: 'response'}; Main = empty;", options)).use(router.routes()),
  );
  await request('/api/users/7');
  t.deepEqual(violations[0].event, { event: 'response', status: 200, route: '/api/users/:id' });
});

test('a hook can normalise the path, so that other spellings of a route do not slip by', async (t) => {
  const fields = (req) => ({ path: req.path.toLowerCase().replace(/(.)\/$/, '$1') });
  const { request } = await serve(t, 'Express 5', PAY_ONCE, { scope: 'app', onViolation: 'throw', fields }, () => {});
  t.is((await request('/PAY/')).status, 500);
});
