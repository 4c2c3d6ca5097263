// A suite is checked as it is: from outside by `rml run`, or by one line in the runner's configuration.
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { projectWith } from './helpers/files.js';
import { node, rml } from './helpers/processes.js';
import { RUNNERS } from './helpers/runners.js';

const SUITE = `
import fs from 'node:fs';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
const open = () => fs.openSync('package.json');
const server = http.createServer((req, res) => res.end(String(req.url === '/leak' && open()))).listen(0, '127.0.0.1').unref();
const get = (path) => sleep(5).then(() => new Promise((done) => http.get({ port: server.address().port, host: '127.0.0.1', path, agent: false }, (res) => res.resume().on('end', done))));
let forHook, forLater;
afterEach(() => { if (forHook) fs.closeSync(forHook); forHook = undefined; });
test('tidy', async () => { const fd = open(); await sleep(5); fs.closeSync(fd); await get('/'); });
test('forgets', async () => { await sleep(5); fs.openSync('package.json'); });
test('leaves it to a hook', () => { forHook = open(); });
test('asks a leaking server', async () => { await get('/leak'); });
test('leaves it to a later test', () => { forLater = fs.openSync('case.test.js'); });
test('later', async () => { await sleep(1200); fs.closeSync(forLater); });`;

for (const [name, { header, args }] of Object.entries(RUNNERS)) {
  const findingsUnder = async (t, ...flags) => {
    const cwd = projectWith({ 'case.test.js': header + SUITE });
    const result = await rml(['run', '--json', ...flags, '--', process.execPath, ...args, 'case.test.js'], { cwd });
    const { findings, isComplete } = JSON.parse(result.stdout);
    t.deepEqual([result.code, isComplete], [1, true], result.all);
    t.notRegex(result.stderr, /\b[1-9] (tests? )?fail|fail [1-9]/);
    return findings.map(({ tests, requests, at }) => [...tests, ...requests, /:(\d+)/.exec(at)[1]].join()).sort();
  };
  const LEAKS = ['asks a leaking server,GET /leak,5', 'forgets,11'];

  test.serial(`${name}: rml run names the test and the request, and finds nothing in the runner`, async (t) => {
    t.deepEqual(await findingsUnder(t), LEAKS);
  });

  test.serial(`${name}: under --scope test, a test is excused by its hook but not by a later test`, async (t) => {
    t.deepEqual(await findingsUnder(t, '--scope', 'test'), [...LEAKS, 'leaves it to a later test,14']);
  });
}

const JEST = ['--setupFilesAfterEnv=rml-monitor/jest', '--json'];
const vitestWith = (options) => `export default { test: { setupFiles: ['rml-monitor/vitest'], ${options} } };`;
const failedInJestReport = ({ testResults }) =>
  testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status !== 'passed')
    .map(({ title, failureMessages }) => [title, failureMessages.join()]);

const SET_UPS = {
  Jest: { runner: 'Jest', flags: JEST, failedIn: failedInJestReport },
  Vitest: { runner: 'Vitest', flags: ['--reporter=json'], config: vitestWith(''), failedIn: failedInJestReport },
  'Vitest in threads, without isolation': {
    runner: 'Vitest',
    flags: ['--reporter=json', '--pool=threads', '--no-file-parallelism'],
    config: vitestWith('isolate: false'),
    failedIn: failedInJestReport,
  },
  Mocha: {
    runner: 'Mocha',
    // Mocha looks for it from where it is installed itself, and here the product is only linked.
    flags: [`--require=${fileURLToPath(import.meta.resolve('rml-monitor/mocha'))}`, '--reporter=json'],
    failedIn: ({ failures }) => failures.map(({ title, err }) => [title, err.message]),
  },
};

for (const [name, { runner, flags, config, failedIn }] of Object.entries(SET_UPS)) {
  const { header, args } = RUNNERS[runner];
  const failedAmong = async (suites, env) => {
    const files = Object.fromEntries(Object.entries(suites).map(([file, code]) => [file, header + code]));
    const cwd = projectWith({ ...files, ...(config && { 'vitest.config.js': config }) });
    const { stdout } = await node([...args, ...Object.keys(files), ...flags], { cwd, env });
    return Object.fromEntries(failedIn(JSON.parse(stdout)));
  };

  test.serial(`${name}: one line of set-up fails exactly the offending tests`, async (t) => {
    const failed = await failedAmong({
      'case.test.js': SUITE,
      'other.test.js': `import fs from 'node:fs';
        test('fails by itself', () => { fs.openSync('package.json'); throw new Error('its own'); });
        test('closes twice', () => { const fd = fs.openSync('package.json'); fs.closeSync(fd); try { fs.closeSync(fd); } catch {} });
        test('does nothing', () => {});`,
    });
    t.deepEqual(Object.keys(failed).sort(), [
      'asks a leaking server',
      'closes twice',
      'fails by itself',
      'forgets',
      'leaves it to a later test',
    ]);
    t.regex(failed.forgets, /ended with a file still open[\s\S]*at .*case\.test\.js:11/);
    t.regex(failed['fails by itself'], /its own/);
  });

  if (runner !== 'Mocha')
    test.serial(`${name}: of concurrent tests, only the offending one fails`, async (t) => {
      const code = `import fs from 'node:fs';
        for (const name of ['first', 'leaks', 'last'])
          test.concurrent(name, async () => {
            const fd = fs.openSync('package.json');
            await new Promise((resolve) => setTimeout(resolve, 30));
            if (name !== 'leaks') fs.closeSync(fd);
          });`;
      t.deepEqual(Object.keys(await failedAmong({ 'case.test.js': code }, { RML_SPEC: 'fileDescriptors' })), ['leaks']);
    });
}
