import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import pg from 'pg';
import { detach, instrumentPg } from 'rml-monitor/instrument';
import { pgClients, pgTransactions } from 'rml-monitor/specs';
import { testsNeeding } from './helpers/processes.js';
import { eventsOf, lineOf, violationOf } from './helpers/scopes.js';
import { deferred, inParallel, serve } from './helpers/servers.js';
import { initdb, startPostgres } from './helpers/services.js';

const pgTest = testsNeeding('PostgreSQL', initdb);
const BOTH = [pgClients, pgTransactions];
const source = fs.readFileSync(import.meta.filename, 'utf8');
const at = (name) => new RegExp(`at .*pg\\.test\\.js:${lineOf(source, name)}\\b`);
const ignore = () => {};
let postgres;

test.before(async () => {
  instrumentPg(pg);
  postgres = initdb && (await startPostgres());
});
test.after.always(() => postgres?.stop());

function poolFor(t, options) {
  const pool = new pg.Pool({ ...postgres.config, max: 1, ...options }).on('error', ignore);
  const clients = [];
  pool.on('connect', (client) => clients.push(client.on('error', ignore)));
  // Unlike pool.end(), this does not wait for a client that was leaked.
  t.teardown(() => Promise.all(clients.map((client) => client.end())));
  return pool;
}

function twins(title, place, program) {
  pgTest(title, async (t) => {
    t.regex((await violationOf(BOTH, () => program(poolFor(t), true).catch(ignore))).message, place);
    t.is(await violationOf(BOTH, () => program(poolFor(t), false).catch(ignore)), undefined);
  });
}

twins('BEGIN fails before the try whose finally releases the client', at('begin'), async (pool, faulty) => {
  const client = await pool.connect(); // HERE:begin
  if (faulty) await client.query('BEGIN ISOLATION LEVEL nonsense');
  try {
    await client.query('BEGIN ISOLATION LEVEL nonsense');
  } finally {
    client.release();
  }
});

twins('a client is released twice', at('twice'), async (pool, faulty) => {
  const client = await pool.connect();
  client.release();
  if (faulty) client.release(); // HERE:twice
});

twins('a client is queried after its release', at('late'), async (pool, faulty) => {
  const client = await pool.connect();
  if (faulty) client.release();
  await client.query('SELECT 1'); // HERE:late
  if (!faulty) client.release();
});

twins('an early return releases a client inside an open transaction', at('open'), async (pool, faulty) => {
  const client = await pool.connect();
  try {
    await client.query('BEGIN'); // HERE:open
    if (faulty) return;
    await client.query('ROLLBACK');
  } finally {
    client.release();
  }
});

twins("the callback's done is a release too", /not released/, (pool, faulty) => {
  const done = deferred();
  pool.connect((_error, client, release) => client.query('SELECT 1', () => done.resolve(faulty || release())));
  return done;
});

const SCRIPTS = [
  ['begin'],
  ['  /* a /* nested */ comment */ Start\n Transaction read only;'],
  ['BEGIN', 'commit work;'],
  ['BEGIN', '-- done\nEND'],
  ['BEGIN', 'abort'],
  ['BEGIN', 'BEGIN', 'COMMIT'],
  ['COMMIT'],
  ['BEGIN', 'SAVEPOINT s', 'ROLLBACK TO s'],
  ['BEGIN', 'SAVEPOINT s', 'ROLLBACK WORK TO SAVEPOINT s', 'RELEASE s'],
  ['BEGIN', 'COMMIT AND CHAIN'],
  ['BEGIN', 'ROLLBACK AND NO CHAIN'],
  ['SELECT 1; BEGIN'],
  ['BEGIN; SELECT 1; COMMIT'],
  ['BEGIN; COMMIT; BEGIN'],
  ['BEGIN; SELECT 1/0; COMMIT'],
  ['BEGIN; SELEC; COMMIT'],
  ['SELECT 1/0; BEGIN'],
  ['BEGIN', 'SELECT 1/0; COMMIT'],
  ['BEGIN', 'SELECT 1/0', 'COMMIT'],
  ['BEGIN', "SELECT '; COMMIT', 1 AS \";commit\", $x$;COMMIT$x$, E'\\'; COMMIT', 'it''s; COMMIT'"],
  ["SELECT ';BEGIN' -- ; BEGIN"],
  ['DO $$ BEGIN PERFORM 1; END $$'],
  ['BEGIN', 'CREATE FUNCTION pg_temp.f() RETURNS int LANGUAGE sql BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END'],
  ['BEGIN', "PREPARE TRANSACTION 'p'", "COMMIT PREPARED 'p'"],
  ['BEGIN', 'PREPARE transaction AS SELECT 1'],
  [{ text: 'BEGIN' }],
  [
    'CREATE TEMP TABLE u (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)',
    'BEGIN',
    'INSERT INTO u VALUES (1), (1)',
    'COMMIT',
  ],
];

