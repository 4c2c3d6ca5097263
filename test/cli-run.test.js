import fs from 'node:fs';
import test from 'ava';
import { projectWith } from './helpers/files.js';
import { node, RML, rml, run, start } from './helpers/processes.js';
import { clientOf } from './helpers/servers.js';

const cwd = projectWith({
  'package.json': JSON.stringify({ type: 'module', scripts: { test: 'node leak.cjs', clean: 'node clean.js' } }),
  'clean.js':
    "import { openSync, closeSync } from 'node:fs'; const fd = openSync('package.json'); process.on('exit', () => closeSync(fd)); console.log(process.argv.slice(2).join()); process.exitCode = Number(process.env.CODE ?? 0);",
  'leak.cjs': "const { openSync } = require('node:fs');\nopenSync(__filename);",
  'parent.js':
    "import { spawnSync } from 'node:child_process'; for (const file of process.argv.slice(2)) spawnSync(process.execPath, ['../' + file], { cwd: 'elsewhere' });",
  'elsewhere/package.json': '{}',
  'worker.js': "import { Worker } from 'node:worker_threads'; new Worker('./leak.cjs');",
  'once.rml': "open matches {event: 'func_post', name: 'fs.open', args: ['package.json', ...]}; Main = open;",
  'server.js': `import http from 'node:http';
    const server = http.createServer((req, res) => { res.end(); if (req.url === '/twice') res.on('error', () => {}).end('again'); });
    server.listen(0, '127.0.0.1', () => console.log('port', server.address().port));
    if (process.env.GRACEFUL) process.on('SIGTERM', () => { console.log('bye'); process.exit(7); });`,
});
const monitored = (flags, command, env) => rml(['run', ...flags.split(' '), '--', ...command], { cwd, env });
const FILES = '--spec fileDescriptors';

test.serial('output, arguments and the exit code pass through', async (t) => {
  t.like(await monitored(FILES, ['node', 'clean.js', '--json', 'a b']), {
    code: 0,
    stdout: '--json,a b\n',
    stderr: '',
  });
  t.like(await monitored(FILES, ['node', 'clean.js'], { CODE: '3' }), { code: 3 });
  t.like(await monitored(FILES, ['no-such-program']), {
    code: 2,
    stderr: 'rml: cannot run no-such-program: no such file or directory\n',
  });
});

test.serial('loaders, preloads and the order of ticks are as they were', async (t) => {
  const folder = projectWith({
    'package.json': '{}',
    'hook.cjs': `require.extensions['.own'] = (module) => module._compile('console.log("own", require.main === module)', module.filename);
      globalThis.preloads = (globalThis.preloads ?? 0) + 1;`,
    'main.own': 'not JavaScript',
    'order.js': `Promise.resolve().then(() => console.log('promise')); process.nextTick(() => console.log('tick'));
      require('fs').promises.open(__filename).then((file) => file.close()).then(() => console.log(process.getActiveResourcesInfo()));
      console.log(globalThis.preloads, process.execArgv, Error.stackTraceLimit, Object.keys(globalThis), process.eventNames(), Object.keys(process));`,
  });
  for (const [args, env] of [[['-r', './hook.cjs', 'main.own']], [['order.js'], { NODE_OPTIONS: '-r ./hook.cjs' }]]) {
    const { all } = await node(args, { cwd: folder, env });
    const result = await rml(['run', 'node', ...args], { cwd: folder, env });
    t.like(result, { code: 0, stdout: all });
  }
});

test.serial('a leak exits 1 and names its line, in a child, a worker or under npm', async (t) => {
  for (const command of [
    ['node', 'leak.cjs'],
    ['node', 'parent.js', 'clean.js', 'leak.cjs'],
    ['node', 'worker.js'],
    ['npm', 'test'],
  ]) {
    const { code, stderr } = await monitored(FILES, command);
    t.is(code, 1);
    t.regex(stderr, /^Process [\d.]+ ended with a file still open.*\n.*\n.*\n +at .*leak\.cjs:2\n.*--ignore.*\n$/);
  }
  t.like(await monitored(FILES, ['npm', 'run', 'clean']), { code: 0 });
  t.like(await monitored(`${FILES} --ignore leak.cjs`, ['node', 'leak.cjs']), { code: 0 });
});

