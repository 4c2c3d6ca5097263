import { EventEmitter } from 'node:events';
import * as namespace from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import test from 'ava';
import { LimitError, SpecError, ViolationError } from 'rml-monitor';
import { detach, emit, instrument, instrumentResource, watch } from 'rml-monitor/instrument';
import { eventsOf, QUICK, violationOf } from './helpers/scopes.js';

const AB = "a matches {n: 'a'}; b matches {n: 'b'}; Main = (a b)*;";

class Counter {
  static #made = 0;
  #count = 0;
  constructor() {
    Counter.#made++;
  }
  static get made() {
    // biome-ignore lint/complexity/noThisInStatic: the receiver is what is under test
    return this.#made;
  }
  add(step) {
    this.#count += step;
    return this.#count;
  }
}

test('sync, callback and promise methods give their outcome as func_post', async (t) => {
  const api = {
    sync: (x) => x + 1,
    callback: (x, done) => void setImmediate(done, null, x + 1),
    promise: async (x) => x + 1,
  };
  instrument(api, Object.keys(api), { prefix: 'api' });
  for (const name of Object.keys(api)) {
    const events = await eventsOf(async () =>
      t.is(await (name === 'callback' ? promisify(api[name]) : api[name])(1), 2),
    );
    t.like(events, [
      { event: 'func_pre', name: `api.${name}`, api: name, args: [1] },
      { event: 'func_post', name: `api.${name}`, api: name, args: [1], res: 2, id: events[0].id },
    ]);
  }
});

test('a failure reaches the caller as the same error, and the event has no result', async (t) => {
  const error = Object.assign(new RangeError('no'), { code: 'E_NO' });
  const api = {
    sync() {
      throw error;
    },
    callback: (done) => done(error),
    promise: () => Promise.reject(error),
  };
  instrument(api, Object.keys(api));
  for (const work of [async () => api.sync(), promisify(api.callback), api.promise]) {
    const [, post] = await eventsOf(() => t.throwsAsync(work, { is: error }));
    t.deepEqual([post.error, 'res' in post], [{ name: 'RangeError', message: 'no', code: 'E_NO' }, false]);
  }
});

test('classes, prototypes and instances keep their private fields, and get stable identities', async (t) => {
  for (const pick of [() => Counter, () => Counter.prototype, (counter) => counter]) {
    const counter = new Counter();
    const undo = instrument(pick(counter), ['add']);
    const events = await eventsOf(() => t.deepEqual([counter.add(2), counter.add(3)], [2, 5]), "{name: 'add'}");
    t.deepEqual(new Set(events.map(({ targetId }) => typeof targetId + targetId)).size, 1);
    t.deepEqual(Object.keys(counter), []);
    undo();
    t.false(Object.hasOwn(counter, 'add'));
  }
});

test('a wrapped constructor can be called with new, extended and asked for its statics', async (t) => {
  const module = { Counter };
  instrument(module, ['Counter']);
  class Doubler extends module.Counter {}
  const [, post] = await eventsOf(() => {
    t.true(new Doubler() instanceof Doubler);
    t.is(new module.Counter().add(1), 1);
  }, "{name: 'Counter'}");
  t.is(typeof post.resultId, 'number');
  t.deepEqual(
    [module.Counter.name, module.Counter.made, new Counter() instanceof module.Counter],
    ['Counter', Counter.made - 1, true],
  );
});

test('callbacks keep their timing, receiver, length and result', async (t) => {
  const order = [];
  const api = { run: (done) => order.push(done.length, done.call('receiver', null), 'returned') };
  instrument(api, ['run']);
  await eventsOf(() =>
    api.run(function (_error, _result) {
      return this;
    }),
  );
  t.deepEqual(order, [2, 'receiver', 'returned']);
});

test('functions that are not callbacks stay the same functions', async (t) => {
  const [emitter, jobs, job] = [new EventEmitter(), [], () => {}];
  instrument(emitter, ['on', 'off']);
  instrument(jobs, ['push'], { api: 'sync' });
  await eventsOf(() => [emitter.on('x', job).off('x', job), jobs.push(job)]);
  t.deepEqual([emitter.listenerCount('x'), jobs[0]], [0, job]);
});

test('thenables are not started, and promises keep their extras', async (t) => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder is such a thenable
  const builder = { then: () => t.fail() };
  class Special extends Promise {}
  const special = Special.resolve(1);
  const api = {
    builder: () => builder,
    special: () => special,
    cancellable: () => Object.assign(Promise.resolve(), { cancel: 7 }),
  };
  instrument(api, Object.keys(api));
  await eventsOf(() =>
    t.deepEqual([api.builder() === builder, api.special() === special, api.cancellable().cancel], [true, true, 7]),
  );
});

