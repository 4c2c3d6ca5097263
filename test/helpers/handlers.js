// Handlers made of generated steps, and the applications that run them.
import { Readable } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import fc from 'fast-check';
import fastify from 'fastify';
import { Hono } from 'hono';
import { emit } from 'rml-monitor/instrument';
import { EXPRESS, KOA } from './servers.js';

/** `answer`, `next` and `fail` are the framework's. */
const STEPS = {
  write: ({ res }) => res.write('ab'),
  end: ({ res }) => res.end('cd'),
  'end without data': ({ res }) => res.end(),
  'end with a number': ({ res }) => res.end(42),
  pipe: ({ res }) => Readable.from(['e', 'f']).pipe(res),
  answer: ({ answer }) => answer(),
  writeHead: ({ res }) => res.writeHead(201, { 'x-head': 'yes' }),
  header: ({ res }) => res.setHeader('x-step', 'yes'),
  'length of one write': ({ res }) => res.setHeader('content-length', 2),
  'status 202': ({ res }) => Object.assign(res, { statusCode: 202 }),
  'status 403': ({ res }) => Object.assign(res, { statusCode: 403 }),
  'next()': ({ next }) => next(),
  'next(error)': ({ fail }) => fail(new Error('passed on')),
  throw() {
    throw new Error('thrown');
  },
  destroy: ({ res }) => res.destroy(),
  violate() {
    try {
      emit({ event: 'bad' });
    } catch {}
  },
  'lawful event': () => emit({ event: 'good' }),
};

const WAITS = {
  turn: () => nextTurn(),
  sleep: () => sleep(30),
  abort: ({ visit }) => visit.leave(),
  'store failure': ({ visit }) => visit.breakStore(),
};

const weighted = (names, weight) => ({ weight, arbitrary: fc.constantFrom(...names) });
export const programs = fc.record({
  steps: fc.array(
    fc.oneof(
      weighted(Object.keys(STEPS), 6),
      weighted(['write', 'end', 'answer', 'violate', 'next()'], 4),
      weighted(Object.keys(WAITS), 2),
    ),
    { minLength: 1, maxLength: 6 },
  ),
  hasErrorHandler: fc.boolean(),
  hasNextHandler: fc.boolean(),
});

export const RULES = `
  fine matches {event: 'request' | 'route' | 'good' | 'abort'} | {event: 'response', status: 200 | 201 | 403 | 404 | 409 | 500 | 503};
  other matches {event: 'bad' | 'response'};
  Main = fine*;`;

/** Notes in `visit.seen` what the handler can tell of its response. */
async function run(visit, tools) {
  const { res } = tools;
  res.on('error', () => {});
  try {
    for (const step of visit.steps) {
      if (WAITS[step]) await WAITS[step]({ visit });
      else STEPS[step](tools);
      visit.seen.push(`${step}: ${res.headersSent}`);
    }
  } catch (error) {
    visit.seen.push(`threw ${error.code ?? error.message}`);
    throw error;
  } finally {
    visit.done.resolve();
  }
}

function expressApp(express, guards, visitOf) {
  const app = express().set('env', 'test');
  if (guards.length > 0) app.use(guards);
  app.get('/', (req, res, next) => {
    const visit = visitOf(req, res);
    run(visit, { res, next, fail: next, answer: () => res.json('answer') }).catch(next);
  });
  app.use((req, res, next) => (visitOf(req, res).hasNextHandler ? res.send('next') : next()));
  return app.use((error, req, res, next) =>
    visitOf(req, res).hasErrorHandler && !res.headersSent
      ? res.status(error.status ?? 500).send('handled')
      : next(error),
  );
}

function koaApp(Koa, guards, visitOf) {
  const app = Object.assign(new Koa(), { silent: true });
  app.use((ctx, next) =>
    next().catch((error) => {
      if (!visitOf(ctx.req, ctx.res).hasErrorHandler || ctx.headerSent) throw error;
      Object.assign(ctx, { status: error.status ?? 500, body: 'handled' });
    }),
  );
  for (const guard of guards) app.use(guard);
  app.use(async (ctx, next) => {
    const passedOn = [];
    await run(visitOf(ctx.req, ctx.res), {
      res: ctx.res,
      next: () => passedOn.push(next().catch(() => {})),
      fail: (error) => ctx.onerror(error),
      answer: () => Object.assign(ctx, { body: { answer: true } }),
    });
    await Promise.all(passedOn);
  });
  return app.use((ctx) => {
    if (visitOf(ctx.req, ctx.res).hasNextHandler) ctx.body = 'next';
  });
}

function fastifyApp(guards, visitOf) {
  const app = fastify();
  for (const guard of guards) app.register(guard);
  app.setErrorHandler((error, _request, reply) => {
    if (reply.raw.headersSent) reply.raw.destroy();
    else reply.code(error.status ?? 500).send('handled');
  });
  return app.get('/', ({ raw }, reply) => {
    // Fastify itself throws where nobody catches it, if it is given an answer after the head has gone.
    const send = (payload) => reply.raw.headersSent || reply.send(payload);
    const tools = { res: reply.raw, next: () => send('next'), fail: send, answer: () => send({ answer: true }) };
    run(visitOf(raw, reply.raw), tools).catch(send);
  });
}

function honoApp(guards, visitOf) {
  const app = new Hono().onError((error, c) =>
    c.env.outgoing.headersSent ? RESPONSE_ALREADY_SENT : c.text('handled', error.status ?? 500),
  );
  for (const guard of guards) app.use(guard);
  // A lone handler would take a short cut of Hono's, which is gone with any middleware.
  return app
    .use((_c, next) => next())
    .get('/', async (c) => {
      const { incoming, outgoing } = c.env;
      let give;
      const giving = (make) => () => {
        give = make;
      };
      await run(visitOf(incoming, outgoing), {
        res: outgoing,
        next: giving(() => c.notFound()),
        fail: (error) => giving(() => Promise.reject(error))(),
        answer: giving(() => c.json('answer')),
      });
      // Two answers would race, and any wait for a store decides that race.
      const isPiping = visitOf(incoming, outgoing).steps.includes('pipe');
      return give && !isPiping && !outgoing.headersSent ? give() : RESPONSE_ALREADY_SENT;
    });
}

function plainApp(guards, visitOf) {
  const handler = (req, res) => {
    const fail = () => (res.headersSent ? res.destroy() : res.writeHead(500).end('handled'));
    const answer = () => res.writeHead(200, { 'content-length': 6 }).end('answer');
    run(visitOf(req, res), { res, next: () => res.end('next'), fail, answer }).catch(fail);
  };
  return guards.reduceRight((inner, { around }) => around(inner), handler);
}

export function appFor(framework, guards, visitOf) {
  const other = { Fastify: fastifyApp, Hono: honoApp, 'node:http': plainApp }[framework];
  if (other) return other(guards, visitOf);
  return framework in KOA ? koaApp(KOA[framework], guards, visitOf) : expressApp(EXPRESS[framework], guards, visitOf);
}
