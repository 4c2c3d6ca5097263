import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { SpecError } from 'rml-monitor';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit } from 'rml-monitor/instrument';
import { rmlMiddleware as koaMiddleware } from 'rml-monitor/koa';
import { fileDescriptors, httpResponse } from 'rml-monitor/specs';
import { fileWith } from './helpers/files.js';
import {
  deferred,
  EXPRESS,
  FRAMEWORKS,
  inParallel,
  KOA,
  listen,
  OVER_PLAIN_HTTP1,
  recorder,
  serve,
} from './helpers/servers.js';

const file = fileWith('content');
const large = fileWith(Buffer.alloc(8_000_000), 'large.bin');
const EVERYTHING = "seen matches {event: 'request' | 'response' | 'abort' | 'mark'}; Main = seen* none;";

for (const framework of FRAMEWORKS) {
  test.serial(`${framework}: of 300 concurrent requests, exactly the leaking ones are reported`, async (t) => {
    const { guard, violations, request } = await serve(t, framework, fileDescriptors, {}, async ({ path: name }) => {
      const fd = await new Promise((resolve) => fs.open(file, (_error, opened) => resolve(opened)));
      await sleep(fd % 10);
      if (!name.startsWith('/leak')) fs.closeSync(fd);
    });
    const paths = Array.from({ length: 300 }, (_, i) => `/${i % 7 === 0 ? 'leak' : 'fine'}/${i}`);
    await Promise.all(paths.map((name) => request(`${name}?token=x`)));
    await guard.settled();
    t.deepEqual(
      violations.map(({ request: { path: name } }) => name).sort(),
      paths.filter((name) => name.startsWith('/leak')).sort(),
    );
    t.regex(violations[0].message, /^GET \/leak\/\d+ ended with a file still open/);
    t.deepEqual(JSON.parse(JSON.stringify(violations[0])), violations[0]);
    t.like(guard.stats(), { requests: 300, violations: 43, active: 0 });
    for (const { expected } of violations) fs.closeSync(expected[0].bindings.fd);
  });

  test.serial(`${framework}: a request has its events, without headers or body`, async (t) => {
    const arrived = deferred();
    const { guard, violations, request } = await serve(
      t,
      framework,
      EVERYTHING,
      { stacks: false, fields: () => ({ user: 'ada', event: 'forged' }) },
      async ({ path: name, res, rml }) => {
        rml.emit({ event: 'mark', verdict: rml.verdict });
        if (name !== '/gone') return;
        arrived.resolve();
        await once(res, 'close');
      },
    );
    await request('http://elsewhere/a?x=1&x=2', {
      method: 'POST',
      body: 'secret',
      headers: { cookie: 'secret' },
    });
    await guard.settled();
    await request('/gone', { leave: arrived });
    await guard.settled();
    // Hono's handlers get the first value of a repeated key.
    const twice = framework === 'Hono' ? '"…"' : '["…","…"]';
    t.is(
      JSON.stringify(violations[0].recent),
      `[{"event":"request","method":"POST","path":"/a","query":{"x":${twice}},"user":"ada"},{"event":"mark","verdict":"currently_false"},{"event":"response","status":200,"user":"ada"}]`,
    );
    t.deepEqual(
      violations[1].recent.map(({ event }) => event),
      ['request', 'mark', 'abort'],
    );
  });

  test.serial(`${framework}: a handler that goes on after an abort is waited for, and judged`, async (t) => {
    const arrivals = { '/slow': deferred(), '/late-leak': deferred() };
    const { guard, violations, request } = await serve(
      t,
      framework,
      [fileDescriptors, httpResponse],
      { grace: 30 },
      async ({ path: name }) => {
        const fd = name === '/slow' && fs.openSync(file);
        arrivals[name].resolve();
        await sleep(300);
        if (fd) fs.closeSync(fd);
        else fs.openSync(file);
      },
    );
    await Promise.all(Object.entries(arrivals).map(([name, leave]) => request(name, { leave })));
    await guard.settled();
    t.deepEqual(
      violations.map(({ request: { path: name }, spec }) => [name, spec]),
      [['/late-leak', 'file-descriptors.rml']],
    );
  });

  test.serial(`${framework}: the listeners of a request's body run in its scope`, async (t) => {
    const { guard, violations, request } = await serve(
      t,
      framework,
      fileDescriptors,
      {},
      ({ req }) => new Promise((resolve) => req.resume().on('end', () => resolve(String(fs.openSync(file))))),
    );
    await request('/', { method: 'POST', body: (req) => req.write('a', () => setTimeout(() => req.end('b'), 20)) });
    await guard.settled();
    t.is(violations.length, 1);
  });

  const overHttp1 = OVER_PLAIN_HTTP1.includes(framework) ? test.serial : () => {};
  overHttp1(`${framework}: kept-alive and pipelined requests stay apart, even if the client leaves`, async (t) => {
    const third = deferred();
    const { guard, violations, port } = await serve(t, framework, fileDescriptors, {}, async ({ path: name }) => {
      const fd = fs.openSync(file);
      if (name === '/3') third.resolve();
      await sleep(name === '/1' ? 80 : 0);
      if (name !== '/2') fs.closeSync(fd);
    });
    const socket = net.connect(port, '127.0.0.1').resume();
    socket.write([0, 1, 2, 3].map((i) => `GET /${i} HTTP/1.1\r\nHost: x\r\n\r\n`).join(''));
    await third;
    socket.destroy();
    await guard.settled();
    t.deepEqual(
      violations.map(({ request: { path: name } }) => name),
      ['/2'],
    );
    t.like(guard.stats(), { requests: 4, active: 0 });
  });

  test.serial(`${framework}: a reporter or hook that throws does not reach the application`, async (t) => {
    const fail = () => {
      throw new Error('broken\nhook');
    };
    for (const options of [
      { onViolation: fail },
      { onViolation: async () => fail() },
      { fields: fail },
      { skip: fail },
      { scope: fail },
      { scope: () => ({}) },
      { skip: () => Promise.resolve(false) },
    ]) {
      const { guard, logged, request } = await serve(
        t,
        framework,
        "r matches {event: 'request'}; Main = empty;",
        options,
        () => 'fine',
      );
      t.like(await request('/'), { status: 200, text: 'fine' });
      await guard.settled();
      t.is(guard.stats().faults, 1);
      t.regex(logged[0].message, /^rml-monitor: \w+ failed: [^\n]+$/);
      if (options.onViolation) t.is(logged[1].details.violation.kind, 'unexpected');
    }
  });
}

