// Ordinary use of real packages under load. The operating system's list of open descriptors is the judge.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import compression from 'compression';
import express from 'express';
import fse from 'fs-extra';
import Koa from 'koa';
import send from 'koa-send';
import multer from 'multer';
import pino from 'pino';
import { rmlMiddleware } from 'rml-monitor/express';
import { rmlMiddleware as koaMiddleware } from 'rml-monitor/koa';
import { fileDescriptors, httpResponse } from 'rml-monitor/specs';
import * as tar from 'tar';
import { folderWith, openFilesUnder } from './helpers/files.js';
import { inParallel, listen, recorder } from './helpers/servers.js';

const hasProc = fs.existsSync('/proc/self/fd');
const REQUESTS = 10_000;
const BOUNDARY = 'boundary';
const UPLOAD = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\n${'x'.repeat(50_000)}`;

(hasProc ? test : test.skip)(
  `${REQUESTS} requests, a third of them aborted: what is reported is what is open`,
  async (t) => {
    const root = folderWith({
      'public/small.txt': 'x'.repeat(3000),
      'public/large.bin': Buffer.alloc(400_000),
      'huge.bin': Buffer.alloc(8_000_000),
      'data.json': '{}',
    });
    const inRoot = (name) => path.join(root, name);
    const log = pino(pino.destination({ dest: path.join(folderWith(), 'log'), sync: false }));
    await tar.create({ file: inRoot('small.tar'), cwd: root }, ['data.json']);
    const { violations, logged, options } = recorder();
    const settings = { ...options, grace: undefined, stacks: false };
    const guards = [rmlMiddleware, koaMiddleware].map((middleware) =>
      middleware([fileDescriptors, httpResponse], settings),
    );
    let scratch = 0;
    const fresh = () => inRoot(`out/${scratch++}`);

    const app = express().set('env', 'test').use(guards[0]);
    app.use('/gzip', compression(), express.static(inRoot('public'))).use('/static', express.static(inRoot('public')));
    app.post('/upload', multer({ dest: inRoot('out') }).single('file'), (_req, res) => res.sendStatus(201));
    app.get('/tar', async (_req, res) => {
      const [archive, folder] = [fresh(), fresh()];
      await fse.ensureDir(folder);
      await tar.create({ file: archive, cwd: root }, ['data.json']);
      await tar.extract({ file: archive, cwd: folder });
      res.sendFile(archive);
    });
    app.get('/extra', async (_req, res) => {
      const file = fresh();
      await fse.outputJson(file, await fse.readJson(inRoot('data.json')));
      const fd = await fse.open(file, 'r');
      await fse.read(fd, Buffer.alloc(2), 0, 2, 0).finally(() => fse.close(fd));
      // From Node 22, pipeline throws for a destination that is closed.
      if (!res.destroyed) pipeline(fse.createReadStream(file), res, () => {});
    });
    app.get('/log', (req, res) => res.json(log.info({ url: req.url }) ?? {}));
    app.get('/leak', (_req, res) => fs.createReadStream(inRoot('huge.bin')).pipe(res));
    const koa = Object.assign(new Koa(), { silent: true })
      .use(guards[1])
      .use((ctx) => send(ctx, ctx.path, { root: inRoot('public') }));
    const [onExpress, onKoa] = [await listen(t, app), await listen(t, koa)];

    const upload = (leave) => ({
      method: 'POST',
      headers: { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` },
      body: (req) => (leave ? req.write(UPLOAD) : req.end(`${UPLOAD}\r\n--${BOUNDARY}--\r\n`)),
      leave: leave && sleep(60),
    });
    const kinds = [
      (leave) => onExpress.request('/static/large.bin', { leave }),
      (leave) => onExpress.request('/static/small.txt', { leave, method: 'HEAD' }),
      (leave) => onExpress.request('/static/missing', { leave }),
      (leave) => onExpress.request('/gzip/small.txt', { leave, headers: { 'accept-encoding': 'gzip' } }),
      (leave) => onExpress.request('/upload', upload(leave)),
      (leave) => onExpress.request('/tar', { leave }),
      (leave) => onExpress.request('/extra', { leave }),
      (leave) => onExpress.request('/log', { leave }),
      (leave) => onKoa.request('/large.bin', { leave }),
      (leave) => onKoa.request('/small.txt', { leave }),
    ];
    await inParallel(REQUESTS, 100, (i) => {
      if (i % 1000 === 0) return onExpress.request('/leak', { leave: 'on headers' });
      return kinds[i % kinds.length](i % 3 ? undefined : i % 7 < 3 ? 'on headers' : sleep(i % 97));
    });
    await Promise.all(guards.map((guard) => guard.settled()));

    const reported = violations.map(({ expected, message }) =>
      expected[0]?.since?.event.name === 'fs.open' ? expected[0].since.event.args[0] : message,
    );
    t.deepEqual(reported.sort(), openFilesUnder(root).sort());
    t.is(reported.filter((file) => file === inRoot('huge.bin')).length, REQUESTS / 1000);
    t.deepEqual(logged, []);
    t.true(guards[0].stats().requests + guards[1].stats().requests > REQUESTS * 0.8);
    t.log(`${reported.length} files left open, all reported`, [
      ...new Set(violations.map(({ request }) => request.path)),
    ]);
  },
);
