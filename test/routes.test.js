// A rule sees the request as the handler does.
import Router15 from '@koa/router';
import test from 'ava';
import compose from 'koa-compose';
import mount from 'koa-mount';
import Router13 from 'koa-router13';
import { rmlMiddleware } from 'rml-monitor/express';
import { rmlMiddleware as koaMiddleware } from 'rml-monitor/koa';
import { assertNoViolations } from 'rml-monitor/test';
import EarlierRouter from 'router22';
import { EXPRESS, FRAMEWORKS, inParallel, KOA, listen, recorder, serve } from './helpers/servers.js';

const ROUTES = "r matches {event: 'route'}; Main = empty;";
const RESPONSES = "r matches {event: 'response'}; Main = empty;";
const ok = (_req, res) => res.send('ok');
const okKoa = (ctx) => Object.assign(ctx, { body: 'ok' });

/** Gives the first event of each request that the specification rejects. */
async function spying(t, middleware, spec, appWith) {
  const { violations, options } = recorder();
  const { request } = await listen(t, appWith(middleware(spec, { ...options, redact: false })));
  return async (path, method) => {
    await request(path, { method });
    return violations.splice(0)[0]?.event;
  };
}

const EXPRESS_ROUTERS = [
  ...Object.entries(EXPRESS).map(([name, express]) => [name, express, express.Router]),
  ['Express 5 with router 2.2', EXPRESS['Express 5'], EarlierRouter],
];
for (const [name, express, Router] of EXPRESS_ROUTERS) {
  const appWith = (guard) => {
    const orders = Router().get('/:order/pay', ok).get('/', ok);
    const failing = Router().post('/login', (_req, _res, next) => next(new Error('wrong password')));
    const root = Router()
      .use('/users', (_req, _res, next) => next())
      .use('/users/:id/openOrders', orders)
      .use(['/v1', '/v2/:region'], Router().use(Router().get(['/a', '/b/:n'], ok)))
      .use('/hidden/:x-:y', (req, res, next) => setImmediate(orders, req, res, next))
      .use('/apiV2', express().use('/:team', express().get('/members', ok)))
      .use('/auth', failing)
      .post('/only-post', ok)
      .head('/own-head', ok);
    return express()
      .use(guard, root)
      .use((_error, _req, res, _next) => res.sendStatus(401));
  };
  const CASES = [
    ['/users/42/openOrders/7/pay', '/users/:id/openOrders/:order/pay', { id: '42', order: '7' }],
    ['/USERS/users/OPENORDERS/a%20b/PAY/', '/users/:id/openOrders/:order/pay', { id: 'users', order: 'a b' }],
    ['/V1/a', '/v1/a', {}],
    ['/v2/eu/b/1', '/v2/:region/b/:n', { region: 'eu', n: '1' }],
    ['/hidden/1-2/3/pay', '/hidden/:x-:y/:order/pay', { x: '1', y: '2', order: '3' }],
    ['/apiv2/red/members', '/apiV2/:team/members', { team: 'red' }],
  ];

  test(`${name}: a route is its pattern, under routers and sub-apps, however the path is spelt`, async (t) => {
    const [routeOf, responseOf] = [
      await spying(t, rmlMiddleware, ROUTES, appWith),
      await spying(t, rmlMiddleware, RESPONSES, appWith),
    ];
    for (const [path, route, params] of CASES) {
      t.deepEqual(await routeOf(path), { event: 'route', method: 'GET', route, params }, path);
      t.deepEqual(await responseOf(path), { event: 'response', status: 200, route }, path);
    }
    t.deepEqual(await responseOf('/auth/login', 'POST'), { event: 'response', status: 401, route: '/auth/login' });
    const ofRoot = [await routeOf('/users/42/openOrders/'), await responseOf('/users/42/openOrders')];
    t.like(ofRoot, [{ route: '/users/:id/openOrders' }, { route: '/users/:id/openOrders/' }]);
    t.like(await routeOf('/v1/a', 'HEAD'), { method: 'GET' });
    t.like(await routeOf('/own-head', 'HEAD'), { method: 'HEAD' });
    t.deepEqual([await routeOf('/only-post', 'HEAD'), await routeOf('/nowhere')], [undefined, undefined]);
  });
}