test.serial('a recording replays to the same verdict, with a monitor for each process', async (t) => {
  const runs = [
    ['fileDescriptors', ['clean.js', 'leak.cjs', 'clean.js'], 1],
    ['fileDescriptors', ['clean.js', 'clean.js'], 0],
    ['once.rml', ['clean.js', 'clean.js'], 0],
    ['once.rml', ['leak.cjs'], 1],
  ];
  for (const [spec, children, code] of runs) {
    t.like(
      await monitored(`--spec ${spec} --spec httpResponse --record trace.jsonl`, ['node', 'parent.js', ...children]),
      { code },
    );
    t.like(await rml(['check', spec, 'trace.jsonl'], { cwd }), { code });
  }
});

test.serial('calls that the specifications pass over count as seen, and are in a recording that is kept', async (t) => {
  const program = ['node', '-e', "for (let i = 0; i < 3; i++) fs.readFileSync('package.json')"];
  t.like(await monitored(FILES, program), { code: 0, all: '' });
  t.like(await monitored(`${FILES} --record trace.jsonl`, program), { code: 0, all: '' });
  t.is(fs.readFileSync(`${cwd}/trace.jsonl`, 'utf8').match(/"args":\["package.json"\]/g).length, 3);
});

test.serial('a trace recorded by the first release is read', async (t) => {
  const input = fs.readFileSync(new URL('fixtures/recording-v1.jsonl', import.meta.url));
  const { violations } = JSON.parse(
    (await rml(['check', 'fileDescriptors', '-', '--json', '--keep-going'], { input })).stdout,
  );
  t.like(violations, [{ key: '102', expected: [{ pattern: 'close(17)', since: { event: { at: 'leak.cjs:2' } } }] }]);
  t.is(violations.length, 1);
});

test.serial('signals pass through, and a killed server still gets its verdict', async (t) => {
  const stopped = async (path, env) => {
    const server = start(process.execPath, [RML, 'run', '--spec', 'httpResponse', 'node', 'server.js'], { cwd, env });
    const { request } = clientOf(Number((await server.line(/port (\d+)/))[1]));
    await request(path);
    // The client has its answer before the handler is done.
    await request('/');
    return server.stop('SIGTERM');
  };
  t.like(await stopped('/'), { signal: 'SIGTERM', stderr: '' });
  t.like(await stopped('/', { GRACEFUL: '1' }), { code: 7 });
  const { code, stderr } = await stopped('/twice');
  t.is(code, 1);
  t.regex(stderr, /ended a response twice[\s\S]*server\.js:2/);
});

test.serial('a specification that saw nothing says so', async (t) => {
  t.like(await monitored('--spec pgClients', ['node', 'clean.js']), {
    code: 0,
    stderr: 'rml: pg-clients.rml saw no event, so it checked nothing\n',
  });
});

test.serial('a command that takes one specification says that `recommended` is a list', async (t) => {
  const { code, stderr } = await rml(['check', 'recommended', '-'], { cwd });
  t.deepEqual([code, /is a list, .*: fileDescriptors, /.test(stderr)], [2, true]);
});

test.serial('the register module works by itself', async (t) => {
  const registered = (file, env) => node(['--import', 'rml-monitor/register', file], { cwd, env });
  t.like(await registered('clean.js', { RML_SPEC: 'fileDescriptors' }), { code: 0, stderr: '' });
  const { code, stderr } = await registered('leak.cjs', { RML_SPEC: 'fileDescriptors' });
  t.deepEqual([code, /^The process ended with a file still open/.test(stderr)], [1, true]);
  t.regex(stderr, /at .*leak\.cjs:\d+.*list it in RML_IGNORE/s);
  t.regex((await registered('clean.js')).stderr, /nothing is monitored\. Set RML_SPEC/);
  t.like(
    await run('npm', ['run', 'clean'], {
      cwd,
      env: { RML_SPEC: 'fileDescriptors', NODE_OPTIONS: '--import rml-monitor/register' },
    }),
    { code: 0 },
  );
});
