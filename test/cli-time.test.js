import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { folderWith, jsonLines, projectWith } from './helpers/files.js';
import { rml } from './helpers/processes.js';

const locks = (duration) => `lock(x) matches {event: 'lock', x: x}; unlock(x) matches {event: 'unlock', x: x};
Main = {let x; lock(x) (unlock(x) within ${duration} | Main)}?;`;
const cwd = folderWith({ 'locks.rml': locks('2s'), 'fast.rml': locks('300ms') });
const held = (from, to, x = 1) => [
  { event: 'lock', x, at: from },
  { event: 'unlock', x, at: to },
];
const check = (input, ...flags) =>
  rml(['check', 'locks.rml', '-', ...flags], { cwd, input: typeof input === 'string' ? input : jsonLines(input) });

const TIMES = [
  [[], '2030-01-31T12:00:00Z', '2030-01-31T13:00:02+01:00', '2030-01-31 12:00:02,000001'],
  [['--time-unit', 's'], 1766203806.123, 1766203808.123, '1766203808.124'],
  [['--time-unit', 'ms'], 0, 2000, 2001],
  [['--time-unit', 'us'], 1766203806123456, 1766203808123456, 1766203808123457],
];

for (const [flags, start, inTime, late] of TIMES) {
  test(`check reads times such as ${start}, exactly`, async (t) => {
    t.is((await check(held(start, inTime), '--time', 'at', ...flags)).code, 0);
    t.regex(
      (await check(held(start, late), '--time', 'at', ...flags)).stdout,
      /^stdin:2 missed a deadline of 2s \(locks\.rml:2\)/,
    );
  });
}

test('a large integer may be the time, or stand where nothing reads it, and is an error elsewhere', async (t) => {
  const trace = (end, x = 1) =>
    `{"event":"lock","x":${x},"t":{"ns":1766203806123456789}}\n{"event":"unlock","x":1,"t":{"ns":${end}}}`;
  const flags = ['--time', 't.ns', '--time-unit', 'ns'];
  t.is((await check(trace('1766203808123456789'), ...flags)).code, 0);
  t.regex((await check(trace('1766203808123457789'), ...flags)).stdout, /missed a deadline[\s\S]*1766203806123456789/);
  t.regex(
    (await check(trace(1, '9007199254740993'), ...flags)).stderr,
    /stdin:1: the number 9007199254740993 is too large/,
  );
  t.regex(
    (await check(trace(1), ...flags, '--key', 't.ns')).stderr,
    /stdin:1: the number 1766203806123456789 is too large/,
  );
});

test('a timed specification without usable times is refused, with the line and the remedy', async (t) => {
  const refusals = [
    [held(0, 1), [], /stdin:1: locks\.rml has deadlines, so each event needs a time\. Name the field with --time/],
    [held(0, 1), ['--time', 'at'], /stdin:1: 'at' is a number, so it needs --time-unit/],
    [held('2030-01-31', undefined), ['--time', 'at'], /stdin:2: .* no field 'at'/],
    [held('2030-01-31', '2030-02-30'), ['--time', 'at'], /stdin:2: 'at' is '2030-02-30', which is neither/],
    [held('1/2/2030', null), ['--time', 'at'], /stdin:1: 'at' is '1\/2\/2030', which is neither/],
  ];
  for (const [trace, flags, message] of refusals) {
    const { code, stderr } = await check(trace, ...flags);
    t.deepEqual([code, message.test(stderr)], [2, true], stderr);
  }
});

test('time passes by any line, for every key, in a trace that may be sorted by key', async (t) => {
  const flags = ['--time', 'at', '--time-unit', 's', '--json', '--keep-going'];
  const kinds = async (...args) =>
    JSON.parse((await check(...args, ...flags)).stdout).violations.map(({ kind }) => kind);
  const [lock] = held(0);
  t.deepEqual(await kinds([lock, { at: 1 }]), ['incomplete']);
  t.deepEqual(await kinds([lock, { at: 3 }, ...held(0, 4).slice(1)]), ['late']);
  t.deepEqual(await kinds([lock, { event: 'other', at: 3 }], '--skip-unknown'), ['late']);
  t.deepEqual(await kinds([...held(100, 101, 'a'), ...held(0, 1, 'b'), ...held(1, 9, 'c')], '--key', 'x'), ['late']);
  t.deepEqual(await kinds([lock, ...held(100, 101, 'a')], '--key', 'x'), ['late']);
});

test('the page shows the times, and the deadline that was missed', async (t) => {
  const file = path.join(folderWith(), 'page.html');
  await check([...held(10, 10.5, 'a'), ...held(11, 14, 'b')], '--time', 'at', '--time-unit', 's', '--html', file);
  t.regex(fs.readFileSync(file, 'utf8'), /missed a deadline of 2s[\s\S]*, due at 3\.000 s[\s\S]*<td>0\.500 s<\/td>/);
});

const PROGRAM = `import http from 'node:http';
import { emit } from 'rml-monitor/instrument';
const server = http.createServer((req, res) => {
  emit({ event: 'lock', x: req.url });
  if (req.url === '/kept') emit({ event: 'unlock', x: req.url });
  res.end();
}).listen(0, '127.0.0.1', () => {
  for (const path of ['/kept', '/lost']) http.get({ host: '127.0.0.1', port: server.address().port, path, agent: false }, (res) => res.resume());
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), 2500);
});`;

for (const scope of ['process', 'request']) {
  test(`run reports a deadline that passes in a silent ${scope}, once, and so does its recording`, async (t) => {
    const options = { cwd: projectWith({ 'app.js': PROGRAM, 'locks.rml': locks('1200ms') }) };
    const flags = ['--spec', 'locks.rml', '--scope', scope, '--record', 'run.jsonl', '--json'];
    const { findings } = JSON.parse((await rml(['run', ...flags, '--', 'node', 'app.js'], options)).stdout);
    t.like(findings, [{ kind: 'late', cause: 'missed a deadline of 1200ms', count: 1, requests: ['GET /lost'] }]);
    t.deepEqual([findings.length, /app\.js:4/.test(findings[0].at)], [1, true]);
    t.regex(
      (await rml(['check', 'locks.rml', 'run.jsonl'], options)).stdout,
      /missed a deadline of 1200ms[\s\S]*\/lost/,
    );
  });
}

test('a recording of version 3 is read whole, each process by its own time', async (t) => {
  const input = fs.readFileSync(new URL('fixtures/recording-v3.jsonl', import.meta.url));
  const { violations, events } = JSON.parse(
    (await rml(['check', 'fast.rml', '-', '--json', '--keep-going'], { cwd, input })).stdout,
  );
  t.deepEqual(
    [events, violations.map(({ kind, expected }) => `${kind} ${expected[0].pattern}`)],
    [4, ['late unlock(2)', 'incomplete unlock(3)']],
  );
});
