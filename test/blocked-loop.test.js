// While something blocks the event loop, correct code cannot go on. That time must not count against it.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { detach, instrument } from 'rml-monitor/instrument';
import { fileDescriptors, recommended } from 'rml-monitor/specs';
import { fileWith } from './helpers/files.js';
import { blockFor, violationOf } from './helpers/scopes.js';
import { deferred, FRAMEWORKS, serve } from './helpers/servers.js';

const file = fileWith('content');

/** Stands for a round trip that no wrapper sees, which can begin only once the loop runs again. */
const soonAfter = (promise) => promise.then(() => sleep(10));

for (const framework of FRAMEWORKS) {
  test.serial(`${framework}: a late close is waited for beyond a block, and a leak is still found`, async (t) => {
    const unblocked = deferred();
    const { request, guard, violations } = await serve(t, framework, recommended, { grace: 400 }, ({ path }) => {
      const fd = fs.openSync(file);
      if (path === '/closes') soonAfter(unblocked).then(() => fs.closeSync(fd));
    });
    await Promise.all([request('/closes'), request('/leaks')]);
    await sleep(10);
    unblocked.resolve(blockFor(500));
    await guard.settled();
    t.deepEqual(
      violations.map((violation) => violation.request.path),
      ['/leaks'],
    );
  });
}

test.serial('a handler whose client has left is waited for beyond a block', async (t) => {
  const [entered, unblocked] = [deferred(), deferred()];
  const { request, guard, violations } = await serve(t, 'Express 5', recommended, { deadline: 400 }, async () => {
    const fd = fs.openSync(file);
    entered.resolve();
    await soonAfter(unblocked);
    fs.closeSync(fd);
  });
  await request('/', { leave: entered });
  await sleep(20);
  unblocked.resolve(blockFor(1000));
  await guard.settled();
  t.deepEqual([violations, guard.stats().inconclusive], [[], 0]);
});

test.serial('listeners that are removed just after a block have not been left behind', async (t) => {
  const [bus, unblocked] = [new EventEmitter(), deferred()];
  const { request, guard, violations } = await serve(t, 'Koa 3', recommended, { grace: 400 }, () => {
    const listener = () => {};
    bus.on('news', listener);
    soonAfter(unblocked).then(() => bus.off('news', listener));
  });
  await Promise.all(Array.from({ length: 8 }, () => request('/')));
  await sleep(10);
  unblocked.resolve(blockFor(500));
  await guard.settled();
  t.deepEqual(violations, []);
});

test.serial('a block is no silence of one specification, while the calls of another keep the scope busy', async (t) => {
  const queue = { poll: () => sleep(5) };
  t.teardown(instrument(queue, ['poll'], { prefix: 'queue' }));
  const polling = "poll matches {name: 'queue.poll'}; Main = poll*;";
  const work = async (fd) => {
    // Patience runs out after 1,100 ms, and the block comes within its last step.
    for (const end = performance.now() + 1040; performance.now() < end; fs.fstatSync(fd)) await queue.poll();
    const last = queue.poll();
    blockFor(500);
    await last;
    await queue.poll();
    fs.closeSync(fd);
  };
  let working;
  const options = { grace: 300, deadline: 400 };
  const { request, guard, violations } = await serve(t, 'Koa 3', [fileDescriptors, polling], options, () => {
    working = work(fs.openSync(file));
  });
  await request('/');
  await working;
  await guard.settled();
  t.deepEqual(violations, []);
});

test.serial('a loop that is blocked again and again still gives a verdict', async (t) => {
  const blocking = detach(() => setInterval(blockFor, 1, 60));
  t.teardown(() => clearInterval(blocking));
  t.is((await violationOf(fileDescriptors, () => fs.openSync(file), { grace: 100 })).kind, 'incomplete');
});
