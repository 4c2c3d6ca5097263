import fs from 'node:fs';
import test from 'ava';
import { expectViolation } from 'rml-monitor/test';
import * as expressExample from '../examples/express-app.js';
import * as koaExample from '../examples/koa-app.js';
import { accounts, app as bank } from '../examples/protocols/authorise.js';
import { createQueue, fifo } from '../examples/protocols/fifo.js';
import { projectWith } from './helpers/files.js';
import { testsNeeding } from './helpers/needing.js';
import { findProgram, node, ROOT } from './helpers/processes.js';
import { violationOf } from './helpers/scopes.js';
import { listen, recorder } from './helpers/servers.js';

test('the demo prints the violation and exits 0', async (t) => {
  const { code, stdout } = await node(['examples/demo.js'], { cwd: ROOT });
  t.is(code, 0);
  t.regex(
    stdout,
    /GET \/leaky-report ended with a file still open \(file-descriptors\.rml:\d+\)\n {2}expected {2}close\(\d+\)\n.*\n +at sendLeakyReport \(examples\/express-app\.js:\d+\)/,
  );
});

for (const [name, { createApp }] of Object.entries({ Express: expressExample, Koa: koaExample })) {
  test(`the ${name} example reports its leaking route alone`, async (t) => {
    const { violations, options } = recorder();
    const { app, guard } = createApp(options);
    const { request } = await listen(t, app);
    t.regex((await request('/report')).text, /^month,orders/);
    await request('/leaky-report');
    await guard.settled();
    t.deepEqual(
      violations.map((violation) => violation.request.path),
      ['/leaky-report'],
    );
  });
}

test('the route that forgets to authorise is refused, and changes nothing', async (t) => {
  const { request } = await listen(t, bank.set('env', 'test'));
  t.is((await request('/accounts/1')).status, 401);
  t.is((await request('/accounts/1', { headers: { 'x-role': 'admin' } })).status, 200);
  t.is((await request('/accounts/1', { method: 'DELETE' })).status, 403);
  t.deepEqual(accounts.closed, []);
});

test('the FIFO protocol tells a queue from a stack', async (t) => {
  const exercise = (queue) => () => [
    queue.enqueue({ id: 1 }),
    queue.enqueue({ id: 2 }),
    queue.dequeue(),
    queue.dequeue(),
  ];
  t.is(await violationOf(fifo, exercise(createQueue('shift'))), undefined);
  const { message } = await expectViolation(fifo, exercise(createQueue('pop')));
  t.regex(message, /took a job out of turn[\s\S]*expected {2}dequeue\(\{id: 1\}\)/);
});

/** Runs `work(isFaulty)` both ways under `spec`, beside a file of the manual, and gives what became of each. */
async function verdictsWith(file, setUp, spec, work) {
  const manual = fs.readFileSync(`${ROOT}docs/specifications.md`, 'utf8');
  const code = manual
    .split('```')
    .find((block) => block.startsWith(`js\n// ${file}\n`))
    .slice('js\n'.length);
  const main = `import { watch } from 'rml-monitor/instrument'; import * as example from './${file}'; ${setUp}
    for (const isFaulty of [false, true])
      console.log(await watch(example.${spec}, async () => { ${work} }, { grace: 50 }).then(() => 'fine', (error) => error.violation.kind));`;
  const { all } = await node(['main.js'], { cwd: projectWith({ [file]: code, 'main.js': `${main} await end();` }) });
  return [code.split('\n').filter((line) => /^\s*[^\s/]/.test(line)).length < 10, all];
}

test("the manual's lock is checked in under ten lines", async (t) => {
  const setUp = "import { Mutex } from 'async-mutex'; const mutex = new Mutex(); const end = () => {};";
  const work =
    'for (const isLast of [false, true]) { const release = await mutex.acquire(); if (!(isFaulty && isLast)) release(); }';
  t.deepEqual(await verdictsWith('locks.js', setUp, 'locks', work), [true, 'fine\nincomplete\n']);
});

const executablePath = process.env.CHROMIUM ?? findProgram('chromium');

testsNeeding('Chromium', executablePath)("the manual's browser page is checked in under ten lines", async (t) => {
  const setUp = `import { chromium } from 'playwright-core';
    const browser = await chromium.launch(${JSON.stringify({ executablePath, args: ['--disable-background-networking'] })});
    example.instrumentPages(browser); const end = () => browser.close();`;
  const work = 'const page = await browser.newPage(); if (!isFaulty) await page.close();';
  t.deepEqual(await verdictsWith('pages.js', setUp, 'pages', work), [true, 'fine\nincomplete\n']);
});