test('a custom promisified form is observed too', async (t) => {
  const api = { get: Object.assign((done) => done(null, 1), { [promisify.custom]: async () => 'custom' }) };
  instrument(api, ['get']);
  t.like((await eventsOf(() => promisify(api.get)()))[1], { name: 'get', res: 'custom' });
});

test('capturing runs no getter or trap, survives cycles, and leaves out bulk and live objects', async (t) => {
  const api = { take() {} };
  instrument(api, ['take']);
  const cyclic = JSON.parse('{"__proto__": 1}');
  cyclic.self = cyclic;
  const guarded = Object.defineProperty({ plain: 1n }, 'trap', { enumerable: true, get: () => t.fail() });
  const proxy = new Proxy({}, { ownKeys: () => t.fail(), get: () => t.fail(), getPrototypeOf: () => t.fail() });
  const live = Object.assign(new EventEmitter(), { headers: { cookie: 'secret' } });
  const [{ args, argIds }] = await eventsOf(() =>
    api.take(cyclic, guarded, proxy, Buffer.from('secret'), live, new Date(0), undefined, cyclic),
  );
  t.is(
    JSON.stringify(args.slice(0, 7)),
    '[{"__proto__":1,"self":"…"},{"plain":"1"},{"type":"Proxy"},{"type":"Buffer","length":6},{"type":"EventEmitter"},"1970-01-01T00:00:00.000Z",null]',
  );
  t.deepEqual([argIds[0] === argIds[7], argIds[0] === argIds[1], argIds[6]], [true, false, null]);
});

test('wrappers can be undone in any order, and wrapping twice tells of a call once', async (t) => {
  const original = () => 1;
  const api = { call: original };
  const undos = ['one', 'two', 'two'].map((prefix) => instrument(api, ['call'], { prefix }));
  const names = async () => (await eventsOf(api.call, "{event: 'func_pre'}")).map(({ name }) => name);
  t.deepEqual(await names(), ['two.call', 'one.call']);
  undos[0]();
  undos[1]();
  t.deepEqual(await names(), ['two.call']);
  undos[2]();
  t.is(api.call, original);
});

test('what cannot be wrapped is a clear error, and nothing is wrapped then', (t) => {
  const enqueue = () => {};
  const queue = { enqueue, size: 0 };
  t.throws(() => instrument(queue, ['enqueue', 'enqeue']), {
    message: /cannot wrap 'enqeue': there is no such method\. Did you mean 'enqueue'/,
  });
  t.is(queue.enqueue, enqueue);
  t.throws(() => instrument(queue, ['size']), { message: /not a function/ });
  t.throws(() => instrument(Object.freeze({ enqueue }), ['enqueue']), { message: /frozen/ });
  t.throws(() => instrument(namespace, ['join']), { message: /ES module/ });
  t.throws(() => instrument(queue, 'enqueue'), { message: /list of method names/ });
  t.throws(() => instrument(queue, ['enqueue'], { prefx: 'q' }), {
    message: /unknown option 'prefx'\. Did you mean 'prefix'/,
  });
});

test('watch gives the result, rejects on a violation, and keeps concurrent scopes apart', async (t) => {
  const pair = async (second) => {
    emit({ n: 'a' });
    await sleep(5);
    emit({ n: second });
    return 'done';
  };
  const [good, bad] = await Promise.allSettled([watch(AB, () => pair('b')), watch([AB], () => pair('a'))]);
  t.is(good.value, 'done');
  t.true(bad.reason instanceof ViolationError);
  t.like(bad.reason.violation, { kind: 'unexpected', index: 2, expected: [{ pattern: 'b' }] });
  t.deepEqual(bad.reason.violation.event, { n: 'a' });
  t.regex(bad.reason.message, /got {7}\{n: 'a'\}\n +at pair \(.*instrument\.test\.js:\d+\)/);
});

test('an error explains a leak, and a rejected event explains an error', async (t) => {
  const error = new Error('own');
  const failing = (n) => () => {
    emit({ n });
    throw error;
  };
  await t.throwsAsync(watch(AB, failing('a'), QUICK), { is: error });
  t.is((await t.throwsAsync(watch(AB, failing('b')), { instanceOf: ViolationError })).cause, error);
});

test('only declared shapes reach a monitor, unless it is strict', async (t) => {
  const work = () => ['a', 'other', 'b'].map((n) => emit({ n }));
  t.is(await violationOf(AB, work), undefined);
  t.like(await violationOf(AB, work, { strict: true }), { event: { n: 'other' } });
});

test('an outer scope hears what happens in an inner one, and nobody hears what is detached', async (t) => {
  t.truthy(await violationOf(AB, () => watch("a matches {n: 'a'}; Main = a;", () => emit({ n: 'a' }))));
  t.is(await violationOf(AB, () => detach(() => sleep(1).then(() => emit({ n: 'b' })))), undefined);
});

