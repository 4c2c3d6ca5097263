import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import express from 'express';
import multer from 'multer';
import { rmlMiddleware } from 'rml-monitor/express';
import { temporaryFiles } from 'rml-monitor/specs';
import { folderWith } from '../../../../test/helpers/files.js';
import { violationOf } from '../../../../test/helpers/scopes.js';
import { listen, recorder } from '../../../../test/helpers/servers.js';

const inNewFolder = (name) => path.join(folderWith(), name);
const writing = (write) => async (file) => [await write(file, 'text'), file][1];

const MAKERS = {
  mkdtempSync: (prefix) => fs.mkdtempSync(prefix),
  'promises.mkdtemp, and a file in it': async (prefix) => {
    const folder = await fs.promises.mkdtemp(prefix);
    fs.writeFileSync(path.join(folder, 'inside'), 'text');
    return folder;
  },
  'promises.writeFile': writing((file, text) => fs.promises.writeFile(file, text)),
  createWriteStream: writing((file, text) => new Promise((resolve) => fs.createWriteStream(file).end(text, resolve))),
};

for (const [name, make] of Object.entries(MAKERS)) {
  test(`what ${name} makes has to be removed`, async (t) => {
    const [first, second, third] = ['a', 'b', 'c'].map(inNewFolder);
    t.is(await violationOf(temporaryFiles, async () => fs.rmSync(await make(first), { recursive: true })), undefined);
    t.is(await violationOf(temporaryFiles, () => make(second), { ignore: path.dirname(second) }), undefined);
    const { message, expected } = await violationOf(temporaryFiles, () => make(third));
    t.regex(message, /file left behind[\s\S]*at .*temporary\.test\.js[\s\S]*hint/);
    t.is(expected.length, 1);
  });
}

test.serial(
  'the upload of a refused request is reported, wherever it is stored, and one that is moved is not',
  async (t) => {
    const [dest, kept] = [inNewFolder('uploads'), inNewFolder('kept')];
    const { tmpdir } = os;
    os.tmpdir = () => '/elsewhere';
    t.teardown(() => Object.assign(os, { tmpdir }));
    const { violations, options } = recorder();
    const guard = rmlMiddleware(temporaryFiles, options);
    const app = express().use(guard, multer({ dest }).single('file'), ({ path: name, file }, res) => {
      if (name === '/accepted') fs.renameSync(file.path, kept);
      res.sendStatus(name === '/accepted' ? 200 : 400);
    });
    const { port } = await listen(t, app);
    for (const name of ['/accepted', '/refused']) {
      const body = new FormData();
      body.set('file', new Blob(['text']), 'a.txt');
      await (await fetch(`http://127.0.0.1:${port}${name}`, { method: 'POST', body })).text();
    }
    await guard.settled();
    t.deepEqual(
      violations.map(({ request }) => request.path),
      ['/refused'],
    );
  },
);
