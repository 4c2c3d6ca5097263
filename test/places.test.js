// A report leads to the line at fault, and to no other.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { rmlMiddleware } from 'rml-monitor/express';
import { rmlMiddleware as forKoa } from 'rml-monitor/koa';
import { fileDescriptors, httpResponse } from 'rml-monitor/specs';
import { folderWith, projectWith } from './helpers/files.js';
import { node } from './helpers/processes.js';
import { lineOf, violationOf } from './helpers/scopes.js';
import { deferred, EXPRESS, FRAMEWORKS, KOA, listen, recorder, serve } from './helpers/servers.js';

const source = fs.readFileSync(import.meta.filename, 'utf8');
const placesIn = ({ message }) => [...message.matchAll(/places\.test\.js:(\d+)/g)].map(([, line]) => Number(line));
const linesOf = (...names) => names.map((name) => lineOf(source, name));

const libraryFolder = folderWith({
  'node_modules/careless/index.cjs': `const fs = require('fs');
    exports.open = async () => { await null; return fs.openSync(__filename); };
    exports.later = (done) => setTimeout(() => done(fs.openSync(__filename)));
    exports.middleware = (req, res, next) => next(void fs.openSync(__filename));`,
});
const careless = (await import(path.join(libraryFolder, 'node_modules/careless/index.cjs'))).default;

async function messageOf(t, middleware, appWith) {
  const { violations, options } = recorder();
  const guard = middleware(fileDescriptors, { ...options, stacks: true });
  await (await listen(t, appWith(guard))).request('/');
  await guard.settled();
  return violations[0];
}

test("the user's line is found through a library and an await, and the library's is given too", async (t) => {
  async function load() {
    await careless.open(); // HERE:load
  }
  const violation = await violationOf(fileDescriptors, async () => {
    await load(); // HERE:caller
  });
  t.deepEqual(placesIn(violation), linesOf('load', 'caller'));
  t.regex(violation.message, /through .*careless\/index\.cjs:2/);
});

for (const [name, framework] of Object.entries(EXPRESS)) {
  const innocent = (_req, _res, next) => next();

  test(`${name}: middleware that only hands on is not named`, async (t) => {
    const violation = await messageOf(t, rmlMiddleware, (guard) =>
      framework().use(guard, innocent, careless.middleware, (_req, res) => res.end()),
    );
    t.deepEqual(placesIn(violation), []);
    t.regex(violation.message, /at .*careless\/index\.cjs:4/);
  });

  test(`${name}: where no line of the user's is on the stack, the handler is named`, async (t) => {
    const violation = await messageOf(
      t,
      rmlMiddleware,
      (guard) =>
        framework()
          .use(guard, innocent)
          .get('/', (_req, res) => careless.later(() => res.end())), // HERE:later
    );
    t.deepEqual(placesIn(violation), linesOf('later'));
    t.regex(violation.message, /through .*careless\/index\.cjs:3/);
  });
}

for (const [name, Koa] of Object.entries(KOA)) {
  test(`${name}: middleware that awaits the handler is not named`, async (t) => {
    const violation = await messageOf(t, forKoa, (guard) =>
      new Koa()
        .use(guard)
        .use(async (_ctx, next) => {
          await next();
        })
        .use(async (ctx) => {
          ctx.body = String(await careless.open()); // HERE:koa
        }),
    );
    t.deepEqual(placesIn(violation), linesOf('koa'));
  });
}

for (const framework of FRAMEWORKS) {
  test(`${framework}: a hang names the last handler that the request entered`, async (t) => {
    const arrived = deferred();
    const options = { stacks: true, deadline: 100 };
    const { guard, violations, request } = await serve(
      t,
      framework,
      httpResponse,
      options,
      () => new Promise(arrived.resolve),
    );
    await request('/', { leave: arrived.then(() => sleep(30)) });
    await guard.settled();
    t.regex(
      violations[0].message,
      /no answer.*\n +expected {2}one answer\n.*\n +at .*servers\.js:\d+\)?\n +\(the last handler/,
    );
  });
}

test('what is expected of other things is left out', async (t) => {
  const { message } = await violationOf(fileDescriptors, () => {
    const [other, fd] = [fs.openSync(import.meta.filename), fs.openSync(import.meta.filename)];
    fs.closeSync(fd);
    t.throws(() => fs.closeSync(fd));
    fs.closeSync(other);
  });
  t.regex(message, /nothing more was expected/);
  t.notRegex(message, /expected {2}/);
});

test('a stack is not formatted unless there is a report', async (t) => {
  const cwd = projectWith({
    'main.js': `import fs from 'node:fs';
      import { watch } from 'rml-monitor/instrument';
      import { fileDescriptors } from 'rml-monitor/specs';
      let formatted = 0;
      await watch(fileDescriptors, () => {
        Error.prepareStackTrace = () => formatted++;
        for (let i = 0; i < 100; i++) fs.closeSync(fs.openSync('main.js'));
      });
      console.log(formatted);`,
  });
  t.like(await node(['main.js'], { cwd }), { all: '0\n' });
});

test('in production, a leak switches stacks on for its route until its line is logged', async (t) => {
  const cwd = projectWith({
    'main.js': `import fs from 'node:fs';
      import express from 'express';
      import { rmlMiddleware } from 'rml-monitor/express';
      import { fileDescriptors } from 'rml-monitor/specs';
      const logged = [];
      const guard = rmlMiddleware(fileDescriptors, { grace: 10, logger: { error: (details, message) => logged.push(message), warn() {} } });
      const work = (req, res) => { const fd = fs.openSync('main.js'); if (!req.query.leak) fs.closeSync(fd); res.end(); };
      const server = express().use(guard).get('/orders/:id', work).get('/rare', work).get('/other', work).listen(0, '127.0.0.1', async () => {
        let stacks = 0;
        const { captureStackTrace } = Error;
        Error.captureStackTrace = (holder, from) => (stacks += holder.constructor === Object, captureStackTrace(holder, from));
        const stacksOf = async (path, times = 1) => {
          stacks = 0;
          for (let i = 0; i < times; i++) await (await fetch('http://127.0.0.1:' + server.address().port + path)).text();
          await guard.settled();
          return stacks > 0;
        };
        const taken = [await stacksOf('/orders/a?leak=1'), await stacksOf('/other'), await stacksOf('/orders/b?leak=1'), await stacksOf('/orders/c')];
        taken.push(await stacksOf('/rare?leak=1'), await stacksOf('/rare', 1000), await stacksOf('/rare'));
        console.log(JSON.stringify({ taken, logged }));
        process.exit();
      });`,
  });
  const { taken, logged } = JSON.parse((await node(['main.js'], { cwd, env: { NODE_ENV: 'production' } })).all);
  t.deepEqual(taken, [false, false, true, false, false, true, false]);
  t.regex(logged[0], /The line is not known/);
  t.regex(logged[1], /^GET \/orders\/b [\s\S]*at work \(main\.js:7\)/);
});
