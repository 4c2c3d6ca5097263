import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { closeSync, openSync } from 'node:fs';
import fsp, { open } from 'node:fs/promises';
import net from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { MessageChannel } from 'node:worker_threads';
import test from 'ava';
import { detach, instrumentFs, watch } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';
import { fileWith, folderWith } from '../../../../test/helpers/files.js';
import { eventsOf, violationOf } from '../../../../test/helpers/scopes.js';

const file = fileWith('0123456789');
const scratch = () => path.join(folderWith(), 'out');
const judge = (work, options) => violationOf(fileDescriptors, work, options);
const call = (name, ...args) => promisify(fs[name])(...args);
const kept = [];

instrumentFs();

const CORRECT = {
  sync: () => closeSync(openSync(file)),
  async callbacks() {
    const fd = await call('open', file);
    await Promise.all([
      call('read', fd, Buffer.alloc(2), 0, 2, 0),
      call('readv', fd, [Buffer.alloc(2)]),
      call('fstat', fd),
    ]);
    await call('close', fd);
  },
  'a close without a callback': () => fs.close(openSync(file)),
  'an open that fails': () => call('open', `${file}.gone`).catch(() => {}),
  'a close that throws before closing'() {
    const fd = openSync(file);
    try {
      fs.close(fd, 'not a function');
    } catch {
      closeSync(fd);
    }
  },
  streams: () => pipeline(fs.createReadStream(file), fs.createWriteStream(scratch(), { flush: true })),
  'a stream that is not awaited': () => void fs.createReadStream(file).resume(),
  'a stream destroyed at once': () => void fs.createReadStream(file).destroy(),
  'whole files by path': async () => {
    for (const api of [fsp.writeFile, fsp.appendFile, fs.writeFileSync, promisify(fs.appendFile)])
      await api(scratch(), Buffer.from('x'));
    return [
      fs.readFileSync(file),
      await call('readFile', file),
      await fsp.readFile(file),
      await call('truncate', fileWith('x')),
    ];
  },
  async 'a handle closed twice'() {
    const { close } = await open(file);
    await Promise.all([close(), close()]);
  },
  async 'a handle closed while it reads'() {
    const handle = await open(file);
    await Promise.all([handle.readFile(), handle.close()]);
  },
  'a handle closed by its stream': async () => (await open(file)).createReadStream().toArray(),
  async 'a handle closed by readLines'() {
    for await (const line of (await open(file)).readLines()) kept.push(line);
  },
  'a handle that is disposed': async () => (await open(file))[Symbol.asyncDispose](),
  async 'a handle posted to a port'() {
    const [handle, { port1, port2 }] = [await open(file), new MessageChannel()];
    port1.postMessage(handle, [handle]);
    await (await once(port2, 'message'))[0].close();
    port1.close();
  },
  async 'a descriptor handed to a socket'() {
    const fifo = scratch();
    execFileSync('mkfifo', [fifo]);
    await once(
      new net.Socket({ fd: openSync(fifo, fs.constants.O_RDWR | fs.constants.O_NONBLOCK) }).destroy(),
      'close',
    );
  },
  'a descriptor opened outside': () => closeSync(detach(() => openSync(file))),
  'a number issued again outside'() {
    closeSync(openSync(file));
    closeSync(detach(() => openSync(file)));
  },
  'standard output': () => fs.writeSync(1, ''),
};
for (const [name, work] of Object.entries(CORRECT)) {
  test.serial(`no alarm for ${name}`, async (t) => t.is((await judge(work))?.message, undefined));
}

