// What is particular to Fastify, Hono and NestJS. The suites that all frameworks share are elsewhere.
import 'reflect-metadata';
import fs from 'node:fs';
import { serve } from '@hono/node-server';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import test from 'ava';
import fastify from 'fastify';
import { Hono } from 'hono';
import { rmlMiddleware as forExpress } from 'rml-monitor/express';
import { rmlPlugin } from 'rml-monitor/fastify';
import { rmlMiddleware as forHono } from 'rml-monitor/hono';
import { emit } from 'rml-monitor/instrument';
import { fileDescriptors, httpResponse } from 'rml-monitor/specs';
import { assertNoViolations } from 'rml-monitor/test';
import { pooled } from './helpers/scopes.js';
import { clientOf, listen, recorder } from './helpers/servers.js';

const AUTHORISED = "ok matches {event: 'ok'}; use matches {event: 'use'}; Main = (ok use*)?;";
const PAID_ONCE = "pay matches {event: 'route', method: 'GET', route: '/shop/:shop/orders/:id/pay'}; Main = pay?;";
const REFUSING = { onViolation: 'throw', status: 403 };
const act = (who) => [who === 'admin' && emit({ event: 'ok' }), emit({ event: 'use' })].join();

/** `before(next)` is a middleware, and `handler(params)` that of a route in a mounted part of the application. */
const APPLICATIONS = {
  Fastify(spec, options, before, handler) {
    const guard = rmlPlugin(spec, { ...options, scope: options.scope && ((request) => request.params.id) });
    const app = fastify().register(guard);
    app.addHook('preHandler', (_request, _reply, done) => void before(done));
    app.register(async (shop) => shop.get('/orders/:id/pay', async ({ params }) => handler(params)), {
      prefix: '/shop/:shop',
    });
    return { app, guard, inject: async (url) => (await app.inject(url)).statusCode };
  },
  Hono(spec, options, before, handler) {
    const guard = forHono(spec, { ...options, scope: options.scope && ((c) => c.req.param('id')) });
    const app = new Hono().use(guard, (_c, next) => new Promise((resolve) => before(() => resolve(next()))));
    app.route(
      '/shop/:shop',
      new Hono().get('/orders/:id/pay', (c) => c.text(handler(c.req.param()))),
    );
    return { app, guard, inject: async (url) => (await app.request(url)).status };
  },
};
const pay = (id) => `/shop/s/orders/${id}/pay`;
const atOnce = (next) => next();

async function statusesOf(request, paths) {
  const statuses = [];
  for (const path of paths) statuses.push((await request(...[path].flat())).status);
  return statuses;
}

for (const [name, application] of Object.entries(APPLICATIONS)) {
  test(`${name}: a route is its pattern, with its parameters`, async (t) => {
    const { violations, options } = recorder();
    const { app } = application("r matches {event: 'route'}; Main = empty;", options, atOnce, () => 'ok');
    const { request } = await listen(t, app);
    await statusesOf(request, ['/nowhere', [pay('a%20b'), { method: 'HEAD' }]]);
    t.deepEqual(
      violations.map(({ event }) => event),
      [{ event: 'route', method: 'GET', route: '/shop/:shop/orders/:id/pay', params: { shop: 's', id: 'a b' } }],
    );
  });

  test(`${name}: a refused route does not run, and a key may come from its parameters`, async (t) => {
    const paid = [];
    const { app } = application(PAID_ONCE, { ...REFUSING, scope: true }, atOnce, ({ id }) => String(paid.push(id)));
    const { request } = await listen(t, app);
    const statuses = await statusesOf(request, [pay(1), pay(2), pay('%31'), [pay(2), { method: 'HEAD' }]]);
    t.deepEqual(statuses, [200, 200, 403, 403]);
    t.deepEqual(paid, ['1', '2']);
  });

  test(`${name}: a handler starts in its own request's scope, and the lost context is warned of once`, async (t) => {
    const { logged, options } = recorder();
    const { app } = application(AUTHORISED, { ...options, ...REFUSING }, pooled(t), ({ id }) => act(id));
    const { request } = await listen(t, app);
    t.deepEqual(await statusesOf(request, ['admin', 'other', 'admin', 'other'].map(pay)), [200, 403, 200, 403]);
    t.like(logged, [{ level: 'warn' }, undefined]);
  });

  test(`${name}: a request without a connection, as in a test, is checked`, async (t) => {
    const { logged, options } = recorder();
    const { guard, inject } = application([fileDescriptors, httpResponse], options, atOnce, ({ id }) =>
      String(id === 'leak' ? fs.openSync(import.meta.filename) : fs.readFileSync(import.meta.filename).length),
    );
    t.is(await inject(pay('tidy')), 200);
    await assertNoViolations(guard);
    t.is(await inject(pay('leak')), 200);
    await t.throwsAsync(assertNoViolations(guard), { message: /^GET \/shop\/s\/orders\/leak\/pay ended with a file/ });
    t.deepEqual(logged, []);
  });
}

test.serial('Hono: its own server, which replaces the global Response, gets the error of a refusal', async (t) => {
  const globals = Object.getOwnPropertyDescriptors(globalThis);
  t.teardown(() => Object.defineProperties(globalThis, { Request: globals.Request, Response: globals.Response }));
  const swallowing = ({ id }) => {
    try {
      return act(id);
    } catch {
      return 'secret';
    }
  };
  const { app } = APPLICATIONS.Hono(AUTHORISED, REFUSING, atOnce, swallowing);
  const port = await new Promise((resolve) => {
    const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, (info) => resolve(info.port));
    t.teardown(() => server.close());
  });
  const { request } = clientOf(port);
  t.like(
    [await request(pay('admin')), await request(pay('other'))],
    [{ status: 200 }, { status: 403, text: 'Forbidden' }],
  );
});

const NEST = {
  Express: [ExpressAdapter, forExpress, (app, guard) => app.use(guard)],
  Fastify: [FastifyAdapter, rmlPlugin, (app, guard) => app.register(guard)],
};

function nestModule() {
  class Shop {
    admin = () => act('admin');
    other = () => act('other');
    leak = () => String(fs.openSync(import.meta.filename));
    closed = () => 'reached';
    swallowed = () => Promise.resolve('other').then(act).catch(String);
  }
  for (const [path, value] of Object.entries(new Shop())) {
    Shop.prototype[path] = value;
    Get(path)(Shop.prototype, path, { value });
  }
  Controller('shop')(Shop);
  class Main {}
  Module({ controllers: [Shop] })(Main);
  return Main;
}

for (const [name, [Adapter, middleware, mount]] of Object.entries(NEST)) {
  test(`NestJS on ${name}: a refusal keeps its status, and a leak is found`, async (t) => {
    const { logged, options } = recorder();
    const closed = "closed matches {event: 'route', route: '/shop/closed'}; Main = empty;";
    const guard = middleware([AUTHORISED, closed, fileDescriptors], { ...options, ...REFUSING });
    const app = await NestFactory.create(nestModule(), new Adapter(), { logger: false });
    await mount(app, guard);
    await app.listen(0, '127.0.0.1');
    t.teardown(() => app.close());
    const { request } = clientOf(app.getHttpServer().address().port);
    const paths = ['admin', 'other', 'closed', 'swallowed', 'leak'].map((path) => `/shop/${path}`);
    t.deepEqual(await statusesOf(request, paths), [200, 403, 403, 403, 200]);
    await guard.settled();
    t.regex(logged.at(-1).message, /^GET \/shop\/leak ended with a file still open/);
  });
}
