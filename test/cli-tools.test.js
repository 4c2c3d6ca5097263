import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { chromium } from 'playwright-core';
import { WebSocket } from 'ws';
import { folderWith, jsonLines } from './helpers/files.js';
import { testsNeeding } from './helpers/needing.js';
import { findProgram, RML, rml, start } from './helpers/processes.js';
import { clientOf } from './helpers/servers.js';
import { until } from './helpers/services.js';

const TYPES = "a matches {n: 'a'}; b matches {n: 'b'};\n";
const cwd = folderWith({
  'sound.rml': `${TYPES}Main = (a b)*;`,
  'lossy.rml': `${TYPES}Main = a? (a b)?;`,
  'endless.rml': `${TYPES}Main = a Main;`,
  'timed.rml': `${TYPES}Main = (a b within 300ms)*;`,
  'broken.rml': 'Main = ;',
  'files.rml':
    "// <b>Files</b>\nopen(f) matches {call: 'open', file: f};\nclose(f) matches {call: 'close', file: f};\nMain = {let f; open(f) (close(f) | Main)}?;",
});

test.serial(
  'lint exits 1 with a position and a witness, 0 for notes, and 2 for a file that does not compile',
  async (t) => {
    const lossy = await rml(['lint', 'sound.rml', 'lossy.rml'], { cwd });
    t.is(lossy.code, 1);
    t.regex(
      lossy.stdout,
      /^sound\.rml: no problem \(searched every trace of up to \d+ sample events.*\nlossy\.rml:2:12: error: .*\[lost-trace\]\n[\s\S]*witness: a b\n +\{"n":"a"\}\n +\{"n":"b"\}\n/,
    );
    const notes = await rml(['lint', 'endless.rml', '--json'], { cwd });
    t.deepEqual(
      [notes.code, JSON.parse(notes.stdout)[0].findings.map(({ rule }) => rule)],
      [0, ['unused', 'never-ends']],
    );
    const broken = await rml(['lint', 'broken.rml', 'lossy.rml'], { cwd });
    t.deepEqual([broken.code, broken.stdout.includes('lost-trace')], [2, true]);
  },
);

test.serial('examples writes traces that check agrees with', async (t) => {
  const { stdout } = await rml(['examples', 'files.rml', '--count', '3', '--out', 'traces'], { cwd });
  t.regex(
    stdout,
    /^Accepted\n.*\n {2}open\(1\) close\(1\)\n.*\nRejected\n {2}close\(1\) +\/\/ the last event is unexpected/,
  );
  const names = fs.readdirSync(path.join(cwd, 'traces'));
  t.is(names.length, 6);
  for (const name of names)
    t.is((await rml(['check', 'files.rml', `traces/${name}`], { cwd })).code, name.startsWith('accepted') ? 0 : 1);
});

async function oracle(t, ...flags) {
  const server = start(
    process.execPath,
    [RML, 'serve', flags.includes('timed.rml') ? [] : 'sound.rml', '--port', '0', ...flags].flat(),
    { cwd },
  );
  t.teardown(() => server.stop());
  const port = Number((await server.line(/http:\/\/127\.0\.0\.1:(\d+)\//))[1]);
  const { request } = clientOf(port);
  const connect = async (options) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/`, options);
    await once(socket, 'open');
    const ask = async (text) => {
      socket.send(text);
      return String((await once(socket, 'message'))[0]);
    };
    return { socket, ask };
  };
  return {
    ...server,
    port,
    request,
    connect,
    post: (body, headers) => request('/', { method: 'POST', body, headers }),
  };
}

test.serial('serve keeps one state over HTTP and WebSocket, also after an error', async (t) => {
  const { post, connect, stop } = await oracle(t);
  const { ask } = await connect();
  t.deepEqual(JSON.parse((await post('{"n": "a"}')).text), {
    error: false,
    event: { n: 'a' },
    verdict: 'currently_false',
  });
  t.deepEqual(JSON.parse(await ask('{"n": "a"}')), { error: true, event: { n: 'a' }, verdict: 'false' });
  t.like(JSON.parse(await ask('{"n": "b"}, "error": false')), { error: true, verdict: undefined });
  t.deepEqual(JSON.parse(await ask('{"n": "b"}')), { error: false, event: { n: 'b' }, verdict: 'currently_true' });
  t.is((await stop('SIGTERM')).code, 0);
});

test.serial("with --protocol ros the reply is the event's own fields, a verdict, and what was expected", async (t) => {
  const { ask } = await (await oracle(t, '--protocol', 'ros')).connect();
  t.is(await ask('{"n": "a", "time": 1.0}'), '{"n": "a", "time": 1.0,"verdict":"currently_false","spec":"expected b"}');
  t.deepEqual(JSON.parse(await ask(' { } ')), { verdict: 'false', spec: 'expected b' });
  t.deepEqual(JSON.parse(await ask('{"n": "b"}')), { n: 'b', verdict: 'currently_true' });
});

test.serial('with --protocol ros every reply has a verdict, which may be a boolean and final', async (t) => {
  const { ask, post } = await oracle(t, '--protocol', 'ros').then(async (server) => ({
    ...server,
    ...(await server.connect()),
  }));
  for (const text of ['not JSON', '[]', '{"n": "a"'])
    t.like(JSON.parse(await ask(text)), { verdict: 'false', error: true }, text);
  t.like(JSON.parse((await post(`{"n": "${'x'.repeat(2 ** 20)}"}`)).text), { verdict: 'false' });
  t.regex(await ask('{"n": "a", "ns": 1766203806123456789}'), /1766203806123456789,"verdict":"currently_false"/);

  const booleans = await (await oracle(t, '--protocol', 'ros', '--boolean-verdicts')).connect();
  const verdicts = [];
  for (const text of ['{"n": "a"}', '?', '{"n": "a"}', '{"n": "b"}'])
    verdicts.push(JSON.parse(await booleans.ask(text)).verdict);
  t.deepEqual(verdicts, ['currently_false', false, false, false]);
  t.regex((await rml(['serve', 'sound.rml', '--boolean-verdicts'], { cwd })).stderr, /needs --protocol ros/);
});

test.serial('serve keeps time itself, or takes it from the events', async (t) => {
  const verdictOf = async (server, event) => JSON.parse((await server.post(JSON.stringify(event))).text).verdict;
  const own = await oracle(t, 'timed.rml');
  await verdictOf(own, { n: 'a' });
  await until(() => own.output.stderr.includes('missed a deadline of 300ms'));
  t.deepEqual([await verdictOf(own, { n: 'b' }), await verdictOf(own, { n: 'a' })], ['false', 'currently_false']);

  const told = await oracle(t, 'timed.rml', '--time', 'at', '--time-unit', 's');
  const verdicts = [];
  for (const event of [{ n: 'a', at: 1 }, { n: 'b', at: 1.3 }, { n: 'a' }, { n: 'a', at: 5 }, { at: 5.2 }, { at: 5.4 }])
    verdicts.push(await verdictOf(told, event));
  t.deepEqual(verdicts, [
    'currently_false',
    'currently_true',
    undefined,
    'currently_false',
    'currently_false',
    'false',
  ]);
});

test.serial('examples with time in them are checked without a flag', async (t) => {
  const { stdout } = await rml(['examples', 'timed.rml', '--count', '4', '--out', 'timed'], { cwd });
  t.regex(stdout, /a \[301 ms pass\] +\/\/ a deadline has passed/);
  for (const name of fs.readdirSync(path.join(cwd, 'timed')))
    t.is((await rml(['check', 'timed.rml', `timed/${name}`], { cwd })).code, name.startsWith('accepted') ? 0 : 1);
});

test.serial('serve refuses foreign origins, large messages and bad requests, and its state is untouched', async (t) => {
  const { post, request, connect, port } = await oracle(t, '--allow-origin', 'https://friend.example');
  const A = '{"n": "a"}';
  const huge = JSON.stringify({ n: 'a', padding: 'x'.repeat(2 ** 20) });
  for (const origin of ['https://evil.example', 'null', 'http://localhost:1', `http://evil.example:${port}`]) {
    t.is((await post(A, { origin, host: `evil.example:${port}` })).status, 403);
    await t.throwsAsync(connect({ origin }), { message: /403/ });
  }
  const statuses = await Promise.all([
    post(huge),
    post('[]'),
    post(`{"n": ${'['.repeat(5000)}${']'.repeat(5000)}}`),
    request('/'),
    request('/x', { method: 'POST', body: A }),
  ]);
  t.deepEqual(
    statuses.map(({ status }) => status),
    [413, 400, 400, 405, 404],
  );
  const { socket } = await connect({ origin: `http://127.0.0.1:${port}` });
  socket.send(huge);
  t.is((await once(socket, 'close'))[0], 1009);
  t.like(JSON.parse((await post(A, { origin: 'https://friend.example' })).text), { error: false });
  t.regex(
    (await rml(['serve', 'sound.rml', '--port', String(port)], { cwd })).stderr,
    /^rml: cannot listen on .*EADDRINUSE/,
  );
});

const browserPath = process.env.CHROMIUM ?? findProgram('chromium');

testsNeeding('Chromium', browserPath)(
  'the page shows lanes, the violation and the waiting place, and stays small and inert',
  async (t) => {
    const hostile = '</title><script>document.title = "x"</script><img src=x>"\'';
    const [open, close] = ['open', 'close'].map((call) => (file) => ({ call, file }));
    const churn = Array.from({ length: 50_000 }, (_, i) => [open(i), ...(i >= 3 ? [close(i - 3)] : [])]).flat();
    const browser = await chromium.launch({ executablePath: browserPath, args: ['--disable-background-networking'] });
    t.teardown(() => browser.close());

    for (const [events, lanes, owed] of [
      [[open(hostile), open('b'), close('b'), close('b')], 2, 1],
      [[open(hostile), ...churn, close('b')], 154, 4],
    ]) {
      const file = path.join(folderWith(), 'page.html');
      t.is((await rml(['check', 'files.rml', '-', '--html', file], { cwd, input: jsonLines(events) })).code, 1);
      t.true(fs.statSync(file).size < 300_000);
      const page = await browser.newPage();
      const fetched = [];
      await page.on('request', (request) => fetched.push(request.url())).goto(pathToFileURL(file).href);
      const count = (selector) => page.locator(selector).count();
      t.deepEqual(
        [await count('.lane'), await count('.lane.open'), await count('script, img, b'), fetched.length],
        [lanes, owed, 0, 1],
      );
      t.true((await page.locator('.lane.open').first().textContent()).includes('<script>'));
      t.deepEqual(await page.locator('mark').allTextContents(), ['open(f)', 'close(f)']);
      await page.getByText('Go to event').click();
      t.regex(await page.locator('tr.rejected:target').textContent(), new RegExp(`^${events.length}.*close`));
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${lanes}-lanes.png`), fullPage: true });
    }
  },
);