for (const [name, express] of Object.entries(EXPRESS)) {
  test(`${name}: a refused route does not run, wherever the middleware is mounted`, async (t) => {
    const spec = "pay matches {event: 'route', method: 'GET', route: '/api/:id/pay'}; Main = empty;";
    const mountings = [
      (guard, pay) => express().use(guard).use('/api/:id', express.Router().get('/pay', pay)),
      (guard, pay) => express().use('/api/:id', express.Router().use(guard).get('/pay', pay)),
      (guard, pay) => express().use('/api/:id', express.Router().get('/pay', guard, pay)),
    ];
    for (const mounted of mountings) {
      const app = mounted(rmlMiddleware(spec, { onViolation: 'throw', status: 403 }), () => t.fail());
      const { request } = await listen(t, app.set('env', 'test'));
      for (const path of ['/API/1/pay/', '/api/1/pay?x', 'http://shop/api/1\\pay'])
        for (const method of ['GET', 'HEAD']) t.true((await request(path, { method })).status > 400, path);
      t.is((await request('/api/1/pay')).status, 403);
    }
  });

  test(`${name}: path and query are the handler's, also after a rewrite and with another parser`, async (t) => {
    const seen = [];
    const rewrite = (req, _res, next) => next(void Object.assign(req, { url: req.url.replace('/old', '/new') }));
    const requestOf = await spying(t, rmlMiddleware, "r matches {event: 'request'}; Main = empty;", (guard) =>
      express()
        .set('query parser', 'extended')
        .use(rewrite)
        .use('/api', guard, (req, res) => res.json(seen.push(req.query))),
    );
    t.like(await requestOf('/api/old?user[role]=admin&ids[]=1'), {
      path: '/api/new',
      query: { user: { role: 'admin' }, ids: ['1'] },
    });
    t.deepEqual(seen, [{ user: { role: 'admin' }, ids: ['1'] }]);
    t.like(
      [await requestOf('/api'), await requestOf('/api/'), await requestOf('/api/a\\b#')],
      [{ path: '/api' }, { path: '/api/' }, { path: '/api/a/b' }],
    );
  });

  test(`${name}: a key may come from the route's parameters`, async (t) => {
    const spec = "pay matches {event: 'route', route: '/orders/:id/pay'}; Main = pay?;";
    for (const scope of [
      (req) => req.params.id,
      ({ params }) => `order ${params.id}`,
      ({ params }) => `${params.shop ?? 'main'} ${params.id}`,
      (req) => req.params.id.toLowerCase(),
    ]) {
      const { logged, options } = recorder();
      const guard = rmlMiddleware(spec, { ...options, scope, onViolation: 'throw', status: 409 });
      const app = express().set('env', 'test').use(guard).get('/', ok);
      const { request } = await listen(
        t,
        app.use(
          '/orders/:id',
          express.Router().get('/pay', (req, res) => res.send(req.rml.verdict)),
        ),
      );
      const statuses = [];
      for (const path of ['/orders/NaN/pay', '/orders/2/pay', '/', '/orders/NaN/pay'])
        statuses.push((await request(path)).status);
      t.deepEqual([statuses, logged], [[200, 200, 200, 409], []]);
      t.like(guard.stats(), { requests: 3, skipped: 1, keys: 2 });
    }
  });

  test(`${name}: a rejected request is logged once for each route`, async (t) => {
    const { logged, options } = recorder();
    const guard = rmlMiddleware("r matches {event: 'request'}; Main = empty;", { ...options, onViolation: 'log' });
    const { request } = await listen(t, express().use(guard).get('/api/users/:name', ok).get('/api/teams/:name', ok));
    for (const folder of ['api/users', 'api/teams', 'nowhere'])
      for (const name of 'abcde') await request(`/${folder}/${name}`);
    t.deepEqual(
      logged.map(({ details }) => details.violation.request.path),
      ['/api/users/a', '/api/teams/a', '/nowhere/a', '/nowhere/b'],
    );
  });
}

