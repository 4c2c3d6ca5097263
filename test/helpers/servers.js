import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import fastify from 'fastify';
import { Hono } from 'hono';
import koa3 from 'koa';
import koa2 from 'koa2';
import { rmlMiddleware as forExpress } from 'rml-monitor/express';
import { rmlPlugin } from 'rml-monitor/fastify';
import { rmlMiddleware as forHono } from 'rml-monitor/hono';
import { rmlHandler } from 'rml-monitor/http';
import { rmlMiddleware as forKoa } from 'rml-monitor/koa';
import { folderWith } from './files.js';

export const EXPRESS = { 'Express 4': express4, 'Express 5': express5 };
export const KOA = { 'Koa 2': koa2, 'Koa 3': koa3 };
export const EXPRESS_AND_KOA = [...Object.keys(EXPRESS), ...Object.keys(KOA)];
/** These have no error handling of their own, so a replaced answer is the bare status. */
export const PLAIN = ['node:http', 'node:https', 'node:http2'];
export const FRAMEWORKS = [...EXPRESS_AND_KOA, 'Fastify', 'Hono', ...PLAIN];
export const OVER_PLAIN_HTTP1 = FRAMEWORKS.filter((name) => !/https|http2/.test(name));

let certificate;

function certificateOfLoopback() {
  const flags =
    '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  const folder = folderWith();
  certificate ??= execFileSync('sh', ['-c', `openssl req ${flags} -keyout key -out cert 2>/dev/null && cat key cert`], {
    cwd: folder,
  });
  return certificate;
}

async function listenerOf(app) {
  if (app.routing) return (await app.ready()).routing;
  return app.fetch ? getRequestListener(app.fetch, { overrideGlobalObjects: false }) : (app.callback?.() ?? app);
}

/** Starts a server on loopback for the length of a test, and gives a client for it. */
export async function listen(t, app, protocol = 'node:http') {
  const tls = protocol === 'node:https' ? { key: certificateOfLoopback(), cert: certificateOfLoopback() } : {};
  const server = { 'node:https': https, 'node:http2': http2 }[protocol] ?? http;
  const listening = server
    .createServer(tls, await listenerOf(app))
    .listen({ port: 0, host: '127.0.0.1', backlog: 4096 });
  await once(listening, 'listening');
  t.teardown(() => {
    listening.close();
    listening.closeAllConnections?.();
  });
  const { port } = listening.address();
  return {
    server: listening,
    ...(server === http2 ? http2ClientOf(t, port) : clientOf(port, server, { ca: tls.cert })),
  };
}

function http2ClientOf(t, port) {
  const session = http2.connect(`http://127.0.0.1:${port}`);
  t.teardown(() => session.destroy());
  function request(path, { leave, body, method = 'GET', headers } = {}) {
    const stream = session
      .request({ ':path': path.replace(/^http:\/\/\w+/, ''), ':method': method, ...headers })
      .on('error', () => {});
    const answer = { text: '' };
    const cancel = () => stream.close(http2.constants.NGHTTP2_CANCEL);
    stream.on('response', (got) =>
      Object.assign(answer, { status: got[':status'], headers: got }, leave === 'on headers' && cancel()),
    );
    stream.on('data', (chunk) => Object.assign(answer, { text: answer.text + chunk }));
    leave?.then?.(cancel);
    if (typeof body === 'function') body(stream);
    else if (body) stream.end(body);
    else if (stream.writable) stream.end();
    return new Promise((resolve) => stream.on('close', () => resolve({ ...answer, complete: stream.rstCode === 0 })));
  }
  return { port, request };
}

