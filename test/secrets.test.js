// Reports and recordings hold no secrets. Those of Redis are in redis.test.js.
import fs from 'node:fs';
import { inspect } from 'node:util';
import test from 'ava';
import express from 'express';
import { compile } from 'rml-monitor';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit, instrument } from 'rml-monitor/instrument';
import { jsonLines, projectWith } from './helpers/files.js';
import { rml } from './helpers/processes.js';
import { eventsOf, violationOf } from './helpers/scopes.js';
import { FRAMEWORKS, listen, recorder, serve } from './helpers/servers.js';

const HIDDEN = /HIDDEN/;
const shown = async (event, options) => (await eventsOf(() => emit({ event: 'e', ...event }), undefined, options))[0];
const RESET = `// @secret t
  issue(t) matches {op: 'issue', code: t};
  redeem(given) matches {op: 'redeem', form: {value: given}};
  Main = {let x; issue(x) Redeem<x>}*; Redeem<y> = redeem(y);`;

test('values under telling keys, and credentials inside text, are masked', async (t) => {
  const secret = {
    password: 'HIDDEN',
    user: { accessToken: 'HIDDEN', 'X-Api-Key': 'HIDDEN', client_secret: 7, PIN: 'HIDDEN' },
    headers: [{ Authorization: 'HIDDEN', cookie: 'HIDDEN' }],
    env: { HOME: 'HIDDEN' },
    tokens: ['HIDDEN'],
    text: ['{"password":"HIDDEN"}', '?user[password]=HIDDEN'],
    links: [{ path: '/reset-password/HIDDEN7' }, { path: `/d/${'HIDDEN7'.repeat(5)}/x` }],
    argv: [
      '--token',
      'HIDDEN',
      '--password=HIDDEN',
      'postgres://ada:HIDDEN@db/x',
      '/cb?a=1&access_token=HIDDEN',
      'Bearer HIDDEN',
    ],
  };
  t.notRegex(JSON.stringify(await shown(secret)), HIDDEN);
  const plain = {
    author: 'ada',
    key: 'k',
    path: '/orders/3f2b8c1e-9d4a-4c7b-8e2f-1a2b3c4d5e6f/reset/all',
    tokens: 3,
    passenger: 'p',
    environment: 'e',
    hasPassword: true,
    url: 'http://a:80/b@c?x=1',
  };
  t.like(await shown(plain), plain);
});

test('redact adds keys, or switches masking off', async (t) => {
  const event = { email: 'a', user: { Phone: 'b' }, iban: 'c', token: 'd', name: 'e' };
  const redact = ['email', 'user.phone', /^ib/g, () => false];
  t.like(await shown(event, { redact }), {
    email: '[secret]',
    user: { Phone: '[secret]' },
    iban: '[secret]',
    token: '[secret]',
    name: 'e',
  });
  t.like(await shown(event, { redact: false }), event);
  await t.throwsAsync(shown(event, { redact: true }), { message: /'redact' must be false or a key/ });
});

test('a secret that a specification reads is compared, and not shown wherever it has got to', async (t) => {
  const byKey = RESET.replace('// @secret t', '').replace('code:', 'token:');
  for (const [spec, field] of [
    [RESET, 'code'],
    [byKey, 'token'],
  ]) {
    const redeeming = (value) => () =>
      [
        { op: 'issue', [field]: 'HIDDEN' },
        { op: 'redeem', form: { value } },
      ].map((event) => emit(event));
    t.is(await violationOf(spec, redeeming('HIDDEN')), undefined);
    const violation = await violationOf(spec, redeeming('also HIDDEN'));
    t.notRegex(JSON.stringify(violation), HIDDEN);
    t.like(violation, { expected: [{ pattern: "redeem('[secret]')" }] });
  }
});

