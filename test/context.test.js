// An event is charged to the right request, or to none.
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import Router from '@koa/router';
import test from 'ava';
import compose from 'koa-compose';
import { rmlMiddleware } from 'rml-monitor/express';
import { detach, emit } from 'rml-monitor/instrument';
import { rmlMiddleware as koaMiddleware } from 'rml-monitor/koa';
import { httpResponse } from 'rml-monitor/specs';
import { pooled } from './helpers/scopes.js';
import { EXPRESS, KOA, listen, OVER_PLAIN_HTTP1, recorder, serve } from './helpers/servers.js';

const AUTHORISED = "ok matches {event: 'ok'}; use matches {event: 'use'}; Main = (ok use*)?;";
const THROW = { onViolation: 'throw', status: 403 };

const act = (path) => [path === '/admin' && emit({ event: 'ok' }), emit({ event: 'use' })].join();

async function statusesOf(t, app, paths) {
  const { request } = await listen(t, app);
  const statuses = [];
  for (const path of paths) statuses.push((await request(path)).status);
  return statuses;
}

for (const [name, express] of Object.entries(EXPRESS)) {
  const MOUNTINGS = {
    middleware: (lookUp, handler) => [lookUp, handler],
    'a route': (lookUp, handler) => express.Router().get('/:who', lookUp, handler),
    'a param callback': (lookUp, handler) => [
      lookUp,
      express()
        .param('who', handler)
        .get('/:who', () => {}),
    ],
    'a second param callback': (lookUp, handler) =>
      express
        .Router()
        .param('who', lookUp)
        .param('who', handler)
        .get('/:who', () => {}),
    'a sub-app': (lookUp, handler) => [lookUp, express().use(handler)],
    'an error handler': (lookUp, handler) => [
      (req, res, next) => lookUp(req, res, () => next(new Error('look'))),
      (_error, req, res, _next) => handler(req, res),
    ],
  };
  for (const [what, mounted] of Object.entries(MOUNTINGS)) {
    test(`${name}: ${what} starts in its own request's scope, and the lost context is warned of once`, async (t) => {
      const [later, { logged, options }] = [pooled(t), recorder()];
      const guard = rmlMiddleware(AUTHORISED, { ...options, ...THROW, skip: (req) => req.path === '/skipped' });
      const lookUp = (_req, _res, next) => later(next);
      const app = express()
        .set('env', 'test')
        .use(
          guard,
          mounted(lookUp, (req, res) => res.send(act(req.originalUrl))),
        );
      t.deepEqual(
        await statusesOf(t, app, ['/admin', '/anonymous', '/admin', '/skipped', '/anonymous']),
        [200, 403, 200, 200, 403],
      );
      t.is(logged.length, 1);
      t.regex(logged[0].message, /in GET \/anonymous, .* called next\(\) from a callback.*req\.rml\.run/);
      t.is(guard.stats().events, 6);
    });
  }

  test(`${name}: a request that is detached on purpose stays so`, async (t) => {
    const { logged, options } = recorder();
    const app = express().use(rmlMiddleware(AUTHORISED, { ...options, ...THROW }), (_req, _res, next) => detach(next));
    app.use((_req, _res, next) => setTimeout(next, 1)).get('/:who', (req, res) => res.send(act(req.path)));
    t.deepEqual([await statusesOf(t, app, ['/anonymous']), logged], [[200], []]);
  });

  test(`${name}: run leads back from a callback, and an answer from a dead request's context is warned of`, async (t) => {
    const [later, { violations, logged, options }] = [pooled(t), recorder()];
    const app = express().use(
      rmlMiddleware(AUTHORISED, options),
      rmlMiddleware("use matches {event: 'use'}; Main = use;", options),
    );
    app.use((req, res) => later(() => res.send(req.rml.run(() => act(req.path)))));
    await statusesOf(t, app, ['/admin', '/anonymous']);
    t.like(violations, [{ request: { path: '/anonymous' }, kind: 'unexpected' }]);
    t.is(violations.length, 1);
    t.regex(logged[0].message, /the answer came from a callback with the async context of an earlier GET \/admin/);
  });
}

for (const [name, Koa] of Object.entries(KOA)) {
  test(`${name}: middleware and routes start in their own request's scope`, async (t) => {
    const later = pooled(t);
    const lookUp = (_ctx, next) => new Promise((resolve) => later(() => resolve(next())));
    const handler = (ctx) => Object.assign(ctx, { body: act(ctx.path) });
    for (const chain of [[lookUp, handler], [new Router().get('/:who', lookUp, handler).routes()]]) {
      const app = Object.assign(new Koa(), { silent: true }).use(
        koaMiddleware(AUTHORISED, { ...recorder().options, ...THROW }),
      );
      for (const middleware of chain) app.use(middleware);
      t.deepEqual(await statusesOf(t, app, ['/admin', '/anonymous', '/admin']), [200, 403, 200]);
      t.deepEqual(
        app.middleware.slice(1).map(({ name, router }) => [name, router]),
        chain.map(({ name, router }) => [name, router]),
      );
    }
  });
}

test('a handler whose client has left may answer another request', async (t) => {
  const { logged, options } = recorder();
  const app = Object.values(EXPRESS)[0]().use(rmlMiddleware(AUTHORISED, options));
  app.get('/wait', (req, waiting) => {
    const client = net.connect(req.socket.localPort, '127.0.0.1');
    client.write('GET /order HTTP/1.1\r\nHost: shop\r\n\r\n');
    app.locals = { client, waiting };
  });
  app.get('/order', async (_req, res) => {
    app.locals.client.destroy();
    await new Promise((resolve) => res.on('close', resolve));
    await sleep(10);
    app.locals.waiting.end();
    res.end();
  });
  t.deepEqual([await statusesOf(t, app, ['/wait']), logged], [[200], []]);
});

test('Koa: a context that is lost inside a compose is warned of', async (t) => {
  const [later, { logged, options }] = [pooled(t), recorder()];
  const chain = [
    (_ctx, next) => new Promise((resolve) => later(() => resolve(next()))),
    (ctx) => Object.assign(ctx, { body: 'ok' }),
  ];
  await statusesOf(t, new KOA['Koa 3']().use(koaMiddleware(AUTHORISED, options)).use(compose(chain)), [
    '/first',
    '/second',
  ]);
  t.regex(
    logged[0].message,
    /in GET \/second, the answer came from a callback with the async context of an earlier GET \/first/,
  );
});

for (const framework of OVER_PLAIN_HTTP1) {
  test(`${framework}: pipelined requests add no listeners to their socket`, async (t) => {
    const counts = [];
    const { port } = await serve(t, framework, httpResponse, {}, ({ req }) => {
      counts.push(req.socket.eventNames().reduce((sum, event) => sum + req.socket.listenerCount(event), 0));
      return sleep(20);
    });
    const socket = net.connect(port, '127.0.0.1').resume();
    socket.write('GET / HTTP/1.1\r\nHost: x\r\n\r\n'.repeat(20));
    while (counts.length < 20) await sleep(10);
    socket.destroy();
    t.true(counts[19] <= counts[1]);
  });
}
