import fs from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import compression from 'compression';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit, instrument } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';
import { fileWith, openFilesUnder } from './helpers/files.js';
import { EXPRESS, FRAMEWORKS, listen, PLAIN, serve } from './helpers/servers.js';

const THROW = { onViolation: 'throw' };
const HANDLED = { status: 500, text: 'handled: ViolationError' };
const AUTHORISED =
  "ok matches {event: 'ok'}; use matches {event: 'func_pre', name: 'wipe' | 'wipeLater'} | {event: 'use'}; Main = (ok use*)?;";
const file = fileWith('x'.repeat(200_000));

function closeTwice() {
  const fd = fs.openSync(file);
  fs.closeSync(fd);
  try {
    fs.closeSync(fd);
  } catch (error) {
    return error.code;
  }
}

for (const framework of FRAMEWORKS) {
  const isPlain = PLAIN.includes(framework);
  const failed = isPlain ? { status: 500, text: 'Internal Server Error' } : HANDLED;

  test.serial(`${framework}: a violating call fails in its caller, and does not run`, async (t) => {
    const ran = [];
    const data = { wipe: () => ran.push('wipe'), wipeLater: async () => ran.push('wipeLater') };
    instrument(data, ['wipe', 'wipeLater']);
    const routes = {
      '/emit': () => ran.push(emit({ event: 'use' })),
      '/sync': () => data.wipe(),
      '/async': () => data.wipeLater().catch((error) => Promise.reject(error)),
      '/swallowed': () => data.wipeLater().catch(() => 'all is well'),
      '/allowed': () => [emit({ event: 'ok' }), data.wipe()].join(),
    };
    const { guard, logged, request } = await serve(t, framework, AUTHORISED, THROW, ({ path }) => routes[path]());
    for (const path of ['/emit', '/sync', '/async', '/swallowed']) t.like(await request(path), failed, path);
    t.like(await request('/allowed'), { status: 200 });
    await guard.settled();
    // Where there is no framework to log the error, the middleware does.
    t.deepEqual([ran, logged.length, guard.stats().violations], [['wipe'], isPlain ? 4 : 0, 4]);
  });

  test.serial(`${framework}: a violation in fs is raised at the boundary, and one found later is logged`, async (t) => {
    const codes = [];
    const { guard, logged, request } = await serve(t, framework, fileDescriptors, THROW, ({ path }) => {
      if (path === '/twice') codes.push(closeTwice());
      else fs.openSync(import.meta.filename);
    });
    t.like(await request('/twice'), failed);
    t.like(await request('/leak'), { status: 200, text: 'ok' });
    await guard.settled();
    t.deepEqual(
      [codes, logged.map(({ details }) => details.violation.request.path)],
      [['EBADF'], isPlain ? ['/twice', '/leak'] : ['/leak']],
    );
  });

  test.serial(`${framework}: a violating request is stopped, and a violating response replaced`, async (t) => {
    const spec =
      "get matches {event: 'request', method: 'GET'}; other matches {event: 'request' | 'response'}; failed matches {status: 418}; Main = get failed;";
    const reached = [];
    const { request } = await serve(t, framework, spec, { ...THROW, status: 418 }, ({ req }) =>
      String(reached.push(req.method)),
    );
    t.like(await request('/', { method: 'POST' }), { status: 418, text: isPlain ? "I'm a Teapot" : HANDLED.text });
    t.like(await request('/'), { status: 418, complete: true });
    t.deepEqual(reached, ['GET']);
  });
}

for (const [name, express] of Object.entries(EXPRESS)) {
  const answers = {
    json: (res) => res.cookie('session', 'x').json({ padding: 'x'.repeat(5000) }),
    redirect: (res) => res.redirect('/elsewhere'),
    file: (res) => res.sendFile(file),
    pieces: async (res) => {
      res.writeHead(200).write('a');
      await sleep(10);
      res.end('b');
    },
    'an endless stream': async (res) => {
      for (let i = 0; i < 20; i++) await sleep(10, res.write('a'));
    },
  };
  for (const [kind, answer] of Object.entries(answers)) {
    test.serial(`${name}: the error handler replaces ${kind}, also under compression`, async (t) => {
      const guard = rmlMiddleware(fileDescriptors, { ...THROW, grace: 80 });
      const app = express().use(guard, compression(), (_req, res) => answer(res, closeTwice()));
      app.use((error, _req, res, _next) => res.status(500).send(`handled: ${error.name}`));
      const { request } = await listen(t, app);
      const response = await request('/', { headers: { 'accept-encoding': 'gzip' } });
      t.like(response, { ...HANDLED, complete: true, headers: { location: undefined, 'set-cookie': undefined } });
      await guard.settled();
      t.deepEqual(openFilesUnder(file), []);
    });
  }
}

