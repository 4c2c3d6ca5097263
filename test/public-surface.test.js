// Programs are written against these names, so this list may grow and must not shrink.
import fs from 'node:fs';
import test from 'ava';
import { compile } from 'rml-monitor';
import { examples } from 'rml-monitor/analysis';
import { rmlMiddleware } from 'rml-monitor/express';
import { instrument, instrumentResource, watch } from 'rml-monitor/instrument';
import { redisStore } from 'rml-monitor/redis';
import { ROOT, rml } from './helpers/processes.js';

const EXPORTS = {
  '.': 'LimitError SnapshotError SpecError ViolationError compile loadSpec',
  './analysis': 'acceptedTraces examples lint',
  './express': 'rmlMiddleware',
  './fastify': 'rmlPlugin',
  './hono': 'rmlMiddleware',
  './http': 'rmlHandler',
  './instrument': 'detach emit instrument instrumentFs instrumentPg instrumentResource watch',
  './koa': 'rmlMiddleware',
  './redis': 'redisStore',
  './specs':
    'dbConnections dbTransactions fileDescriptors httpInTransaction httpResponse leftRunning nextAfterAnswer nextOnce pgClients pgTransactions poolInTransaction recommended repeatedQueries responseBodies temporaryFiles',
  './test': 'assertNoViolations expectViolation monitored',
};

const ALL = 'Main = all;';
const SCOPE = 'strict stacks ignore grace deadline maxObligations redact accept clock';
const OPTIONS = [
  [(options) => compile(ALL, options), 'filename imports'],
  [(options) => compile(ALL).monitor(options), 'recover maxObligations skipUnknown'],
  [(options) => examples(ALL, options), 'count'],
  [(options) => instrument({}, [], options), 'prefix api'],
  [instrumentResource, 'prefix acquire use release'],
  [(options) => watch(ALL, () => {}, options), SCOPE],
  [
    (options) => rmlMiddleware(ALL, options),
    `${SCOPE} onViolation status scope maxKeys idleTimeout store fields sample skip logger`,
  ],
  [(options) => redisStore({ eval() {} }, options), 'prefix timeout onFailure'],
];

const FLAGS = {
  check: '--time --time-unit --json --skip-unknown --key --keep-going --verbose --html',
  run: '--spec --skip --accept --record --ignore --redact --scope --json --baseline --update-baseline',
  lint: '--json',
  examples: '--count --out',
  serve: '--time --time-unit --port --host --allow-origin --protocol --boolean-verdicts',
};

const STATS =
  'requests skipped violations inconclusive limitsReached faults expired evicted forgottenUnfinished storeFailures active keys events neverMatched';

const manual = fs
  .readdirSync(`${ROOT}docs`)
  .map((name) => fs.readFileSync(`${ROOT}docs/${name}`, 'utf8'))
  .join('');

function expectNames(t, actual, expected) {
  t.is(actual.join(' '), expected);
  t.deepEqual(
    actual.filter((name) => !manual.includes(name)),
    [],
    'each is in the manual',
  );
}

test('exports', async (t) => {
  const { exports } = JSON.parse(fs.readFileSync(`${ROOT}package.json`));
  t.deepEqual(
    Object.keys(exports).sort(),
    [...Object.keys(EXPORTS), './register', './jest', './mocha', './vitest', './package.json'].sort(),
  );
  for (const [subpath, names] of Object.entries(EXPORTS))
    expectNames(t, Object.keys(await import(`rml-monitor${subpath.slice(1)}`)), names);
});

test('options', async (t) => {
  for (const [call, names] of OPTIONS) {
    const { message } = await t.throwsAsync(async () => call({ '?': true }));
    expectNames(t, /The options are (.*)\./.exec(message)[1].split(', '), names);
  }
});

test('flags', async (t) => {
  for (const [command, flags] of Object.entries(FLAGS))
    expectNames(t, (await rml([command, '--help'])).stdout.match(/(?<=^ {2})--[\w-]+/gm), flags);
});

test('statistics', (t) => expectNames(t, Object.keys(rmlMiddleware(ALL).stats()), STATS));
