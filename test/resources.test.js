import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import test from 'ava';
import { detach, instrument, instrumentResource, watch } from 'rml-monitor/instrument';
import { projectWith } from './helpers/files.js';
import { node } from './helpers/processes.js';
import { eventsOf, violationOf } from './helpers/scopes.js';

const specFor = (ends = "'release'") => `
  take(r) matches {event: 'func_post', name: 'take', resource: r};
  give(r) matches {event: 'func_pre', name: ${ends}, resource: r};
  Main = {let r; take(r) (give(r) | Main)}?;`;
const kindOf = async (work, spec = specFor()) => (await violationOf(spec, work))?.kind;

function described(take, acquire, release) {
  const api = { take, release() {} };
  instrumentResource({
    acquire: { on: api, methods: ['take'], resource: 'result', ...acquire },
    release: release ?? { on: api, methods: ['release'], resource: 0 },
  });
  return api;
}

test('a resource may be inside the result', async (t) => {
  const api = described(async () => ({ page: {} }), { resource: ({ result }) => result.page });
  t.is(await kindOf(async () => api.release((await api.take()).page)), undefined);
  t.is(await kindOf(() => api.take()), 'incomplete');
});

test('it may be released by calling the result, whichever way that arrives, from any context', async (t) => {
  const unlock = () => 'unlocked';
  const shared = Promise.resolve(unlock);
  for (const take of [() => unlock, async () => unlock, () => shared, (done) => done(null, unlock)]) {
    const api = described(take, {}, { call: 'result' });
    const taking = take.length > 0 ? promisify(api.take) : api.take;
    t.is(await kindOf(async () => t.is(detach(await taking()), 'unlocked')), undefined);
    t.is(await kindOf(taking), 'incomplete');
    t.is(await kindOf(async () => ((release) => [release(), release()])(await taking())), 'unexpected');
  }
});

test('or by a function in the result, even of an object that is lent again and again', async (t) => {
  class Connection {
    #calls = 0;
    done() {
      return ++this.#calls;
    }
  }
  const connection = new Connection();
  const pool = described(() => connection, {}, { call: 'done' });
  t.is(await kindOf(() => t.deepEqual([pool.take().done(), pool.take().done()], [1, 2])), undefined);
  t.deepEqual(Object.keys(connection), []);
  const semaphore = described(async () => [1, () => {}], {}, { call: 1 });
  t.is(await kindOf(async () => (await semaphore.take())[1]()), undefined);
  await t.throwsAsync(watch('Main = all;', described(() => ({}), {}, { call: 'free' }).take), {
    message: /no function 'free'/,
  });
});

test('or by an event, for which it gets no listener', async (t) => {
  const emitters = described(() => new EventEmitter(), {}, { event: ['close', 'error'] });
  t.is(
    await kindOf(() =>
      t.deepEqual(
        [emitters.take()].map((one) => one.emit('close')),
        [false],
      ),
    ),
    undefined,
  );
  t.is(await kindOf(() => t.throws(() => emitters.take().emit('error', new Error('still thrown')))), undefined);
  t.is(await kindOf(() => emitters.take().emit('other')), 'incomplete');
  const targets = described(() => new EventTarget(), {}, { event: 'close' });
  t.is(await kindOf(() => targets.take().dispatchEvent(new Event('close'))), undefined);
});

test('or be found released when it is looked at', async (t) => {
  const lock = { isFree: true };
  const api = described(() => Object.assign(lock, { isFree: false }), {}, { when: ({ isFree }) => isFree });
  const use = () => Object.assign(api.take(), { isFree: true });
  t.is(await kindOf(() => [use(), use()]), undefined);
  t.is(await kindOf(() => [use(), detach(api.take)]), undefined);
  t.is(await kindOf(api.take), 'incomplete');
});