for (const [name, express] of Object.entries(EXPRESS)) {
  test.serial(`${name}: aborted express.static downloads raise no alarm, and an aborted pipe does`, async (t) => {
    const { violations, options } = recorder();
    const guard = rmlMiddleware([fileDescriptors, httpResponse], options);
    const app = express().use(guard, express.static(path.dirname(large)));
    app.get('/piped', (_req, res) => fs.createReadStream(large).pipe(res));
    const { request } = await listen(t, app);
    await inParallel(120, 20, (i) =>
      request('/large.bin', { leave: ['on headers', sleep(i % 4), undefined][i % 3], method: i % 5 ? 'GET' : 'HEAD' }),
    );
    await request('/piped', { leave: 'on headers' });
    await guard.settled();
    t.deepEqual(
      violations.map(({ request: { path: leaked } }) => leaked),
      ['/piped'],
    );
    t.regex(violations[0].message, /at .*middleware\.test\.js:\d+/);
  });

  test.serial(`${name}: sub-apps, a middleware mounted twice and two middlewares all work`, async (t) => {
    const [outer, inner] = [recorder(), recorder()];
    const guards = [rmlMiddleware(EVERYTHING, outer.options), rmlMiddleware(EVERYTHING, inner.options)];
    const sub = express().use(guards);
    sub.post('/users/:id', express.json(), (_req, res) => {
      emit({ event: 'mark' });
      res.sendStatus(201);
    });
    const { request } = await listen(t, express().use(guards[0]).use('/api', sub));
    await request('/api/users/7', { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } });
    await Promise.all(guards.map((guard) => guard.settled()));
    for (const { violations } of [outer, inner]) {
      t.is(violations.length, 1);
      t.like(violations[0].recent, [
        { path: '/api/users/7' },
        { event: 'mark' },
        { status: 201, route: '/api/users/:id' },
      ]);
    }
  });

  test.serial(`${name}: a long-lived response is judged when it ends, however long that takes`, async (t) => {
    const { violations, options } = recorder();
    const guard = rmlMiddleware([fileDescriptors, httpResponse], { ...options, grace: 10, deadline: 30 });
    const app = express().use(guard, (req, res) => {
      const fd = fs.openSync(file);
      res.type('text/event-stream').write('data: hello\n\n');
      req.on('close', () => fs.closeSync(fd));
    });
    const { server, request, port } = await listen(t, app);
    // As express-ws does it.
    server.on('upgrade', (req, socket) => {
      express().use(guard, () => socket.resume().end('HTTP/1.1 101 Switching Protocols\r\n\r\n'))(
        req,
        new http.ServerResponse(req),
      );
    });
    const leave = deferred();
    const events = request('/events', { leave });
    await sleep(250);
    t.like(guard.stats(), { active: 1, inconclusive: 0 });
    leave.resolve();
    await events;
    await once(
      net
        .connect(port, '127.0.0.1')
        .resume()
        .end('GET / HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: x\r\n\r\n'),
      'close',
    );
    await guard.settled();
    t.deepEqual(violations, []);
    t.like(guard.stats(), { requests: 2, active: 0 });
  });
}