test('a scope waits for its pending calls, but not for ever', async (t) => {
  const api = { slow: () => sleep(120), never: () => new Promise(() => {}) };
  instrument(api, ['slow', 'never']);
  const after = (call) => () => {
    emit({ n: 'a' });
    call().then(() => emit({ n: 'b' }));
  };
  t.is(await violationOf(AB, after(api.slow), { grace: 0 }), undefined);
  t.like(await violationOf(AB, after(api.never), { deadline: 50 }), { kind: 'incomplete' });
});

test('a limit is neither a violation nor a pass, and bad arguments are refused', async (t) => {
  const spec = "a matches {n: 'a'}; b matches {n: 'b'}; Main = (a (b | Main))?;";
  await t.throwsAsync(
    watch(spec, () => Array.from({ length: 50 }, () => emit({ n: 'a' })), { maxObligations: 10 }),
    { instanceOf: LimitError },
  );
  await t.throwsAsync(
    watch('Main = x;', () => {}),
    { instanceOf: SpecError },
  );
  await t.throwsAsync(
    watch('spec.rml', () => {}),
    { message: /is a path\. Pass loadSpec/ },
  );
  await t.throwsAsync(
    watch([], () => {}),
    { message: /empty/ },
  );
  await t.throwsAsync(watch(AB, Promise.resolve()), { message: /must be the function/ });
  t.throws(() => emit('a'), { message: /must be an object/ });
});

test("a resource's events go to the scope that acquired it", async (t) => {
  const connection = { query() {} };
  const pool = { acquire: async () => connection, release() {} };
  instrumentResource({
    prefix: 'pool',
    acquire: { on: pool, methods: ['acquire'], resource: 'result' },
    use: { on: connection, methods: ['query'], resource: 'this' },
    release: { on: pool, methods: ['release'], resource: 0 },
  });
  const spec = `take(c) matches {event: 'func_post', name: 'pool.acquire', resource: c};
    use(c) matches {event: 'func_pre', name: 'pool.query', resource: c};
    give(c) matches {event: 'func_pre', name: 'pool.release', resource: c};
    Main = {let c; take(c) (use(c)* give(c) | Main)}?;`;
  const owner = violationOf(spec, () => pool.acquire().then(() => sleep(30)));
  const helper = violationOf(spec, () => sleep(5).then(() => [connection.query(), pool.release(connection)]));
  t.deepEqual(await Promise.all([owner, helper]), [undefined, undefined]);
  t.like(await violationOf(spec, async () => [pool.release(await pool.acquire()), connection.query()]), {
    event: { name: 'pool.query' },
  });
  t.like(await violationOf(spec, () => pool.release({})), { event: { name: 'pool.release' } });
  t.throws(
    () =>
      instrumentResource({
        acquire: { on: pool, methods: ['acquire'], resource: 'result' },
        release: { on: pool, methods: ['release'], resource: 'result' },
      }),
    { message: /'release\.resource' must be/ },
  );
});

test("a class's own call and apply are its prototype's, and a method that a Proxy makes up is refused", async (t) => {
  class Client {
    call() {}
  }
  instrument(Client, ['call']);
  t.is((await eventsOf(() => new Client().call())).length, 2);
  t.throws(() => instrument(new Proxy({}, { get: () => () => {} }), ['find']), { message: /a Proxy makes it up/ });
});

test('a promise that its method shares is returned as it is, and observed', async (t) => {
  const ready = Promise.resolve('cached');
  const queue = {
    ready: () => ready,
    add() {
      this.last = Promise.reject(new Error('handled here'));
      this.last.catch(() => {});
      return this.last;
    },
  };
  instrument(queue, ['ready', 'add']);
  const events = await eventsOf(
    () => t.deepEqual([queue.ready() === ready, queue.add() === queue.last], [true, true]),
    "{event: 'func_post'}",
  );
  t.like(events, [{ res: 'cached' }, { error: { message: 'handled here' } }]);
});

test('a last function that is never called holds no verdict up, unless its outcome is wanted', async (t) => {
  const auth = { check(_next) {} };
  instrument(auth, ['check']);
  t.is(
    await violationOf("c matches {event: 'func_pre'}; Main = c;", () => auth.check(() => {}), { deadline: 2 ** 30 }),
    undefined,
  );
});

test('an incomplete scope names the types that have never matched, which may be misspelt', async (t) => {
  const { message } = await violationOf(AB, () => [emit({ n: 'a' }), emit({ n: 'B' })]);
  t.regex(message, /note {6}never matched so far: b$/);
});

test('an object without a prototype can be wrapped', async (t) => {
  const api = Object.assign(Object.create(null), { ping: () => 'pong' });
  t.teardown(instrument(api, ['ping']));
  t.like(await eventsOf(() => api.ping()), [{ name: 'ping' }, { res: 'pong' }]);
});