test('an acquisition that fails owes nothing, and takes nothing from the holder', async (t) => {
  const api = described((_name, isFree) => (isFree ? 'OK' : 'BUSY'), {
    resource: 0,
    failed: ({ result }) => result !== 'OK',
  });
  const holder = kindOf(() => sleep(20, api.take('a', true)));
  const loser = kindOf(() => [api.take('a', false), api.release('a')]);
  t.deepEqual(await Promise.all([holder, loser]), [undefined, undefined]);
  t.like((await eventsOf(() => api.take('a', false)))[1], { failed: true, resource: undefined });
});

test('an expiry is an event, and is waited for if the specification speaks of it', async (t) => {
  const api = described(() => true, { resource: 0, expires: ({ args }) => args[1] });
  const orExpired = specFor("'release' | 'expire'");
  t.is(await kindOf(() => api.take('a', 200), orExpired), undefined);
  t.is(await kindOf(() => api.take('b', 60_000)), 'incomplete');
  t.is(await kindOf(() => sleep(40, api.release('c', api.take('c', 10))), orExpired), undefined);
});

test("a function of the user's that throws fails the watch, and not the call", async (t) => {
  const broken = () => {
    throw new RangeError('broken');
  };
  for (const acquire of [{ resource: broken }, { failed: broken }, { expires: broken }]) {
    const api = described(() => 'taken', acquire);
    await t.throwsAsync(
      watch('Main = all;', () => t.is(api.take(), 'taken')),
      { instanceOf: RangeError },
    );
  }
  t.throws(() => described(() => {}, {}, { event: 3 }), { message: /option 'event' must be/ });
  t.throws(() => described(() => {}, {}, { call: 'result', on: {} }), { message: /unknown option 'on'/ });
});

test('each of many readers releases its own hold', async (t) => {
  const api = described(() => {}, { resource: 0 });
  const reading = (i) => kindOf(() => sleep(i % 20, api.take('shared')).then(() => i === 7 || api.release('shared')));
  const kinds = await Promise.all(Array.from({ length: 2500 }, (_, i) => reading(i)));
  t.deepEqual([kinds[7], kinds.filter(Boolean).length], ['incomplete', 1]);
});

test('memory stays flat for what is never released, in a scope and outside one', async (t) => {
  const cwd = projectWith({
    'main.js': `import { instrumentResource, watch } from 'rml-monitor/instrument';
      const api = { take: (name) => name !== 'busy', make: () => ({}), release() {} };
      instrumentResource({
        acquire: [{ on: api, methods: ['take'], resource: 0 }, { on: api, methods: ['make'], resource: 'result' }],
        release: { on: api, methods: ['release'], resource: 0 },
      });
      let n = 0;
      const heapAfter = (count) => {
        for (let i = 0; i < count; i++) [api.take('busy'), api.take('same'), api.take('order ' + n++), api.make()];
        return gc() ?? process.memoryUsage().heapUsed;
      };
      const growth = () => console.log(Math.round((-heapAfter(40_000) + heapAfter(200_000)) / 1e6));
      growth();
      await watch("t matches {name: 'take'}; Main = t*;", growth, { stacks: false });`,
  });
  const { stdout } = await node(['--expose-gc', 'main.js'], { cwd });
  t.deepEqual(
    stdout
      .trim()
      .split('\n')
      .map((megabytes) => Number(megabytes) < 5),
    [true, true],
    stdout,
  );
});

test("a class's methods are those of its instances, not the helpers that it inherits from Node", async (t) => {
  class Bus extends EventEmitter {}
  class Rows extends Readable {}
  instrument(Bus, ['on', 'once']);
  instrument(Rows, ['destroy', 'from']);
  const events = await eventsOf(
    () => [new Bus().on('a', () => {}), new Rows().destroy(), Rows.from([])],
    "{event: 'func_pre'}",
  );
  t.deepEqual(
    events.map(({ name }) => name),
    ['on', 'destroy', 'from'],
  );
});