test('@secret holds for a plain monitor and on the command line, and a misspelt one is warned of', async (t) => {
  const events = [
    { op: 'issue', code: 'HIDDEN' },
    { op: 'redeem', form: { value: 'HIDDEN too' } },
  ];
  const monitor = compile(RESET).monitor();
  for (const event of events) monitor.step(event);
  t.notRegex(JSON.stringify(monitor.violation), HIDDEN);
  const cwd = projectWith({ 'a.rml': RESET, 'a.jsonl': jsonLines(events) });
  const { code, all } = await rml(['check', 'a.rml', 'a.jsonl', '--verbose', '--html', 'a.html'], { cwd });
  t.is(code, 1);
  t.notRegex(all + fs.readFileSync(`${cwd}/a.html`), HIDDEN);
  t.is(compile(RESET).fingerprint, compile(RESET.replace('// @secret t', '')).fingerprint);
  t.deepEqual(compile(RESET).warnings, []);
  t.like(compile(RESET.replace('@secret t', '@secret tokn')).warnings, [{ line: 1 }]);
});

for (const framework of FRAMEWORKS) {
  test(`${framework}: of a query and of arguments, a log has what the specification reads`, async (t) => {
    const users = { logIn: (_name, password) => Promise.reject(Object.assign(new Error(password), { code: 'E' })) };
    instrument(users, ['logIn']);
    const spec = `r(p) matches {event: 'request', query: {page: p}}; l(n) matches {name: 'logIn', args: [n, ...]}; Main = r(_) l(_);`;
    const { logged, request } = await serve(t, framework, spec, { onViolation: 'log' }, () =>
      users.logIn('ada', 'HIDDEN').catch(() => 'refused'),
    );
    await request('/?page=2&k=HIDDEN');
    t.notRegex(JSON.stringify(logged), HIDDEN);
    t.like(logged[0].details.violation.recent, [
      { query: { page: '2', k: '…' } },
      { args: ['ada', '…'] },
      { error: { name: 'Error', code: 'E' } },
    ]);
  });
}

test('a secret parameter is taken out of the path, also in the report of a later request', async (t) => {
  const { logged, options } = recorder();
  const guard = rmlMiddleware("r matches {event: 'request'}; Main = r;", {
    ...options,
    onViolation: 'log',
    scope: 'app',
  });
  const { request } = await listen(
    t,
    express()
      .use(guard)
      .get('/reset/:token/:step', (_req, res) => res.end()),
  );
  for (const path of ['/reset/HIDDEN/1', '/reset/HIDDEN%202/2']) await request(path);
  t.notRegex(JSON.stringify(logged), HIDDEN);
  t.regex(logged[0].message, /^GET \/reset\/\[secret\]\/2 /);
});

test("an error tells a client nothing of another's events, however it is shown", async (t) => {
  const spec = "take(s) matches {event: 'request', query: {seat: s}}; Main = {let s; take(s) take(s)};";
  const errors = [];
  const app = express()
    .set('env', 'test')
    .use(rmlMiddleware(spec, { scope: 'app', onViolation: 'throw' }), (_req, res) => res.end());
  const { request } = await listen(
    t,
    app.use((error, _req, _res, next) => next(errors.push(error) && error)),
  );
  await request('/HIDDEN?seat=HIDDEN');
  const { text } = await request('/?seat=mine');
  t.regex(text, /mine.*take\(…\)/);
  t.notRegex(text + JSON.stringify(errors[0]) + inspect(errors[0]), HIDDEN);
  t.regex(errors[0].violation.message, HIDDEN);
});

test('a recording has pseudonyms for what is read, masks for the rest, and gives the same verdict', async (t) => {
  const cwd = projectWith({
    'a.rml': `${RESET} call matches {name: 'logIn'};`.replace('Main =', 'Main = call* |'),
    'main.js': `import { emit, instrument } from 'rml-monitor/instrument';
      const users = { logIn: (password) => password }; instrument(users, ['logIn']); users.logIn('HIDDEN');
      emit({ op: 'issue', code: 'HIDDEN', email: 'HIDDEN', pin: 98765 });
      emit({ op: 'redeem', form: { value: process.env.GIVEN } });`,
  });
  for (const [GIVEN, code] of [
    ['HIDDEN', 0],
    ['HIDDEN 2', 1],
  ]) {
    const run = await rml(['run', '--spec', 'a.rml', '--redact', 'email', '--record', 'a.jsonl', 'node', 'main.js'], {
      cwd,
      env: { GIVEN },
    });
    t.deepEqual([run.code, (await rml(['check', 'a.rml', 'a.jsonl'], { cwd })).code], [code, code]);
    t.notRegex(run.all + fs.readFileSync(`${cwd}/a.jsonl`), /HIDDEN|98765/);
  }
});
