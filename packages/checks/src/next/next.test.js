import { setTimeout as sleep } from 'node:timers/promises';
import Router from '@koa/router';
import test from 'ava';
import { rmlMiddleware } from 'rml-monitor/koa';
import { nextAfterAnswer, nextOnce } from 'rml-monitor/specs';
import { projectWith } from '../../../../test/helpers/files.js';
import { node } from '../../../../test/helpers/processes.js';
import { placesIn } from '../../../../test/helpers/scopes.js';
import { EXPRESS, KOA, listen, recorder, reportsOf } from '../../../../test/helpers/servers.js';

const at = placesIn(import.meta.filename);
const ignore = () => {};

for (const [name, framework] of Object.entries(EXPRESS)) {
  const slow = (_req, res) => sleep(20).then(() => res.headersSent || res.end());
  const reports = (t, middleware, spec = nextOnce) =>
    reportsOf(t, spec, [framework.Router().get('/:id', middleware), framework().use(slow)], {
      framework,
      options: { stacks: false },
    });

  test(`${name}: next() is called twice`, async (t) => {
    const [report, ...others] = await reports(t, (req, _res, next) => {
      if (req.params.id) next();
      next(); // HERE:twice
    });
    t.regex(report, /^GET \/0 called next\(\) twice.*\n.*\n.*\n {2}hint .*$/);
    t.regex(report, at('twice'));
    t.deepEqual(others, []);
    t.regex((await reports(t, (_req, _res, next) => next(void next(new Error('refused'))))).join(), /twice/);
  });

  test(`${name}: a time-out may pass an error on after it has called next()`, async (t) => {
    t.deepEqual(await reports(t, (_req, _res, next) => next(void setTimeout(next, 5, new Error('too slow')))), []);
    t.deepEqual(await reports(t, (_req, _res, next) => next('route')), []);
  });

  test(`${name}: next() after the answer is reported only where that is asked for`, async (t) => {
    const refusing = (_req, res, next) => {
      res.sendStatus(401);
      next(); // HERE:answered
    };
    t.deepEqual(await reports(t, refusing), []);
    t.regex((await reports(t, refusing, nextAfterAnswer)).join(), at('answered'));
    t.deepEqual(await reports(t, (_req, res, next) => next(res.flushHeaders()), nextAfterAnswer), []);
  });
}

const HANDLERS = {
  slow: async (ctx) => Object.assign(ctx, { body: await sleep(20, 'ok') }),
  'at once': (ctx) => void Object.assign(ctx, { body: 'ok' }),
};
const FAULTY = {
  'forgets await': [async (_ctx, next) => void next(), /did not wait/],
  'forgets return': [(_ctx, next) => void next(), /did not wait/],
  'forgets await after other work': [async (_ctx, next) => void next(await sleep(1)), /did not wait/],
  'calls it from a callback': [(_ctx, next) => void setTimeout(next, 1), /did not wait/],
  'calls it twice': [(_ctx, next) => next().then(next).catch(ignore), /twice/],
};
const CORRECT = {
  awaits: async (_ctx, next) => void (await next(await sleep(1))),
  returns: (_ctx, next) => next(),
  'returns from an async function': async (_ctx, next) => next(),
  chains: (_ctx, next) => next().finally(ignore),
  'awaits it later': async (_ctx, next) => Promise.all([next(), sleep(5)]),
  'wraps a callback': (_ctx, next) => new Promise((resolve) => setTimeout(() => resolve(next()))),
  'races it against a time-out': async (ctx, next) => {
    if (await Promise.race([next().then(ignore), sleep(5, 'late')])) ctx.status = 503;
  },
  'answers by itself': (ctx) => Object.assign(ctx, { status: 401 }),
};

for (const [name, Koa] of Object.entries(KOA)) {
  const MOUNTINGS = {
    'the application': (app, ...stack) => stack.map((middleware) => app.use(middleware)),
    'a route': (app, ...stack) => app.use(new Router().get('/', ...stack).routes()),
    'a router': (app, middleware, handler) => app.use(new Router().use(middleware).get('/', handler).routes()),
  };
  async function reports(t, mount, ...stack) {
    const { violations, options } = recorder();
    const app = Object.assign(new Koa(), { silent: true }).use(rmlMiddleware(nextOnce, { ...options, stacks: false }));
    mount(app, ...stack);
    await (await listen(t, app)).request('/');
    await sleep(40);
    return violations.map(({ message }) => message);
  }

  for (const [place, mount] of Object.entries(MOUNTINGS)) {
    test(`${name}: in ${place}, middleware has to wait for next(), and call it once`, async (t) => {
      for (const [kind, handler] of Object.entries(HANDLERS)) {
        for (const [what, middleware] of Object.entries(CORRECT))
          t.deepEqual(await reports(t, mount, middleware, handler), [], `${what}, ${kind}`);
        for (const [what, [middleware, pattern]] of Object.entries(FAULTY)) {
          const [report = '', ...others] = await reports(t, mount, middleware, handler);
          t.true(
            pattern.test(report) && /at .*next\.test\.js/.test(report) && others.length === 0,
            `${what}, ${kind}: ${report}`,
          );
        }
      }
    });
  }

  test(`${name}: the last handler need not wait for a next() that leads to nothing`, async (t) => {
    t.deepEqual(await reports(t, MOUNTINGS['a route'], (ctx, next) => void next(HANDLERS['at once'](ctx))), []);
  });
}

test('Koa: an error below a next() that is not awaited stays an unhandled rejection', async (t) => {
  const cwd = projectWith({
    'main.js': `import Koa from 'koa';
      import { rmlMiddleware } from 'rml-monitor/koa';
      import { nextOnce } from 'rml-monitor/specs';
      process.on('unhandledRejection', ({ message }) => console.log(message));
      const app = new Koa().use(rmlMiddleware(nextOnce, { onViolation() {} })).use((ctx, next) => void next()).use(() => Promise.reject(new Error('lost')));
      const server = app.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port).then(() => process.exit()));`,
  });
  t.like(await node(['main.js'], { cwd }), { all: 'lost\n' });
});
