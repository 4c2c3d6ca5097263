// One server of the HTTP benchmarks. Its settings come as JSON in the first argument.
import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { liveHeap } from './measure.js';

const { framework, setUp, redisPort, postgres, upstreamPort } = JSON.parse(process.argv[2]);
const require = createRequire(import.meta.url);
const FILE = new URL('../LICENSE', import.meta.url).pathname;

function startTracing() {
  const { NodeTracerProvider, BatchSpanProcessor } = require('@opentelemetry/sdk-trace-node');
  const discard = { export: (_spans, done) => done({ code: 0 }), shutdown: async () => {} };
  new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(discard)] }).register();
  new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)();
  new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)();
  new (require('@opentelemetry/instrumentation-koa').KoaInstrumentation)();
}

async function guardFor() {
  if (setUp === 'context') {
    const storage = new AsyncLocalStorage();
    return framework === 'koa' ? (ctx, next) => storage.run(ctx, next) : (req, _res, next) => storage.run(req, next);
  }
  if (setUp === 'tables') {
    const { preparePlainLookups, usePlainLookups } = await import('../dist/express/src/plain-lookups.js');
    preparePlainLookups();
    return (req, res, next) => {
      usePlainLookups(req, res);
      next();
    };
  }
  if (['bare', 'control', 'traced'].includes(setUp)) return undefined;
  const { rmlMiddleware } = await import(`rml-monitor/${framework}`);
  const specs = await import('rml-monitor/specs');
  if (setUp !== 'stored') return rmlMiddleware(setUp.split('+').flatMap((name) => specs[name]));
  const { redisStore } = await import('rml-monitor/redis');
  const store = redisStore(redis);
  let session = 0;
  return rmlMiddleware("visit matches {event: 'request'}; Main = visit*;", { store, scope: () => session++ % 1000 });
}

if (setUp === 'traced') startTracing();
const redis =
  redisPort &&
  (await require('redis')
    .createClient({ socket: { host: '127.0.0.1', port: redisPort } })
    .connect());
const guard = await guardFor();

const pool = postgres && new (require('pg').Pool)({ ...postgres, max: 8 });

/** What a service's route does: two queries and one outgoing call. */
async function service() {
  const { rows } = await pool.query('SELECT $1::int AS id', [7]);
  const rate = await (await fetch(`http://127.0.0.1:${upstreamPort}/hello`)).text();
  return `${rate} ${(await pool.query('SELECT $1::int * 2 AS total', [rows[0].id])).rows[0].total}`;
}

const apps = {
  plain: () => require('node:http').createServer((_req, res) => res.end('1.25')),
  express() {
    const app = require('express')().set('env', 'test');
    if (guard) app.use(guard);
    app.get('/hello', (_req, res) => res.send('Hello, world'));
    app.get('/file', (_req, res) => res.sendFile(FILE, { dotfiles: 'allow' }));
    return app.get('/service', async (_req, res) => res.send(await service()));
  },
  koa() {
    const app = Object.assign(new (require('koa'))(), { silent: true });
    if (guard) app.use(guard);
    return app.use(async (ctx) => {
      if (ctx.path === '/service') ctx.body = await service();
      else ctx.body = ctx.path === '/file' ? fs.createReadStream(FILE) : 'Hello, world';
    });
  },
};

const server = apps[framework]().listen(0, '127.0.0.1', () => process.send({ port: server.address().port }));
process.on('message', async (question) => {
  if (question === 'cpu') return process.send(process.cpuUsage());
  await guard.settled();
  process.send({ heap: liveHeap(), stats: guard.stats() });
});
process.on('disconnect', () => process.exit());