export function clientOf(port, client = http, defaults = {}) {
  /** `leave` is 'on headers', or a promise on which the client goes away. */
  function request(path, { leave, body, ...options } = {}) {
    return new Promise((resolve) => {
      const req = client.request({ host: '127.0.0.1', port, path, agent: false, ...defaults, ...options }, (res) => {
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

const handled = (error) => [error.status ?? 500, `handled: ${error.name}`];
const pathOf = ({ url }) => new URL(url, 'http://here').pathname;

/** Each gives the application and its middleware. */
const APPLICATIONS = {
  Express(framework, spec, options, handler) {
    const guard = forExpress(spec, options);
    const app = EXPRESS[framework]().use(guard);
    app.use(async (req, res, next) => {
      try {
        res.send((await handler({ path: req.path, req, res, rml: req.rml })) ?? 'ok');
      } catch (error) {
        next(error);
      }
    });
    return [app.use((error, _req, res, _next) => res.status(handled(error)[0]).send(handled(error)[1])), guard];
  },
  Koa(framework, spec, options, handler) {
    const guard = forKoa(spec, options);
    const app = Object.assign(new KOA[framework](), { silent: true });
    app.use((ctx, next) =>
      next().catch((error) => Object.assign(ctx, { status: handled(error)[0], body: handled(error)[1] })),
    );
    app.use(guard).use(async (ctx) => {
      ctx.body = (await handler({ path: ctx.path, req: ctx.req, res: ctx.res, rml: ctx.rml })) ?? 'ok';
    });
    return [app, guard];
  },
  Fastify(_framework, spec, options, handler) {
    const guard = rmlPlugin(spec, options);
    const app = fastify().register(guard);
    app.addContentTypeParser('*', (_request, _body, done) => done());
    app.setErrorHandler((error, _request, reply) => reply.code(handled(error)[0]).send(handled(error)[1]));
    // Like the others, it has no route.
    app.setNotFoundHandler(
      async ({ raw, rml }, reply) => (await handler({ path: pathOf(raw), req: raw, res: reply.raw, rml })) ?? 'ok',
    );
    return [app, guard];
  },
  Hono(_framework, spec, options, handler) {
    const ofNode = (hook) => (typeof hook === 'function' ? (c) => hook(c.env.incoming) : hook);
    const guard = forHono(spec, { ...options, scope: ofNode(options.scope), skip: ofNode(options.skip) });
    const app = new Hono().onError((error, c) => c.text(...handled(error).reverse())).use(guard);
    app.use(async (c, _next) =>
      c.text(
        (await handler({ path: c.req.path, req: c.env.incoming, res: c.env.outgoing, rml: c.get('rml') })) ?? 'ok',
      ),
    );
    return [app, guard];
  },
  node(_framework, spec, options, handler) {
    const answer = async (req, res) => res.end((await handler({ path: pathOf(req), req, res, rml: req.rml })) ?? 'ok');
    const guard = rmlHandler(spec, answer, options);
    return [guard, guard];
  },
};

/**
 * The same monitored application on any framework. `handler({ path, req, res, rml })` gives the body.
 * A framework answers errors with their status and 'handled: ' and their name.
 */
export async function serve(t, framework, spec, options, handler) {
  const { violations, logged, options: defaults } = recorder();
  const [app, guard] = APPLICATIONS[/\w+/.exec(framework)[0]](framework, spec, { ...defaults, ...options }, handler);
  return { guard, violations, logged, ...(await listen(t, app, framework)) };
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

/** Sends requests to an Express application with these handlers, one after another, and gives all that was reported. */
export async function reportsOf(
  t,
  spec,
  handlers,
  { times = 1, together = 1, leave, options: given, framework = express5 } = {},
) {
  const { violations, logged, options } = recorder();
  const guard = forExpress(spec, { ...options, deadline: 300, stacks: true, ...given });
  const { request } = await listen(t, framework().set('env', 'test').use(guard, handlers));
  const agent = new http.Agent({ keepAlive: true });
  t.teardown(() => agent.destroy());
  await inParallel(times, together, (i) => request(`/${i}`, { agent, leave }));
  await guard.settled();
  return [...violations, ...logged].map(({ message }) => message);
}
