// Correct traces that keep a number of obligations open. `fill()` opens them, and each `steady(count)` goes on from there.
const call = (name, ...args) => ({ event: 'func_pre', name, args });
const result = (name, res) => ({ event: 'func_post', name, args: [], res });

/** Seeded, so that every run has the same trace. */
export function randomBelow() {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

export function traceOf(open, acquire, makeRound) {
  let round = 0;
  return {
    *fill() {
      for (let id = 0; id < open; id++) yield acquire(id);
    },
    *steady(count) {
      for (let made = 0; made < count; ) {
        const events = makeRound(round++);
        made += events.length;
        yield* events;
      }
    },
  };
}

/** Uses two resources, closes one of them and opens another in its place, at scattered positions. */
function turnover({ acquire, use, release }) {
  return (open) => {
    const held = Int32Array.from({ length: open }, (_, id) => id);
    const random = randomBelow();
    const anyPlace = () => random(open);
    return traceOf(open, acquire, (round) => {
      const place = anyPlace();
      const events = [use(held[anyPlace()]), use(held[place]), release(held[place]), acquire(open + round)];
      held[place] = open + round;
      return events;
    });
  };
}

const files = turnover({
  acquire: (fd) => result('fs.open', fd),
  use: (fd) => call('fs.read', fd, 64),
  release: (fd) => call('fs.close', fd),
});
const sessions = turnover({
  acquire: (id) => call('lock', `tenant-${id % 7}`, `resource-${id}`),
  use: (id) => call('touch', `tenant-${id % 7}`, `resource-${id}`),
  release: (id) => call('unlock', `tenant-${id % 7}`, `resource-${id}`),
});
const put = (value) => call('put', value);
const items = (makeRound) => (open) => traceOf(open, put, (round) => makeRound(round, open));

const FILES = `
opened(fd) matches {event: 'func_post', name: 'fs.open', res: fd};
used(fd) matches {event: 'func_pre', name: 'fs.read' | 'fs.write', args: [fd, ...]};
closed(fd) matches {event: 'func_pre', name: 'fs.close', args: [fd]};
edge(fd) matches opened(fd) | closed(fd);`;
const ITEMS = `
added(item) matches {event: 'func_pre', name: 'put', args: [item]};
removed(item) matches {event: 'func_post', name: 'take', res: item};
sized(n) matches {event: 'func_post', name: 'size', res: n};`;
const LOCKS = `
lock(t, r) matches {event: 'func_pre', name: 'lock', args: [t, r]};
touch(t, r) matches {event: 'func_pre', name: 'touch', args: [t, r]};
unlock(t, r) matches {event: 'func_pre', name: 'unlock', args: [t, r]};
relevant matches lock(_, _) | touch(_, _) | unlock(_, _);
other(t, r) not matches lock(_, r) | unlock(t, r);`;

export const workloads = {
  descriptors: {
    spec: `${FILES} Main = {let fd; opened(fd) (used(fd)* closed(fd) | Main)}?;`,
    trace: files,
  },
  exclusive: {
    spec: `${FILES} Main = {let fd; opened(fd) ((Main | used(fd)* closed(fd)) /\\ (edge(fd) >> closed(fd) all))}?;`,
    trace: files,
  },
  fifo: {
    spec: `${ITEMS} Main = {let item; added(item) ((removed(_) | Main) /\\ (removed(_) >> removed(item) all))}?;`,
    trace: items((round, open) => [result('take', round), call('put', open + round)]),
  },
  stack: {
    spec: `${ITEMS} Main = {let item; added(item) Main removed(item)}*;`,
    trace: items((round) => [call('put', round), result('take', round)]),
  },
  counter: {
    spec: `${ITEMS} Main = Holding<0>;
      Holding<n> = (sized(n) Holding<n> \\/ added(_) Holding<n + 1> \\/ removed(_) Holding<n - 1>)?;`,
    trace: items((round, open) => [
      call('put', round),
      result('size', open + 1),
      result('take', round),
      result('size', open),
    ]),
  },
  regular: {
    spec: `
      begin matches {event: 'func_pre', name: 'query', args: ['BEGIN']};
      work matches {event: 'func_pre', name: 'query', args: ['SELECT' | 'UPDATE']};
      finish matches {event: 'func_pre', name: 'query', args: ['COMMIT' | 'ROLLBACK']};
      Main = (begin work* finish)*;`,
    trace: () => traceOf(0, put, () => ['BEGIN', 'SELECT', 'UPDATE', 'COMMIT'].map((sql) => call('query', sql))),
  },
  // Two string keys, a negated type and a chain of intersections, under a filter and a closure.
  locks: {
    spec: `${LOCKS} Main = relevant >> Locks!;
      Locks = {let t, r; lock(t, r) (other(t, r)* unlock(t, r) all /\\ (Locks | touch(t, r)* unlock(t, r)))}?;`,
    trace: sessions,
  },
};
