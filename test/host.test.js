// Generated handlers run bare and monitored, on real servers, and what their clients get is compared.
import { createHash } from 'node:crypto';
import net from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import { createClient } from 'redis';
import { compile } from 'rml-monitor';
import { rmlMiddleware as forExpress } from 'rml-monitor/express';
import { rmlPlugin } from 'rml-monitor/fastify';
import { rmlMiddleware as forHono } from 'rml-monitor/hono';
import { rmlHandler } from 'rml-monitor/http';
import { rmlMiddleware as forKoa } from 'rml-monitor/koa';
import { redisStore } from 'rml-monitor/redis';
import { httpResponse, recommended } from 'rml-monitor/specs';
import { appFor, programs, RULES } from './helpers/handlers.js';
import { testsNeeding } from './helpers/needing.js';
import { deferred, inParallel, listen, OVER_PLAIN_HTTP1 } from './helpers/servers.js';
import { redisServer, startRedis } from './helpers/services.js';

const SAMPLE = { seed: Number(process.env.PROPERTY_SEED ?? 20), numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };
const SET_UPS = {
  log: { onViolation: 'log' },
  throw: { onViolation: 'throw' },
  'log, Redis': { onViolation: 'log', onFailure: 'allow' },
  'throw, Redis': { onViolation: 'throw', onFailure: 'refuse' },
};
const spec = compile(RULES);
const warnings = [];
let redis;
let client;
let lastVisit = 0;

test.before(async () => {
  process.on('warning', ({ message }) => warnings.push(message));
  redis = redisServer && (await startRedis());
  client = redis && (await createClient({ socket: { host: '127.0.0.1', port: redis.port } }).connect());
});
test.after.always(async () => {
  await client?.close();
  await redis?.stop();
});

/** A plain server's guard is made around its handler, which is not there yet. */
function forPlain(rules, options) {
  let handler;
  const guard = rmlHandler(rules, (req, res) => handler(req, res), options);
  const around = (inner) => {
    handler = inner;
    return guard;
  };
  return Object.assign(guard, { around });
}
const MIDDLEWARE = { Express: forExpress, Koa: forKoa, Fastify: rmlPlugin, Hono: forHono, node: forPlain };

function guardsFor(framework, { onViolation, onFailure }) {
  const middleware = MIDDLEWARE[/\w+/.exec(framework)[0]];
  const options = { onViolation, status: 409, grace: 100, stacks: false, logger: { error() {}, warn() {} } };
  const keyed = onFailure && {
    scope: (request) => (request.env?.incoming ?? request).headers.visit,
    store: redisStore(client, { onFailure, timeout: 20_000 }),
  };
  // Under 'throw', the others would turn more of the programs into errors, and leave fewer to compare.
  return [
    middleware(onViolation === 'log' ? recommended : httpResponse, options),
    middleware(spec, { ...options, ...keyed }),
  ];
}

/** Lets what has been started arrive. A busy machine can sleep through any time, so it also waits for round trips. */
async function pause() {
  await sleep(30);
  for (let trip = 0; trip < 8; trip++) await (client?.ping() ?? nextTurn());
}

/** Gives the function that runs a program there. `patience` is how long after the handler's end the client gives up. */
async function serverFor(t, framework, guards) {
  const visits = new Map();
  const visitOf = (req, res) => Object.assign(visits.get(req.headers.visit), { res });
  const { port } = await listen(t, appFor(framework, guards, visitOf));
  return async (program, patience) => {
    const id = String(++lastVisit);
    const socket = net.connect(port, '127.0.0.1').on('error', () => {});
    const key = `rml:${spec.fingerprint}:${createHash('sha256').update(id).digest('hex').slice(0, 32)}`;
    const visit = {
      ...program,
      seen: [],
      done: deferred(),
      async leave() {
        await pause();
        visit.hasLeft = true;
        socket.destroy();
        await pause();
      },
      // Redis then refuses every command on the key.
      breakStore: () => Promise.all([client?.set(key, 'not a hash'), pause()]),
    };
    visits.set(id, visit);
    let text = '';
    socket.setEncoding('latin1').on('data', (chunk) => {
      text += chunk;
    });
    socket.write(`GET / HTTP/1.1\r\nHost: here\r\nVisit: ${id}\r\nConnection: close\r\n\r\n`);
    const closed = new Promise((resolve) => socket.on('close', () => resolve(false)));
    const hangs = await Promise.race([closed, visit.done.then(() => sleep(patience, true, { ref: false }))]);
    socket.destroy();
    await visit.done;
    // Express's error page shows the stack, which the wrappers are part of.
    const got = text.replace(/^Date: .*\r\n/m, '').replace(/Content-Length: \d+(.*<pre>.*?)<br>.*/s, '$1');
    return { got, hangs, seen: visit.seen, hasLeft: visit.hasLeft };
  };
}

function isFrameworksError({ got, hangs, hasLeft }) {
  // Whatever the handler's own error is called, it too leads to the framework's answer.
  const isWhole =
    /^HTTP\/1\.1 (409|500|503) .*(\r\n\r\n(handled|Conflict|Service Unavailable|Internal Server Error)$|<pre>\w*Error)/s;
  return (isWhole.test(got) && !hangs) || (hasLeft && got === '');
}

for (const framework of OVER_PLAIN_HTTP1) {
  for (const [name, setUp] of Object.entries(SET_UPS)) {
    const declare = setUp.onFailure ? testsNeeding('redis-server', redisServer) : test.serial;
    declare(`${framework}, ${name}: a client gets what it would without the monitor`, async (t) => {
      const guards = guardsFor(framework, setUp);
      const [bare, monitored] = [await serverFor(t, framework, []), await serverFor(t, framework, guards)];
      const sample = fc.sample(programs, SAMPLE);
      const [differences, outcomes] = [[], new Set()];
      const differenceOf = async (program) => {
        const expected = await bare(program, 300);
        const actual = await monitored(program, expected.hangs ? 300 : 10_000);
        const mayFail = setUp.onViolation === 'throw' && program.steps.some((step) => /violate|202|store/.test(step));
        const isSame = isDeepStrictEqual(actual, expected);
        outcomes.add(isSame ? 'same' : 'error');
        return isSame || (mayFail && isFrameworksError(actual)) ? undefined : { program, expected, actual };
      };
      const doubtful = [];
      await inParallel(sample.length, 25, async (i) => (await differenceOf(sample[i])) && doubtful.push(sample[i]));
      // On a busy machine, a wait may be too short for what the steps before it have started. Alone, it is not.
      for (const program of doubtful) differences.push((await differenceOf(program)) ?? []);
      t.deepEqual(differences.flat().slice(0, 3), []);
      t.true(outcomes.has('same') && guards[1].stats().violations > 0);
      t.is(guards[1].stats().storeFailures > 0, setUp.onFailure !== undefined);
      t.deepEqual([warnings, guards.map((guard) => guard.stats().faults)], [[], [0, 0]]);
    });
  }
}