pgTest('however the SQL is spelt, the verdict is what the server says of the connection', async (t) => {
  const observer = poolFor(t);
  const outcomes = new Set();
  for (const script of SCRIPTS) {
    let pid;
    const violation = await violationOf(pgTransactions, async () => {
      const client = await poolFor(t).connect();
      pid = client.processID;
      for (const sql of script) await client.query(sql).catch(ignore);
      // An error reaches the client before the server is ready again.
      await client.query('');
      client.release();
    });
    const { rows } = await observer.query('SELECT state FROM pg_stat_activity WHERE pid = $1', [pid]);
    outcomes.add(rows[0].state);
    t.is(violation !== undefined, rows[0].state !== 'idle', JSON.stringify(script));
  }
  t.is(outcomes.size, 3);
});

pgTest('a client that is destroyed takes its transaction with it', async (t) => {
  const work = async () => {
    const client = await poolFor(t).connect();
    await client.query('BEGIN');
    client.release(new Error('broken'));
  };
  t.is(await violationOf(BOTH, work), undefined);
});

pgTest('a stale release or query is blamed on the old borrower, not on the next', async (t) => {
  for (const misuse of [(client) => client.release(), (client) => client.query('SELECT 1')]) {
    const pool = poolFor(t);
    const [lentAgain, misused] = [deferred(), deferred()];
    const careless = violationOf(BOTH, async () => {
      const client = await pool.connect();
      client.release();
      await lentAgain;
      misused.resolve(await misuse(client));
    });
    const next = violationOf(BOTH, async () => {
      const client = await pool.connect();
      lentAgain.resolve();
      await misused;
      await Promise.resolve()
        .then(() => client.release())
        .catch(ignore);
    });
    t.deepEqual([(await careless)?.kind, await next], ['unexpected', undefined]);
  }
});

pgTest("the pool's own hooks, row events and a shared client raise no alarm", async (t) => {
  const pool = poolFor(t).on('acquire', (client) => client.query('SELECT 0'));
  const streaming = async () => {
    const client = await pool.connect();
    await new Promise((resolve) => client.query(new pg.Query('SELECT 1')).on('end', () => resolve(client.release())));
  };
  t.deepEqual(await Promise.all([1, 2, 3].map(() => violationOf(BOTH, streaming))), [undefined, undefined, undefined]);
  const sharing = async () => {
    await pool.query('SELECT 1');
    await (await detach(() => pool.connect())).query('SELECT 1');
  };
  t.is(await violationOf(BOTH, sharing), undefined);
});

pgTest('parameters and rows stay out of events', async (t) => {
  const events = await eventsOf(() => poolFor(t).query('SELECT $1::text AS value', ['secret']), "{name: 'pg.query'}");
  t.like(events, [
    { args: [events[0].args[0], 'SELECT $1::text AS value', '…'] },
    { res: { command: 'SELECT', rowCount: 1 } },
  ]);
  t.notRegex(JSON.stringify(events), /secret/);
});

pgTest('pool.query and transactions over 10,000 partly aborted requests give no false alarm', async (t) => {
  const pool = poolFor(t, { max: 5 });
  const { guard, violations, request } = await serve(t, 'Express 5', BOTH, { stacks: false }, async ({ path }) => {
    if (path === '/query') return (await pool.query('SELECT $1::int', [1])).command;
    if (path === '/failing') return pool.query('SELECT 1/0');
    const client = await pool.connect();
    await client.query('BEGIN');
    if (path !== '/careless') await client.query('COMMIT');
    client.release();
  });
  const pathOf = (i) => (i % 200 === 0 ? '/failing' : i % 5 ? '/query' : '/transaction');
  await inParallel(10_000, 100, (i) => request(pathOf(i), { leave: i % 3 ? undefined : sleep(i % 40) }));
  await request('/careless');
  await guard.settled();
  t.deepEqual(
    violations.map((violation) => violation.request.path),
    ['/careless'],
  );
  t.is(pool.idleCount, pool.totalCount);
  t.true(guard.stats().requests > 7000);
});