for (const [name, express] of Object.entries(EXPRESS)) {
  const served = async (t, spec, ...handlers) => {
    const guard = rmlMiddleware(spec, { ...THROW, grace: 30 });
    return (
      await listen(
        t,
        express()
          .set('env', 'test')
          .use(guard, ...handlers),
      )
    ).request('/');
  };
  const slowHandler = (error, _req, res, _next) => sleep(60).then(() => res.status(500).send(`handled: ${error.name}`));

  test.serial(`${name}: none of a file goes out when its response event is rejected`, async (t) => {
    const spec = "ok matches {event: 'response', status: 200}; Main = empty;";
    t.like(await served(t, spec, (_req, res) => res.sendFile(fileWith('secret')), slowHandler), HANDLED);
  });

  test.serial(`${name}: a handler that goes on writing does not get into the error's response`, async (t) => {
    const streaming = async (_req, res) => {
      closeTwice();
      for (let i = 0; i < 30; i++) await sleep(5, res.write('secret'));
    };
    t.like(await served(t, fileDescriptors, streaming, slowHandler), HANDLED);
  });

  test.serial(`${name}: an error handler may redirect, and a handler may call next() after its answer`, async (t) => {
    const toLogin = (_error, _req, res, _next) => res.redirect('/login');
    t.like(await served(t, AUTHORISED, () => emit({ event: 'use' }), toLogin), { status: 302 });
    const { status, text } = await served(t, fileDescriptors, (_req, res, next) =>
      next(void res.send(`secret ${closeTwice()}`)),
    );
    t.true(status >= 400 && !text.includes('secret'));
  });

  const ENDLESS = {
    'a stream': (res) =>
      new Readable({
        read() {
          this.push('secret');
        },
      }).pipe(res),
    'write callbacks': function pump(res) {
      res.write('secret', (error) => error || pump(res));
    },
    'drain events': function pump(res) {
      while (res.write('secret'));
      res.once('drain', () => pump(res));
    },
  };
  for (const [what, write] of Object.entries(ENDLESS)) {
    test.serial(`${name}: an endless answer that is driven by ${what} yields, and is replaced`, async (t) => {
      t.like(await served(t, fileDescriptors, (_req, res) => write(res, closeTwice()), slowHandler), HANDLED);
    });
  }

  test.serial(`${name}: a handler whose answer is replaced sees it as sent, and may fail afterwards`, async (t) => {
    for (const answer of [(res) => res.write('secret'), (res) => res.redirect('/login')]) {
      const failing = (_req, res, next) => {
        answer(res, closeTwice());
        t.true(res.headersSent);
        setTimeout(next, 5, new Error('its own'));
      };
      const { status, text, complete } = await served(t, fileDescriptors, failing);
      t.deepEqual([status, complete, text.includes('ViolationError')], [500, true, true]);
    }
  });

  test.serial(`${name}: the client gets the status even if the error handler never answers`, async (t) => {
    const guard = rmlMiddleware(fileDescriptors, { ...THROW, status: 409, deadline: 0 });
    const app = express().use(
      guard,
      (_req, res) => res.send(closeTwice()),
      (_error, _req, _res, _next) => {},
    );
    t.like(await (await listen(t, app)).request('/'), { status: 409, text: 'Conflict' });
  });

  test.serial(`${name}: an answer is replaced though its method was taken before the violation`, async (t) => {
    const early = async (_req, res) => res.end(`secret ${await sleep(1).then(closeTwice)}`);
    t.like(await served(t, fileDescriptors, early, slowHandler), HANDLED);
    t.like(await served(t, fileDescriptors, compression({ threshold: 0 }), early, slowHandler), HANDLED);
  });

  test.serial(`${name}: an async generator is refused like any call that returns at once`, async (t) => {
    const data = { async *wipe() {} };
    instrument(data, ['wipe']);
    t.like(await served(t, AUTHORISED, () => data.wipe(), slowHandler), HANDLED);
  });
}
