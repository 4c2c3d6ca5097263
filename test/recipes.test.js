// The recipes as they stand in the manual, on real servers. docs.test.js runs the page's own commands.
import fs from 'node:fs';
import test from 'ava';
import express from 'express';
import pg from 'pg';
import { compile } from 'rml-monitor';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit, instrument } from 'rml-monitor/instrument';
import * as readyMade from 'rml-monitor/specs';
import { testsNeeding } from './helpers/needing.js';
import { ROOT } from './helpers/processes.js';
import { violationOf } from './helpers/scopes.js';
import { listen, recorder } from './helpers/servers.js';
import { initdb, startPostgres } from './helpers/services.js';

const PAGE = fs.readFileSync(`${ROOT}docs/recipes.md`, 'utf8');
const [MINUTE, DAY] = [60_000, 86_400_000];

/** Each step is a request or a wait. Gives those at which there was a violation. */
async function offending(t, name, options, routes, steps) {
  let now = 0;
  const { violations, options: defaults } = recorder();
  const spec = new RegExp(`^// ${name}\\.rml\n[^\`]*`, 'm').exec(PAGE)[0];
  const guard = rmlMiddleware(spec, { ...defaults, clock: () => now, ...options });
  const { request } = await listen(t, routes(express().use(guard)));
  const found = [];
  for (const [i, step] of steps.entries()) {
    if (typeof step === 'number') now += step;
    else await request(step.split(' ')[1], { method: step.split(' ')[0] });
    await guard.settled();
    if (violations.splice(0).length > 0) found.push(i);
  }
  return found;
}

const emitting = (field) => (app) =>
  app.post('/:event/:value', ({ params }, res) => res.send(emit({ event: params.event, [field]: params.value })));

test('everything under /admin is authorised', async (t) => {
  const routes = (app) =>
    app.use((req, res) => {
      if (req.query.ok) emit({ event: 'authorised' });
      res.sendStatus(req.query.deny ? 403 : 200);
    });
  const steps = [
    'GET /',
    'GET /administration',
    'GET /admin/a?ok=1',
    'GET /admin?deny=1',
    'GET /admin',
    'GET /ADMIN/a/',
  ];
  t.deepEqual(await offending(t, 'admin', {}, routes, steps), [4, 5]);
});

test("every query carries the request's tenant", async (t) => {
  const orders = { find() {} };
  instrument(orders, ['find'], { prefix: 'orders' });
  const routes = (app) => app.use((req, res) => res.send(orders.find({ tenant: req.query.asked })));
  const steps = ['GET /?own=a&asked=a', 'GET /?own=a&asked=b', 'GET /?own=a', 'GET /?asked=a'];
  t.deepEqual(await offending(t, 'tenant', { fields: (req) => ({ tenant: req.query.own }) }, routes, steps), [1, 2, 3]);
});

testsNeeding('PostgreSQL', initdb)('no write in a GET', async (t) => {
  const { config, stop } = await startPostgres();
  const pool = new pg.Pool(config);
  t.teardown(() => pool.end().then(stop));
  const SQL = { read: 'SELECT * FROM t', write: '\n  /* note */ INSERT INTO t VALUES (1)', clear: 'delete from t' };
  const routes = (app) =>
    app.all('/:sql', async (req, res) => {
      await pool.query('CREATE TABLE IF NOT EXISTS t (n int)');
      res.json((await pool.query(SQL[req.params.sql])).rowCount);
    });
  t.deepEqual(
    await offending(t, 'read-only', {}, routes, ['GET /read', 'POST /write', 'GET /write', 'HEAD /clear']),
    [2, 3],
  );
});

test('a lock is released within two seconds', async (t) => {
  const steps = ['POST /lock/a', 'POST /lock/b', 2000, 'POST /unlock/a', 1, 'POST /unlock/b'];
  t.deepEqual(await offending(t, 'lock', { scope: 'app' }, emitting('name'), steps), [4]);
});

test('at most five failed logins for each user in a minute', async (t) => {
  const [ada, bob] = ['ada', 'bob'].map((user) => `POST /login%20failed/${user}`);
  const steps = [ada, MINUTE / 2, ada, ada, ada, ada, bob, ada, MINUTE / 2 + 1, ada, ada];
  t.deepEqual(await offending(t, 'logins', { scope: 'app' }, emitting('user'), steps), [7, 10]);
});

test('an idempotency key is charged once in a day', async (t) => {
  const steps = ['POST /charge/a', 'POST /charge/b', DAY, 'POST /charge/a', 1, 'POST /charge/a', 'POST /charge/a'];
  t.deepEqual(await offending(t, 'charges', { scope: 'app' }, emitting('key'), steps), [3, 6]);
});

test('a reset token is used once, within 15 minutes', async (t) => {
  const steps = [
    'POST /issue/a',
    'POST /issue/b',
    15 * MINUTE,
    'POST /redeem/a',
    'POST /redeem/a',
    1,
    'POST /redeem/b',
  ];
  t.deepEqual(await offending(t, 'reset', { scope: 'app' }, emitting('token'), steps), [4, 6]);
});

test('pay once, then ship, and refund only if paid', async (t) => {
  const routes = (app) =>
    app.post(
      ['pay', 'ship', 'refund'].map((step) => `/orders/:id/${step}`),
      (_req, res) => res.end(),
    );
  const steps = ['1/ship', '1/refund', '1/pay', '1/pay', '1/ship', '1/refund', '2/pay', '2/refund', '2/ship', '3/pay'];
  const all = [...steps.map((step) => `POST /orders/${step}`), 2 * DAY + 1, 'POST /orders/3/ship'];
  t.deepEqual(await offending(t, 'order', { scope: (req) => req.params.id }, routes, all), [0, 1, 3, 8, 10]);
});

test('each ready-made specification can be imported by its name, and brings its instrumentation', async (t) => {
  for (const name of Object.keys(readyMade).filter((key) => key !== 'recommended'))
    t.deepEqual(compile(`import '${name}' as Theirs; Main = Theirs;`).warnings, []);
  const spec = "import 'fileDescriptors'; Main = {let fd; open(fd) (close(fd) within 20ms | Main)}?;";
  const violation = await violationOf(spec, () => fs.fstatSync(fs.openSync(import.meta.filename)));
  t.regex(violation.message, /missed a deadline of 20ms, with a file still open[\s\S]*recipes\.test\.js/);
  t.throws(() => compile("import 'fileDescriptor'; Main = all;"), { message: /Did you mean 'fileDescriptors'/ });
});