for (const [name, Koa, Router] of [
  ['Koa 2', KOA['Koa 2'], Router13],
  ['Koa 3', KOA['Koa 3'], Router15],
]) {
  test(`${name}: a route is its pattern, in nested, composed and mounted routers`, async (t) => {
    const appWith = (guard) => {
      const orders = new Router().get('/:order/pay', okKoa);
      const users = new Router({ prefix: '/users' }).use((_ctx, next) => next());
      users.use('/:id/orders', orders.routes()).use('/:id/gifts', orders.routes());
      const inner = new Koa().use(new Router().get('/:team', okKoa).routes());
      return new Koa()
        .use(guard)
        .use(compose([users.routes()]))
        .use(mount('/api', mount('/teams', inner)));
    };
    const [routeOf, responseOf] = [
      await spying(t, koaMiddleware, ROUTES, appWith),
      await spying(t, koaMiddleware, RESPONSES, appWith),
    ];
    for (const [path, route, params] of [
      ['/USERS/42/orders/7/pay/', '/users/:id/orders/:order/pay', { id: '42', order: '7' }],
      ['/users/42/gifts/7/pay', '/users/:id/gifts/:order/pay', { id: '42', order: '7' }],
      ['/api/teams/red', '/api/teams/:team', { team: 'red' }],
    ]) {
      t.deepEqual(await routeOf(path, 'HEAD'), { event: 'route', method: 'GET', route, params }, path);
      t.like(await responseOf(path), { route });
    }
  });

  test(`${name}: a mounted route holds behind a rewrite and an earlier router, from the first request on`, async (t) => {
    const guard = koaMiddleware("pay matches {event: 'route', route: '/api/pay'}; Main = empty;", {
      onViolation: 'throw',
      status: 403,
    });
    const app = Object.assign(new Koa(), { silent: true }).use(new Router().get('/health', okKoa).routes()).use(guard);
    app.use((ctx, next) => next(Object.assign(ctx, { path: ctx.path.replace(/^\/en|\/(?=\/)/g, '') })));
    const { request } = await listen(t, app.use(mount('/api', new Router().get('/pay', okKoa).routes())));
    for (const path of ['/api/pay', '/en/api/pay', '/api//pay']) t.is((await request(path)).status, 403, path);
  });

  test(`${name}: a route is refused from the first request on, wherever the middleware is mounted`, async (t) => {
    const spec = "pay matches {event: 'route', route: '/orders/:id/pay', params: {id: '1'}}; Main = pay?;";
    const mountings = [
      (guard, app) => app.use(guard).use(new Router().get('/orders/:id/pay', okKoa).routes()),
      (guard, app) => app.use(new Router().use(guard).get('/orders/:id/pay', okKoa).routes()),
      (guard, app) => app.use(new Router().get('/orders/:id/pay', guard, okKoa).routes()),
    ];
    for (const mounted of mountings) {
      const guard = koaMiddleware(spec, { scope: (ctx) => ctx.params.id, onViolation: 'throw', status: 409 });
      const { request } = await listen(t, mounted(guard, Object.assign(new Koa(), { silent: true })));
      const statuses = [];
      for (const id of [1, 2, 1]) statuses.push((await request(`/orders/${id}/pay`)).status);
      t.deepEqual(statuses, [200, 200, 409], String(mounted));
    }
  });
}

test('only a specification that names the route event gets it', async (t) => {
  const { violations, options } = recorder();
  const specs = [
    'any matches {event: _}; Main = any any;',
    "r matches {event: 'route'}; other not matches r; Main = other r other;",
  ];
  const guard = rmlMiddleware(specs, { ...options, strict: true });
  await (await listen(t, EXPRESS['Express 5']().use(guard).get('/', ok))).request('/');
  await guard.settled();
  t.deepEqual([violations, guard.stats().events], [[], 5]);
});

for (const framework of FRAMEWORKS) {
  test(`${framework}: no key, no route and no event are each said once, and the first two fail a test`, async (t) => {
    const SILENT = [
      [
        "r matches {event: 'request'}; Main = r*;",
        { scope: () => undefined },
        /has given no key for any of \d+ requests/,
      ],
      ["r matches {event: 'request' | 'route'}; Main = r*;", {}, /no request has reached a route/],
      ["// @instrument fs\no matches {name: 'fs.open'}; Main = o*;", {}, /saw no event.*call instrumentFs\(\) first/],
    ];
    for (const [i, [spec, options, said]] of SILENT.entries()) {
      const { guard, logged, request } = await serve(t, framework, spec, options, () => {});
      await inParallel(210, 5, () => request('/'));
      t.is(logged.length, 1);
      t.regex(logged[0].message, said);
      if (i < 2) await t.throwsAsync(assertNoViolations(guard), { message: said });
    }
  });
}