const LEAKING = {
  sync: () => openSync(file),
  callback: () => fs.open(file, () => {}),
  promise: async () => kept.push(await open(file)),
  'a read stream': () => void fs.createReadStream(file),
  'a write stream': () => void fs.createWriteStream(scratch()).write('x'),
};
for (const [name, work] of Object.entries(LEAKING)) {
  test.serial(`a leak is reported with its line: ${name}`, async (t) => {
    const { kind, message, expected } = await judge(work);
    t.is(kind, 'incomplete');
    t.regex(
      message,
      /ended with a file still open \(file-descriptors\.rml:\d+\)\n {2}expected {2}close\((\d+)\)\n {2}since {5}fs\.open\('\/.*\) = \1\n +at .*fs\.test\.js:\d+/,
    );
    t.regex(message, /detach\(\).*`ignore`/);
    t.is(expected[0].bindings.fd, expected[0].since.event.res);
  });
}

const USES = {
  fchmod: [0o644],
  fchown: [0, 0],
  fdatasync: [],
  fstat: [],
  fsync: [],
  ftruncate: [],
  futimes: [1, 1],
  read: [Buffer.alloc(1), 0, 1, 0],
  readv: [[Buffer.alloc(1)]],
  write: ['x'],
  writev: [[Buffer.from('x')]],
  readFile: [],
  writeFile: ['x'],
  appendFile: ['x'],
  close: [],
};
for (const [name, args] of Object.entries(USES)) {
  test.serial(`fs.${name} after the close is rejected, in both flavours`, async (t) => {
    for (const use of [(fd) => fs[`${name}Sync`](fd, ...args), (fd) => call(name, fd, ...args)]) {
      const violation = await judge(() => {
        const fd = openSync(scratch(), 'w+');
        closeSync(fd);
        return use(fd);
      });
      t.like(violation, { kind: 'unexpected', event: { event: 'func_pre', name: `fs.${name}` } });
    }
  });
}

test.serial('a handle is rejected after its close, whichever way it is used', async (t) => {
  for (const use of [(h) => h.read(), (h) => h.stat(), (h) => h.writeFile('x'), (h) => fsp.readFile(h)]) {
    const violation = await judge(async () => {
      const handle = await open(scratch(), 'w+');
      await handle.close();
      await use(handle);
    });
    t.regex(violation.message, /used a file after its close/);
  }
});

test.serial('a second close is caught while the first is still under way', async (t) => {
  const violation = await judge(() => {
    const fd = openSync(file);
    return Promise.allSettled([call('close', fd), call('close', fd)]);
  });
  t.like(violation, { kind: 'unexpected', event: { name: 'fs.close' } });
});

test.serial('every flavour has one name, and a handle appears as its descriptor', async (t) => {
  const flavours = {
    sync: () => closeSync(openSync(file, 'r')),
    callback: async () => call('close', await call('open', file, 'r')),
    promise: async () => (await open(file, 'r')).close(),
  };
  for (const [api, work] of Object.entries(flavours)) {
    const events = await eventsOf(work);
    const fd = events[1].res;
    t.is(typeof fd, 'number');
    t.like(events, [
      { event: 'func_pre', name: 'fs.open', api, args: [file, 'r'] },
      { event: 'func_post', name: 'fs.open', api, args: [file, 'r'], id: events[0].id },
      { event: 'func_pre', name: 'fs.close', api, args: [fd] },
      { event: 'func_post', name: 'fs.close', api, res: null, id: events[2].id },
    ]);
  }
});

test.serial('a failure has an error and no result', async (t) => {
  const [, post] = await eventsOf(() => open(`${file}.gone`).catch(() => {}));
  t.deepEqual(post.error, { code: 'ENOENT' });
  t.false('res' in post);
});

test.serial('data stays out of events unless the specification looks at it', async (t) => {
  const write = () => {
    const fd = openSync(scratch(), 'w');
    fs.writeSync(fd, 'secret');
    fs.writeSync(fd, Buffer.from('secret'));
    closeSync(fd);
  };
  const data = async (shape) => (await eventsOf(write, shape)).map(({ args }) => args[1]);
  t.deepEqual(await data("{event: 'func_pre', name: 'fs.write'}"), ['…', { type: 'Buffer', length: 6 }]);
  t.deepEqual(await data("{event: 'func_pre', name: 'fs.write', args: [_, data]}"), [
    'secret',
    { type: 'Buffer', length: 6 },
  ]);
});

test.serial('a descriptor belongs to the scope that opened it, wherever it is closed', async (t) => {
  let fd;
  const opener = judge(async () => {
    fd = openSync(file);
    await sleep(20);
  });
  const closer = judge(() => closeSync(fd));
  t.deepEqual(await Promise.all([opener, closer]), [undefined, undefined]);
});

test.serial('scopes that reuse numbers at full speed stay apart', async (t) => {
  const loop = async (i) => {
    for (let round = 0; round < 200; round++) {
      if (i % 3 === 0) await (await open(file)).close();
      else if (i % 3 === 1) await call('close', await call('open', file));
      else closeSync(await Promise.resolve(openSync(file)));
    }
    if (i % 5 === 0) openSync(file);
  };
  const kinds = await Promise.all(
    Array.from({ length: 15 }, async (_, i) => (await judge(() => loop(i), { stacks: false }))?.kind),
  );
  t.deepEqual(
    kinds,
    Array.from({ length: 15 }, (_, i) => (i % 5 === 0 ? 'incomplete' : undefined)),
  );
});

test.serial('detach and ignore let a file outlive the scope', async (t) => {
  t.is(await judge(() => void detach(() => fs.createWriteStream(scratch()))), undefined);
  for (const ignore of [file, path.dirname(file), 'file.txt', /\.txt$/g, [(name) => name === file]]) {
    t.is(await judge(() => [openSync(file), openSync(file)], { ignore }), undefined);
  }
  t.truthy(await judge(() => openSync(file), { ignore: 'le.txt' }));
});

test.serial('a close within the grace period is in time', async (t) => {
  const closingLate = () => void setTimeout(closeSync, 100, openSync(file));
  t.is(await judge(closingLate, { grace: 20_000 }), undefined);
  t.like(await judge(closingLate, { grace: 0 }), { kind: 'incomplete' });
});

test.serial('wrapped functions keep their name, length and promisified results', async (t) => {
  t.deepEqual([fs.open.name, fs.open.length, fs.closeSync.name, open.name], ['open', 4, 'closeSync', 'open']);
  await watch(fileDescriptors, async () => {
    const fd = openSync(file);
    t.like(await call('read', fd, Buffer.alloc(4), 0, 4, 0), { bytesRead: 4 });
    closeSync(fd);
  });
});

test.serial('the error of a failed call has all the lines that it has unmonitored', async (t) => {
  const gone = `${file}.gone/below`;
  const calls = [
    () => openSync(gone),
    () => fs.readFileSync(gone),
    () => fs.readFileSync(gone, 'utf8'),
    () => fs.appendFileSync(gone, Buffer.from('x')),
  ];
  const deep = (work, depth) => (depth === 0 ? work() : deep(work, depth - 1));
  const linesOf = (work) => t.throws(() => deep(work, 20)).stack.match(/fs\.test\.js/g)?.length ?? 0;
  const { stackTraceLimit } = Error;
  t.teardown(() => Object.assign(Error, { stackTraceLimit }));
  for (const spec of [fileDescriptors, "call matches {event: 'func_pre'}; Main = call*;"]) {
    await watch(spec, () => {
      Error.stackTraceLimit = 10;
      // Node's own frames take up to three of the ten.
      for (const work of calls) t.true(linesOf(work) >= 7, String(work));
      t.is(Error.stackTraceLimit, 10);
      Error.stackTraceLimit = 0;
      t.is(linesOf(calls[0]), 0);
    });
  }
});

test.serial("the descriptor of a call by path is shown only to a user's specification", async (t) => {
  const { recent } = await judge(() => [fs.readFileSync(file), openSync(file)]);
  t.deepEqual(
    recent.map(({ name }) => name),
    ['fs.readFile', 'fs.open'],
  );
  const noClose = "close matches {event: 'func_pre', name: 'fs.close'}; Main = empty;";
  t.like(await violationOf([fileDescriptors, noClose], () => fs.readFileSync(file)), { event: { name: 'fs.close' } });
});

test.serial('a call costs a stack only if some specification may blame it', async (t) => {
  const readers = [() => fs.readFileSync(file, 'utf8'), (fd) => fs.readSync(fd, Buffer.alloc(1))];
  const noRead = "read matches {event: 'func_pre', name: 'fs.readFile' | 'fs.read'}; Main = read >> empty;";
  for (const read of readers) {
    const { recent } = await judge(() => read(openSync(file)));
    t.deepEqual(
      recent.map(({ at }) => /fs\.test\.js/.test(at)),
      [true, false],
    );
    const { event } = await violationOf([fileDescriptors, noRead], () => read(openSync(file)));
    t.regex(event.at, /fs\.test\.js/);
  }
});
