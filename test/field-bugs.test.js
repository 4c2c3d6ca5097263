// Mistakes that have been reported against real Node projects, each beside its fixed twin. Those of pg and of responses are with their checks.
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import test from 'ava';
import { rmlMiddleware } from 'rml-monitor/express';
import { fileDescriptors } from 'rml-monitor/specs';
import { Locks, lockProtocol, withLock, withLockCarelessly } from '../examples/protocols/lock.js';
import { fileWith } from './helpers/files.js';
import { placesIn, violationOf } from './helpers/scopes.js';
import { EXPRESS, listen, recorder } from './helpers/servers.js';

const large = fileWith(Buffer.alloc(8_000_000));
const at = placesIn(import.meta.filename);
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

for (const [name, express] of Object.entries(EXPRESS)) {
  test.serial(`${name}: a piped file stays open when the client disconnects`, async (t) => {
    const { violations, options } = recorder();
    const guard = rmlMiddleware(fileDescriptors, { ...options, deadline: 200 });
    const app = express().use(guard, (req, res) => {
      const stream = fs.createReadStream(large); // HERE:pipe
      if (req.path === '/faulty') stream.pipe(res);
      else pipeline(stream, res, ignore);
    });
    const { request } = await listen(t, app);
    for (const path of ['/faulty', '/fixed']) await request(path, { leave: 'on headers' });
    await guard.settled();
    t.deepEqual(
      violations.map((violation) => violation.request.path),
      ['/faulty'],
    );
    t.regex(violations[0].message, at('pipe'));
  });
}
