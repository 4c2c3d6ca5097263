import { PassThrough, pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import compression from 'compression';
import { rmlMiddleware } from 'rml-monitor/express';
import { rmlMiddleware as koaMiddleware } from 'rml-monitor/koa';
import { httpResponse } from 'rml-monitor/specs';
import { assertNoViolations } from 'rml-monitor/test';
import { projectWith } from '../../../../test/helpers/files.js';
import { rml } from '../../../../test/helpers/processes.js';
import { placesIn } from '../../../../test/helpers/scopes.js';
import { deferred, EXPRESS, FRAMEWORKS, KOA, listen, recorder, serve } from '../../../../test/helpers/servers.js';

const at = placesIn(import.meta.filename);
const ignore = () => {};

function signalling(req, res, next) {
  const controller = new AbortController();
  res.on('close', () => controller.abort());
  req.cancelled = controller.signal;
  next();
}

// Without stacks, only the first request has an event for each call.
const SET_UPS = Object.entries(EXPRESS).flatMap(([name, express]) => [
  [name, express, true],
  [`${name}, no stacks`, express, false],
]);

for (const [name, express, stacks] of SET_UPS) {
  async function serving(t, ...handlers) {
    const { violations, options } = recorder();
    const guard = rmlMiddleware(httpResponse, { ...options, stacks, deadline: 200 });
    const app = express().set('env', 'test').use(guard);
    const { request } = await listen(t, app.get('/first', (_req, res) => res.send('ok')).use(handlers));
    await request('/first');
    return { guard, violations, request };
  }

  /** `handlers(faulty, arrived)` gives the middleware. With `leave`, the client goes soon after `arrived` is called. */
  const served = (title, [what, line], handlers, leave) =>
    test.serial(`${name}: ${title}`, async (t) => {
      for (const faulty of [true, false]) {
        const arrived = deferred();
        const { guard, violations, request } = await serving(t, handlers(faulty, arrived.resolve));
        await request('/route', { leave: leave && arrived.then(() => sleep(50)) });
        await guard.settled();
        t.is(violations.length, faulty ? 1 : 0);
        if (faulty) t.regex(violations[0].message, what);
        if (faulty && stacks && line) t.regex(violations[0].message, at(line));
      }
    });

  test.serial(`${name}: a request owes its answer until it has given it`, async (t) => {
    const { guard, request } = await serving(t, (req, res) => res.send(req.path === '/ask' ? req.rml.verdict : 'ok'));
    const before = guard.stats().events;
    await request('/');
    t.is(guard.stats().events, before, 'an answer in good order costs no event, once one has been seen');
    t.like(await request('/ask'), { text: 'currently_false' });
    await t.notThrowsAsync(assertNoViolations(guard));
  });

  served('a response is ended twice', [/ended a response twice/, 'end'], (faulty) => (_req, res) => {
    res.send('first');
    res.on('error', ignore).end(faulty ? 'second' : undefined); // HERE:end
  });

  served(
    'a response is written after its end',
    [/wrote to a response that had ended/, 'write'],
    (faulty) => (_req, res) => {
      res.on('error', ignore);
      if (faulty) res.end();
      res.write('late'); // HERE:write
      if (!faulty) res.end();
    },
  );

  served(
    'middleware answers with an error and still calls next()',
    [/wrote to a response that had ended/, 'next'],
    (faulty) => [
      (_req, res, next) => {
        res.status(413).send('too large');
        if (faulty) next();
      },
      (_req, res) => res.json({ saved: true }), // HERE:next
    ],
  );

  const swallowing = (faulty, arrived) => [
    (_req, _res, next) => next(new Error('broken')),
    (error, _req, _res, next) => {
      arrived();
      if (!faulty) next(error);
    },
  ];
  served(
    'an error handler neither answers nor forwards',
    [/^GET \/route ended with no answer/],
    swallowing,
    'on arrival',
  );

  const logged = (faulty, arrived) => [
    (_req, res, next) => next(void res.on('close', ignore)),
    compression(),
    swallowing(faulty, arrived),
  ];
  served('a request hangs behind middleware that listens for its close', [/no answer/], logged, 'on arrival');

  const SILENT = {
    'listens once for the abort': (req) => req.once('aborted', ignore),
    'listens on the socket': (req) => req.socket.once('close', ignore),
    'waits on a signal that earlier middleware aborts': (req) =>
      sleep(5000, null, { signal: req.cancelled }).catch(ignore),
    'checks whether the client has left': (req, res) =>
      sleep(100).then(() => req.aborted || res.destroyed || res.end()),
    'cancels a long poll when the client leaves': (req, res) =>
      req.on(
        'close',
        clearTimeout.bind(
          null,
          setTimeout(() => res.end(), 5000),
        ),
      ),
    'drops the connection': (req) => req.socket.destroy(),
    'throws in end(), and is answered by the error handler': (_req, res) => res.end(42),
    'streams until the client leaves': (_req, res) => res.write('tick'),
  };
  for (const [what, handler] of Object.entries(SILENT)) {
    test.serial(`${name}: httpResponse is silent for a handler that ${what}`, async (t) => {
      const arrived = deferred();
      const { guard, violations, request } = await serving(
        t,
        signalling,
        (req, res) => void handler(req, res, arrived.resolve()),
      );
      await request('/', { leave: arrived.then(() => sleep(30)) });
      await guard.settled();
      t.deepEqual([violations, guard.stats().requests], [[], 2]);
    });
  }

  test.serial(`${name}: an upload that the client breaks off is no hang, and no crash`, async (t) => {
    const { guard, violations, request } = await serving(t, (req, res) =>
      req.path === '/events'
        ? req.resume().on('end', () => res.end())
        : pipeline(req, new PassThrough().destroy(), ignore),
    );
    for (const path of ['/events', '/pipeline'])
      await request(path, { method: 'POST', body: (req) => req.write('part'), leave: sleep(100) });
    await guard.settled();
    t.deepEqual([violations, guard.stats().requests], [[], 3]);
  });
}

for (const [name, Koa] of Object.entries(KOA)) {
  test.serial(
    `${name}: a hang is reported behind a logger, and a handler that listens itself is excused`,
    async (t) => {
      const { violations, options } = recorder();
      const guard = koaMiddleware(httpResponse, { ...options, stacks: false, deadline: 200 });
      const app = new Koa().use(guard).use((ctx, next) => next(ctx.res.on('close', ignore)));
      app.use((ctx) => new Promise(() => ctx.path === '/listens' && ctx.req.on('close', ignore)));
      const { request } = await listen(t, app);
      for (const path of ['/hangs', '/listens', '/hangs']) await request(path, { leave: sleep(100) });
      await guard.settled();
      t.deepEqual(
        violations.map((violation) => violation.request.path),
        ['/hangs', '/hangs'],
      );
    },
  );
}

for (const framework of FRAMEWORKS) {
  test.serial(`${framework}: answers in good order, and a client that leaves a slow one, raise no alarm`, async (t) => {
    const arrived = deferred();
    const { guard, request } = await serve(t, framework, httpResponse, {}, async ({ path, res }) => {
      if (path === '/slow') await sleep(150, arrived.resolve());
      if (path === '/again') res.once('finish', () => res.end());
    });
    for (const method of ['GET', 'HEAD', 'POST']) t.like(await request('/', { method }), { status: 200 });
    await request('/again');
    await request('/slow', { leave: arrived });
    await t.notThrowsAsync(assertNoViolations(guard));
  });
}

test.serial('node:http2: a write after the end is reported', async (t) => {
  const { guard, violations, request } = await serve(t, 'node:http2', httpResponse, { stacks: true }, ({ res }) => {
    setImmediate(() => res.on('error', ignore).write('late', ignore)); // HERE:http2
  });
  await request('/');
  await guard.settled();
  t.regex(violations[0].message, /wrote to a response that had ended/);
  t.regex(violations[0].message, at('http2'));
});

test.serial('rml run finds a hang behind a logger, and does not pass a server that it cannot see', async (t) => {
  const cwd = projectWith({
    'hang.js': `import express from 'express';
      const server = express().use((req, res, next) => next(void res.on('close', () => {})), () => {}).listen(0, '127.0.0.1', () =>
        fetch('http://127.0.0.1:' + server.address().port, { signal: AbortSignal.timeout(500) }).catch(() => server.close()));`,
    'h2.js': `import http2 from 'node:http2';
      const server = http2.createServer().on('stream', (stream) => stream.respond({}, { endStream: true })).listen(0, '127.0.0.1', () =>
        http2.connect('http://127.0.0.1:' + server.address().port).request().on('response', () => process.exit()));`,
  });
  const running = (file) => rml(['run', '--spec', 'httpResponse', 'node', file], { cwd });
  t.regex((await running('hang.js')).stderr, /no answer to a request/);
  const { code, stderr } = await running('h2.js');
  t.deepEqual([code, /cannot check an HTTP\/2 server/.test(stderr)], [2, true]);
});