for (const [name, Koa] of Object.entries(KOA)) {
  test.serial(`${name}: aborted stream downloads raise no alarm`, async (t) => {
    const { violations, options } = recorder();
    const guard = koaMiddleware([fileDescriptors, httpResponse], options);
    const app = Object.assign(new Koa(), { silent: true });
    app.use(guard).use((ctx) => {
      ctx.body = fs.createReadStream(large);
    });
    const { request } = await listen(t, app);
    await inParallel(120, 20, (i) =>
      request('/', { leave: ['on headers', sleep(i % 4), undefined][i % 3], method: i % 5 ? 'GET' : 'HEAD' }),
    );
    await guard.settled();
    t.deepEqual(
      violations.map(({ message }) => message),
      [],
    );
    t.true(guard.stats().events > 500);
  });
}

test.serial('a request that stays busy is inconclusive, and gets its verdict when it comes to rest', async (t) => {
  let isBusy = true;
  const { guard, violations, logged, request } = await serve(
    t,
    'Express 5',
    fileDescriptors,
    { grace: 100, deadline: 0 },
    () => {
      const fd = fs.openSync(file);
      const poll = () => fs.fstat(fd, () => isBusy && setTimeout(poll, 1));
      poll();
    },
  );
  await request('/');
  await guard.settled();
  t.deepEqual([violations, guard.stats().inconclusive, logged[0].level], [[], 1, 'warn']);
  isBusy = false;
  while (violations.length === 0) await sleep(20);
  t.is(violations[0].kind, 'incomplete');
});

test.serial('repeats of a violation are folded into a count, and a path cannot forge a line', async (t) => {
  const spec = "r matches {event: 'request', query: query}; Main = empty;";
  const { guard, logged, request } = await serve(t, 'Express 5', spec, { onViolation: 'log' }, () => {});
  for (let i = 0; i < 20; i++) await request(`/users/${i}?q=%0A%1B[2J`);
  await request('/other');
  await guard.settled();
  t.deepEqual(
    logged.map(({ level, details }) => [level, details.violation?.request.path ?? details.repeats]),
    [
      ['error', '/users/0'],
      ['error', '/other'],
      ['error', 19],
    ],
  );
  t.true(logged[0].message.includes(String.raw`q: '\n\u001b[2J'`));
});

test.serial('the cap on obligations is reported as such', async (t) => {
  const spec = "a matches {n: 'a'}; b matches {n: 'b'}; Main = (a (b | Main))?;";
  const { guard, violations, logged, request } = await serve(
    t,
    'Koa 3',
    spec,
    { maxObligations: 20, onViolation: 'throw' },
    () => {
      for (let i = 0; i < 100; i++) emit({ n: 'a' });
    },
  );
  t.is((await request('/')).status, 200);
  await guard.settled();
  t.like(guard.stats(), { limitsReached: 1, violations: 0, neverMatched: ['b'] });
  t.deepEqual([violations, logged.length], [[], 1]);
  t.regex(logged[0].message, /gave up at GET \/, with no verdict: too many open obligations: the limit is 20/);
});

test.serial('skip and sample leave requests out, and a specification that sees nothing says so', async (t) => {
  const options = { skip: (req) => req.path === '/health', sample: 0.5 };
  const { guard, logged, request } = await serve(
    t,
    'Express 5',
    "typo matches {event: 'reqest'}; Main = typo*;",
    options,
    ({ rml }) => String(Boolean(rml)),
  );
  t.is((await request('/health')).text, 'false');
  await inParallel(400, 10, () => request('/'));
  const { requests, skipped } = guard.stats();
  t.is(requests + skipped, 401);
  t.true(requests > 130 && requests < 270);
  t.regex(logged[0].message, /saw no event.*Never matched: typo/);
});

test("the other framework's middleware says which to import", (t) => {
  t.throws(() => rmlMiddleware(fileDescriptors)({}, () => {}), { message: /rml-monitor\/koa/ });
  t.throws(() => koaMiddleware(fileDescriptors)({}, {}, () => {}), { message: /rml-monitor\/express/ });
});

test('bad specifications and options fail at set-up', (t) => {
  for (const middleware of [rmlMiddleware, koaMiddleware]) {
    t.throws(() => middleware('Main = nope;'), { instanceOf: SpecError });
    t.throws(() => middleware({ method: 'GET' }, {}), { message: /has to be called/ });
    t.throws(() => middleware('fileDescriptors'), { message: /rml-monitor\/specs/ });
    t.throws(() => middleware(undefined), { message: /expected a compiled specification/ });
    t.throws(() => middleware('// @instrument mongodb\nMain = all;'), { message: /'@instrument' takes fs, http, pg/ });
    const refused = [
      { onViolation: 'warn' },
      { onviolation: 'log' },
      { sample: 2 },
      { status: 200 },
      { scope: 'session' },
      { logger: {} },
      { ignore: 3 },
      { grace: -1 },
      { store: {} },
      { maxKeys: 5 },
      { skip: async () => false },
      { scope: 'app', sample: 0.5 },
    ];
    for (const options of refused)
      t.throws(() => middleware(fileDescriptors, options), { instanceOf: TypeError, message: /^rmlMiddleware: / });
  }
});
