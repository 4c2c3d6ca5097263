import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import express5 from 'express';
import express4 from 'express4';
import koa3 from 'koa';
import koa2 from 'koa2';
import { rmlMiddleware as forExpress } from 'rml-monitor/express';
import { rmlMiddleware as forKoa } from 'rml-monitor/koa';

export const EXPRESS = { 'Express 4': express4, 'Express 5': express5 };
export const KOA = { 'Koa 2': koa2, 'Koa 3': koa3 };
export const FRAMEWORKS = [...Object.keys(EXPRESS), ...Object.keys(KOA)];

/** Starts a server on loopback for the length of a test, and gives a client for it. */
export async function listen(t, app) {
  const server = http.createServer(app.callback?.() ?? app).listen({ port: 0, host: '127.0.0.1', backlog: 4096 });
  await once(server, 'listening');
  t.teardown(() => server.close().closeAllConnections());
  return { server, ...clientOf(server.address().port) };
}

export function clientOf(port) {
  /** `leave` is 'on headers', or a promise on which the client goes away. */
  function request(path, { leave, body, ...options } = {}) {
    return new Promise((resolve) => {
      const req = http.request({ host: '127.0.0.1', port, path, agent: false, ...options }, (res) => {
        if (leave === 'on headers') req.destroy();
        const chunks = [];
        res.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
        res.on('close', () =>
          resolve({
            status: res.statusCode,
            headers: res.headers,
            text: Buffer.concat(chunks).toString(),
            complete: res.complete,
          }),
        );
      });
      req.on('error', () => resolve({ complete: false }));
      leave?.then?.(() => req.destroy());
      if (typeof body === 'function') body(req);
      else req.end(body);
    });
  }
  return { port, request };
}

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Collects what a middleware reports. */
export function recorder() {
  const [violations, logged] = [[], []];
  const level = (name) => (details, message) => logged.push({ level: name, details, message });
  return {
    violations,
    logged,
    options: {
      onViolation: (violation) => violations.push(violation),
      logger: { error: level('error'), warn: level('warn') },
      grace: 150,
    },
  };
}

/**
 * The same monitored application on any framework. `handler({ path, req, res, rml })` gives the body.
 * Errors are answered with their status and 'handled: ' and their name.
 */
export async function serve(t, framework, spec, options, handler) {
  const { violations, logged, options: defaults } = recorder();
  const isKoa = framework in KOA;
  const guard = (isKoa ? forKoa : forExpress)(spec, { ...defaults, ...options });
  const app = isKoa ? new KOA[framework]() : EXPRESS[framework]();
  if (isKoa) {
    app.silent = true;
    app.use((ctx, next) =>
      next().catch((error) => Object.assign(ctx, { status: error.status ?? 500, body: `handled: ${error.name}` })),
    );
    app.use(guard).use(async (ctx) => {
      ctx.body = (await handler({ path: ctx.path, req: ctx.req, res: ctx.res, rml: ctx.rml })) ?? 'ok';
    });
  } else {
    app.use(guard).use(async (req, res, next) => {
      try {
        res.send((await handler({ path: req.path, req, res, rml: req.rml })) ?? 'ok');
      } catch (error) {
        next(error);
      }
    });
    app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(`handled: ${error.name}`));
  }
  return { guard, violations, logged, ...(await listen(t, app)) };
}

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return Object.assign(promise, { resolve });
}

/** Runs `work(i)` for i below `count`, so many at a time. */
export async function inParallel(count, width, work) {
  let next = 0;
  await Promise.all(
    Array.from({ length: width }, async () => {
      while (next < count) await work(next++);
    }),
  );
}
