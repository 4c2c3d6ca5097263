// Correct traces of protocols within protocols, and of obligations that a condition tells apart. `live` things stay open.
import { randomBelow } from './workloads.js';

const event = (op, k, v) => ({ op, k, v });
const TYPES = `start(k) matches {op: 'start', k: k}; stop(k) matches {op: 'stop', k: k};
put(k, v) matches {op: 'put', k: k, v: v}; take(k, v) matches {op: 'take', k: k, v: v}; use(v) matches {op: 'use', v: v};`;

/** `round()` gives the events that replace one thing by another. */
function workload(equations, begin) {
  const trace = (live) => {
    const { fill, round } = begin(live, randomBelow());
    return {
      fill: () => fill,
      *steady(count) {
        for (let made = 0; made < count; ) {
          const events = round();
          made += events.length;
          yield* events;
        }
      },
    };
  };
  return { spec: TYPES + equations, trace };
}

/** Keys with `width` values each. Now and then a whole key is replaced. */
const groups =
  (width, { inOrder, used } = {}) =>
  (live, random) => {
    let next = 0;
    const fill = [];
    const make = (events) => {
      const [key, values] = [next++, Array.from({ length: width }, () => next++)];
      events.push(event('start', key), ...values.map((value) => event('put', key, value)));
      return { key, values };
    };
    const all = Array.from({ length: Math.ceil(live / (width + 1)) }, () => make(fill));
    const round = () => {
      const place = random(all.length);
      const { key, values } = all[place];
      if (random(10 * width) === 0) {
        const events = [...values.map((value) => event('take', key, value)), event('stop', key)];
        all[place] = make(events);
        return events;
      }
      const [value] = values.splice(inOrder ? 0 : random(width), 1);
      values.push(next);
      return [...(used ? [event('use', key, value)] : []), event('take', key, value), event('put', key, next++)];
    };
    return { fill, round };
  };

/** `parentOf(i, random)` gives the form. Each round gives some node a child, which then ends. */
const tree = (parentOf) => (live, random) => {
  const fill = Array.from({ length: live }, (_, i) => event('put', parentOf(i + 1, random), i + 1));
  let next = live;
  return { fill, round: () => [event('put', random(live + 1), ++next), event('stop', next)] };
};

/** `reply(id)` gives the event that ends the obligation. */
const single = (reply) => (live, random) => {
  const held = Array.from({ length: live }, (_, i) => 2 * i);
  let next = 2 * live;
  const round = () => {
    const place = random(live);
    const events = [reply(held[place]), event('start', next)];
    held[place] = next;
    next += 2;
    return events;
  };
  return { fill: held.map((id) => event('start', id)), round };
};

const PARENTS = 'Main = {let k; start(k) (Inner<k> stop(k) | Main)}?;';
const STREAMS = `${PARENTS} Inner<k> = {let v; put(k, v) (use(v)* take(k, v) | Inner<k>)}?;`;
const TREE = 'Main = Children<0>; Children<p> = {let id; put(p, id) (Children<id> stop(id) | Children<p>)}?;';
const ANSWERED = 'Main = {let sent; start(sent) (answers(sent) | Main)}?;';

export const nestedWorkloads = {
  'parents with 5 children': workload(STREAMS, groups(5, { used: true })),
  'parents with 30 children': workload(STREAMS, groups(30, { used: true })),
  'a queue for each key': workload(
    `${PARENTS} Inner<k> = {let v; put(k, v) ((take(k, _) | Inner<k>) /\\ (take(k, _) >> take(k, v) all))}?;`,
    groups(8, { inOrder: true }),
  ),
  'a set for each key': workload(
    `edge(k, v) matches put(k, v) | take(k, v);
    ${PARENTS} Inner<k> = {let v; put(k, v) ((Inner<k> | take(k, v)) /\\ (edge(k, v) >> take(k, v) all))}?;`,
    groups(8),
  ),
  'a filter for each key': workload(
    `about(k) matches put(k, _) | take(k, _) | stop(k);
    Main = {let k; start(k) ((about(k) >> Items stop(k) all) /\\ Main) \\/ any Main}?;
    Items = {let v; put(_, v) (take(_, v) | Items)}?;`,
    groups(8),
  ),
  'a tree two levels deep': workload(
    TREE,
    tree((i) => (i % 6 === 1 ? 0 : i - ((i - 1) % 6))),
  ),
  'a binary tree': workload(
    TREE,
    tree((i) => i >> 1),
  ),
  'a random tree': workload(
    TREE,
    tree((i, random) => random(i)),
  ),
  'a chain with twigs': workload(
    TREE,
    tree((i) => Math.max(i - 1 - ((i + 5) % 7), 0)),
  ),
  '`id == sent`': workload(
    `answers(sent) matches stop(id) with id == sent; ${ANSWERED}`,
    single((id) => event('stop', id)),
  ),
  '`id - sent == 1`': workload(
    `answers(sent) matches stop(id) with id - sent == 1; ${ANSWERED}`,
    single((id) => event('stop', id + 1)),
  ),
  '`id != sent`': workload(
    `edge(id) matches start(id) | stop(id); other(sent) matches edge(id) with id != sent;
    Main = {let sent; start(sent) (other(sent)* stop(sent) all /\\ (stop(sent) | Main))}?;`,
    single((id) => event('stop', id)),
  ),
};
