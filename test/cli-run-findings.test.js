// What `rml run` says of what it has found.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { projectWith } from './helpers/files.js';
import { RML, rml, start } from './helpers/processes.js';
import { clientOf } from './helpers/servers.js';

const OPEN = "require('fs').openSync(__filename);";
const running = (cwd, ...flags) => rml(['run', ...flags, '--', 'node', 'main.cjs'], { cwd });
const linesIn = ({ stdout }) => JSON.parse(stdout).findings.map(({ at, count }) => [at, count]);

test.serial('findings are grouped by line, and no line is left out', async (t) => {
  const cwd = projectWith({
    'main.cjs': [`for (let i = 0; i < 200; i++) ${OPEN}`, ...Array(70).fill(OPEN)].join('\n'),
  });
  const { code, stderr } = await running(cwd);
  t.is(code, 1);
  t.is(new Set(stderr.match(/at main\.cjs:\d+/g)).size, 71);
  t.regex(stderr, /count {5}200 times\n[\s\S]*\nrml: 270 violations in 71 places\n$/);
});

test.serial('the callers of one helper are all shown', async (t) => {
  const calls = Array(9).fill('open();');
  const { stderr } = await running(projectWith({ 'main.cjs': [`function open() { ${OPEN} }`, ...calls].join('\n') }));
  t.is(new Set(stderr.match(/from main\.cjs:\d+/g)).size, 9);
});

test.serial('one mistake is one finding', async (t) => {
  const cwd = projectWith({
    'main.cjs': `const server = require('http').createServer((req, res) => { res.on('error', () => {}).end('a');
        try { res.writeHead(500); } catch {} res.write('b'); res.end('c'); }).listen(0, '127.0.0.1', () =>
        fetch('http://127.0.0.1:' + server.address().port).then((res) => res.text()).then(() => process.exit()));`,
  });
  t.deepEqual(linesIn(await running(cwd, '--json')), [['main.cjs:2', 1]]);
});

test.serial('--json is all that is on standard output', async (t) => {
  const result = await running(projectWith({ 'main.cjs': `console.log('own');\n${OPEN}` }), '--json');
  t.like(result, { code: 1, stderr: 'own\n' });
  t.like(JSON.parse(result.stdout), {
    findings: [{ spec: 'file-descriptors.rml', kind: 'incomplete', cause: 'ended with a file still open' }],
    accepted: 0,
    notes: [],
    isComplete: true,
  });
});

test.serial('a baseline accepts known findings when their lines move, and no others', async (t) => {
  const cwd = projectWith({ 'main.cjs': OPEN });
  const withLines = (...lines) => {
    fs.writeFileSync(path.join(cwd, 'main.cjs'), lines.join('\r\n'));
    return running(cwd, '--baseline', 'known.json', '--json');
  };
  t.like(await withLines(OPEN), {
    code: 2,
    stderr: 'rml: there is no baseline known.json. Make one with --update-baseline\n',
  });
  t.like(await running(cwd, '--baseline', 'known.json', '--update-baseline'), {
    code: 0,
    stderr: 'rml: 1 known finding accepted by the baseline\n',
  });
  t.like(await withLines('function moved() {', `    ${OPEN}`, '}', 'moved(); moved();'), { code: 0 });
  t.deepEqual(linesIn(await withLines(OPEN, `void ${OPEN}`)), [['main.cjs:2', 1]]);
  t.like(await withLines(OPEN, OPEN), { code: 1 }, 'a copy of a known line is new');
  const mended = await withLines("require('fs').readFileSync(__filename);");
  t.is(mended.code, 0);
  t.regex(mended.stdout, /1 finding of the baseline did not occur/);
});

test.serial('a file that is no baseline is refused, and not written over', async (t) => {
  for (const content of ['{"name": "shop"}', '{"version": 1, "findings": [', '{"version": 2, "findings": []}']) {
    const cwd = projectWith({ 'main.cjs': OPEN, 'known.json': content });
    const { code, stderr } = await running(cwd, '--baseline', 'known.json', '--update-baseline');
    t.deepEqual([code, fs.readFileSync(path.join(cwd, 'known.json'), 'utf8')], [2, content]);
    t.regex(stderr, /^rml: .*known\.json.*\n$/);
  }
});

test.serial('a baseline of version 1 is read', async (t) => {
  const known = path.join(import.meta.dirname, 'fixtures/baseline-v1.json');
  t.like(await running(projectWith({ 'main.cjs': `\n\n${OPEN}` }), '--baseline', known), { code: 0 });
});

test.serial('a recording of version 2 is read, with a monitor for each of its scopes', async (t) => {
  const input = fs.readFileSync(new URL('fixtures/recording-v2.jsonl', import.meta.url));
  const { stdout } = await rml(['check', 'fileDescriptors', '-', '--json', '--keep-going'], { input });
  const { violations } = JSON.parse(stdout);
  t.like(violations, [{ expected: [{ since: { event: { rmlRequest: 'GET /leak' } } }] }]);
  t.is(violations.length, 1);
});

const SERVERS = {
  'node:http':
    "import http from 'node:http'; const server = http.createServer((req, res) => res.end(work(req.url))).listen(0, '127.0.0.1');",
  Express:
    "import express from 'express'; const server = express().use((req, res) => res.send(work(req.url))).listen(0, '127.0.0.1');",
  Fastify:
    "import fastify from 'fastify'; const app = fastify().get('/*', async (req) => work(req.url)); app.listen({ port: 0, host: '127.0.0.1' }); const { server } = app;",
};
for (const [name, serving] of Object.entries(SERVERS)) {
  test.serial(`${name}: under --scope request, a leak is reported while the server runs`, async (t) => {
    const cwd = projectWith({
      'server.js': `import fs from 'node:fs'; fs.openSync('package.json');
        function work(url) { const fd = fs.openSync('server.js'); if (url === '/') fs.closeSync(fd); return 'ok'; }
        ${serving} server.on('listening', () => console.log('port', server.address().port));`,
    });
    const server = start(process.execPath, [RML, 'run', '--scope', 'request', 'node', 'server.js'], { cwd });
    t.teardown(() => server.stop('SIGTERM'));
    const { request } = clientOf(Number((await server.line(/port (\d+)/))[1]));
    for (const url of ['/', '/leak?token=secret', '/', '/leak']) await request(url);
    for (let i = 0; i < 200 && !server.output.stderr; i++) await sleep(50);
    t.regex(server.output.stderr, /^GET \/leak ended with a file still open[\s\S]*at work \(server\.js:2\)/);
    const { code, stderr } = await server.stop('SIGTERM');
    t.is(code, 1);
    t.notRegex(stderr, /secret|package\.json/);
  });
}

test.serial('a run in which the chosen scope never occurs is not passed', async (t) => {
  for (const scope of ['request', 'test']) {
    const { code, stderr } = await running(projectWith({ 'main.cjs': OPEN }), '--scope', scope);
    t.is(code, 2);
    t.regex(stderr, new RegExp(`no ${scope}`));
  }
});
