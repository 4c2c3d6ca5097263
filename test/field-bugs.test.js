// Mistakes that have been reported against real Node projects, each beside its fixed twin. Those with pg are in pg.test.js.
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import { PassThrough, pipeline, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import test from 'ava';
import compression from 'compression';
import { rmlMiddleware } from 'rml-monitor/express';
import { fileDescriptors, httpResponse } from 'rml-monitor/specs';
import { Locks, lockProtocol, withLock, withLockCarelessly } from '../examples/protocols/lock.js';
import { fileWith } from './helpers/files.js';
import { lineOf, violationOf } from './helpers/scopes.js';
import { deferred, EXPRESS, listen, recorder } from './helpers/servers.js';

const source = fs.readFileSync(import.meta.filename, 'utf8');
const large = fileWith(Buffer.alloc(8_000_000));
const at = (name) => new RegExp(`at .*field-bugs\\.test\\.js:${lineOf(source, name)}\\b`);
const ignore = () => {};

function twins(title, spec, place, program) {
  test.serial(title, async (t) => {
    t.regex((await violationOf(spec, () => program(true))).message, place);
    t.is(await violationOf(spec, () => program(false)), undefined);
  });
}

twins(
  'the descriptor variable is cleared before the finally that closes it',
  fileDescriptors,
  at('cleared'),
  async (faulty) => {
    let fd;
    try {
      fd = await promisify(fs.open)(fileWith(''), 'w'); // HERE:cleared
      await promisify(fs.write)(fd, 'data');
      if (!faulty) await promisify(fs.close)(fd);
      fd = null;
    } finally {
      if (fd) await promisify(fs.close)(fd);
    }
  },
);

twins('a FileHandle is left to the garbage collector', fileDescriptors, at('handle'), async (faulty) => {
  const handle = await open(large); // HERE:handle
  await handle.stat();
  if (!faulty) await handle.close();
});

twins('a descriptor is closed twice', fileDescriptors, at('twice'), async (faulty) => {
  const fd = fs.openSync(large);
  await fs.createReadStream('', { fd, end: 10, autoClose: faulty }).toArray();
  await sleep(10);
  fs.close(fd, ignore); // HERE:twice
});

twins(
  'a stream is destroyed mid-read, and the read hits a closed descriptor',
  fileDescriptors,
  at('mid-read'),
  async (faulty) => {
    const fd = fs.openSync(large);
    let reading;
    const stream = new Readable({
      read() {
        reading = promisify(fs.read)(fd, Buffer.alloc(1000), 0, 1000, null).catch(ignore);
      },
      async destroy(_error, done) {
        if (!faulty) await reading;
        fs.close(fd, done); // HERE:mid-read
      },
    });
    stream.read();
    stream.destroy();
  },
);

twins(
  'a lock stays held when the guarded callback throws',
  lockProtocol,
  /a lock still held[\s\S]*at withLockCarelessly/,
  (faulty) =>
    (faulty ? withLockCarelessly : withLock)(new Locks(), 'stock', () => Promise.reject(new Error('sold out'))).catch(
      ignore,
    ),
);

function signalling(req, res, next) {
  const controller = new AbortController();
  res.on('close', () => controller.abort());
  req.cancelled = controller.signal;
  next();
}

for (const [name, express] of Object.entries(EXPRESS)) {
  /** `handlers(faulty, arrived)` gives the middleware. With `leave`, the client goes when that says. */
  const served = (title, spec, place, handlers, leave) =>
    test.serial(`${name}: ${title}`, async (t) => {
      for (const faulty of [true, false]) {
        const { violations, options } = recorder();
        const guard = rmlMiddleware(spec, { ...options, deadline: 200 });
        const arrived = deferred();
        const { request } = await listen(t, express().set('env', 'test').use(guard, handlers(faulty, arrived.resolve)));
        await request('/route', { leave: leave === 'on arrival' ? arrived.then(() => sleep(50)) : leave });
        await guard.settled();
        t.is(violations.length, faulty ? 1 : 0);
        if (faulty) t.regex(violations[0].message, place);
      }
    });

  const download = (faulty) => (_req, res) => {
    const stream = fs.createReadStream(large); // HERE:pipe
    if (faulty) stream.pipe(res);
    else pipeline(stream, res, ignore);
  };
  served('a piped file stays open when the client disconnects', fileDescriptors, at('pipe'), download, 'on headers');

  served('a response is ended twice', httpResponse, at('end'), (faulty) => (_req, res) => {
    res.send('first');
    if (faulty) res.end(); // HERE:end
  });

  served('a response is written after its end', httpResponse, at('write'), (faulty) => (_req, res) => {
    res.on('error', ignore);
    if (faulty) res.end();
    res.write('late'); // HERE:write
    if (!faulty) res.end();
  });

  served('middleware answers with an error and still calls next()', httpResponse, at('next'), (faulty) => [
    (_req, res, next) => {
      res.status(413).send('too large');
      if (faulty) next();
    },
    (_req, res) => res.json({ saved: true }), // HERE:next
  ]);

  const swallowing = (faulty, arrived) => [
    (_req, _res, next) => next(new Error('broken')),
    (error, _req, _res, next) => {
      arrived();
      if (!faulty) next(error);
    },
  ];
  served(
    'an error handler neither answers nor forwards',
    httpResponse,
    /^GET \/route ended with no answer/,
    swallowing,
    'on arrival',
  );

  const logged = (faulty, arrived) => [
    (_req, res, next) => next(void res.on('close', ignore)),
    compression(),
    swallowing(faulty, arrived),
  ];
  served(
    'a request hangs behind middleware that listens for its close',
    httpResponse,
    /no answer/,
    logged,
    'on arrival',
  );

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
      const { violations, options } = recorder();
      const guard = rmlMiddleware(httpResponse, { ...options, deadline: 200 });
      const arrived = deferred();
      const app = express()
        .set('env', 'test')
        .use(guard, signalling, (req, res) => void handler(req, res, arrived.resolve()));
      await (await listen(t, app)).request('/', { leave: arrived.then(() => sleep(30)) });
      await guard.settled();
      t.deepEqual([violations, guard.stats().requests], [[], 1]);
    });
  }

  test.serial(`${name}: an upload that the client breaks off is no hang, and no crash`, async (t) => {
    const { violations, options } = recorder();
    const guard = rmlMiddleware(httpResponse, { ...options, deadline: 200 });
    const app = express().use(guard);
    app.post('/events', (req, res) => req.resume().on('end', () => res.end()));
    app.post('/pipeline', (req) => pipeline(req, new PassThrough().destroy(), ignore));
    const { request } = await listen(t, app);
    for (const path of ['/events', '/pipeline'])
      await request(path, { method: 'POST', body: (req) => req.write('part'), leave: sleep(100) });
    await guard.settled();
    t.deepEqual([violations, guard.stats().requests], [[], 2]);
  });
}
