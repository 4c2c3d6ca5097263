import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import knex from 'knex';
import Koa from 'koa';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pLimit from 'p-limit';
import pg from 'pg';
import { detach, instrumentPg } from 'rml-monitor/instrument';
import { rmlMiddleware as koaMiddleware } from 'rml-monitor/koa';
import { pgClients, pgTransactions } from 'rml-monitor/specs';
import { assertNoViolations } from 'rml-monitor/test';
import { DataSource } from 'typeorm';
import { projectWith } from '../../../../test/helpers/files.js';
import { testsNeeding } from '../../../../test/helpers/needing.js';
import { ROOT, rml, run } from '../../../../test/helpers/processes.js';
import { eventsOf, placesIn, violationOf } from '../../../../test/helpers/scopes.js';
import { deferred, inParallel, listen, recorder, serve } from '../../../../test/helpers/servers.js';
import { initdb, startPostgres } from '../../../../test/helpers/services.js';

const pgTest = testsNeeding('PostgreSQL', initdb);
const BOTH = [pgClients, pgTransactions];
const at = placesIn(import.meta.filename);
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

twins('BEGIN is sent through pool.query', at('through pool'), async (pool, faulty) => {
  await pool.query(faulty ? 'BEGIN' : 'SELECT 1'); // HERE:through pool
});

twins('a transaction of Kysely is left open', at('kysely'), async (pool, faulty) => {
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  const transaction = await db.startTransaction().execute(); // HERE:kysely
  await sql`SELECT 1`.execute(transaction);
  if (!faulty) await transaction.commit().execute();
});

pgTest("a query runner of TypeORM that is not released is traced to the user's line", async (t) => {
  const { user: username, ...config } = postgres.config;
  const source = await new DataSource({ type: 'postgres', driver: pg, username, ...config }).initialize();
  t.teardown(() => source.destroy());
  const work = async (faulty) => {
    const runner = source.createQueryRunner();
    await runner.query('SELECT 1'); // HERE:typeorm
    if (!faulty) await runner.release();
  };
  t.is(await violationOf(BOTH, () => work(false)), undefined);
  const { message } = await violationOf(BOTH, () => work(true));
  t.regex(message, at('typeorm'));
  t.regex(message, /through .*typeorm/);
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

/** The violations of a borrower that misuses a client after giving it back, and of the next. `borrow` runs `meanwhile`. */
function stale(pool, misuse, borrow) {
  const [lentAgain, misused] = [deferred(), deferred()];
  const careless = violationOf(BOTH, async () => {
    const client = await pool.connect();
    client.release();
    await lentAgain;
    misused.resolve(await misuse(client));
    await next;
  });
  const next = violationOf(BOTH, () => borrow(() => misused.then(lentAgain.resolve())));
  return Promise.all([careless, next]);
}

const holding = (pool) => async (meanwhile) => {
  const client = await pool.connect();
  await meanwhile();
  try {
    client.release();
  } catch {}
};

pgTest('a stale release is blamed on the old borrower, at its line, and the report names both', async (t) => {
  const pool = poolFor(t);
  const misuse = (client) => client.release(); // HERE:stale
  const [careless, next] = await stale(pool, misuse, holding(pool));
  t.regex(careless.message, /released a client twice[\s\S]*is involved too/);
  t.regex(careless.message, at('stale'));
  t.is(next, undefined);
});

pgTest("a stale query is the old borrower's where that is certain", async (t) => {
  const misuse = (client) => client.query('SELECT 1');
  const [first, second] = [poolFor(t), poolFor(t)];
  const forOneQuery = (meanwhile) => Promise.all([first.query('SELECT pg_sleep(0.2)'), sleep(100).then(meanwhile)]);
  const returnedAlready = (meanwhile) => holding(second)(ignore).then(meanwhile);
  for (const [pool, borrow] of [
    [first, forOneQuery],
    [second, returnedAlready],
  ]) {
    const [careless, next] = await stale(pool, misuse, borrow);
    t.regex(careless.message, /queried a client after releasing it[\s\S]*is involved too/);
    t.is(next, undefined);
  }
});

pgTest('a query that may be stale, or may have come through a queue, gets a warning and no blame', async (t) => {
  const pool = poolFor(t);
  const [lentAgain, misused] = [deferred(), deferred()];
  const { guard, violations, logged, request } = await serve(t, 'Koa 3', BOTH, {}, async ({ path }) => {
    if (path === '/next') return holding(pool)(() => misused.then(lentAgain.resolve()));
    const client = await pool.connect();
    client.release();
    lentAgain.then(() => client.query('SELECT 1')).then(misused.resolve);
  });
  await request('/first');
  await request('/next');
  await guard.settled();
  t.deepEqual(violations, []);
  t.regex(logged[0].message, /that GET \/next holds was used in the async context of GET \/first/);
});

const LIMITED = {
  queries: (limit, client) => limit(() => client.query('SELECT pg_sleep(0.002)')).finally(() => client.release()),
  'whole transactions': (limit, client) =>
    limit(async () => {
      for (const sql of ['BEGIN', 'SELECT 1', 'COMMIT']) await client.query(sql);
      client.release();
    }),
};
for (const [what, work] of Object.entries(LIMITED)) {
  pgTest(`${what} that pass through a shared limiter raise no alarm`, async (t) => {
    const [pool, limit] = [poolFor(t, { max: 4 }), pLimit(2)];
    const { guard, violations, request } = await serve(t, 'Express 5', BOTH, {}, async () => {
      await pool.query('SELECT 1');
      for (let i = 0; i < 2; i++) await work(limit, await pool.connect());
    });
    await inParallel(100, 8, () => request('/'));
    await guard.settled();
    t.deepEqual(violations, []);
  });
}

pgTest('a transaction that is opened below a second middleware and finished above it raises no alarm', async (t) => {
  const pool = poolFor(t);
  const { violations, logged, options } = recorder();
  const guard = koaMiddleware(BOTH, options);
  const app = new Koa().use(guard).use(async (ctx, next) => {
    (await pool.connect()).release();
    await next();
    await ctx.state.client.query('COMMIT');
    ctx.state.client.release();
  });
  app.use(koaMiddleware("any matches {event: 'request'}; Main = any*;", { scope: () => 'ada' })).use(async (ctx) => {
    ctx.state.client = await pool.connect();
    ctx.body = (await ctx.state.client.query('BEGIN')).command;
  });
  t.like(await (await listen(t, app)).request('/'), { text: 'BEGIN' });
  await guard.settled();
  t.deepEqual([violations, logged], [[], []]);
});

pgTest(
  'a ROLLBACK that times out unsent leaves the transaction open, and the next borrower is not blamed',
  async (t) => {
    const pool = poolFor(t, { query_timeout: 100 });
    const violation = await violationOf(BOTH, async () => {
      const client = await pool.connect();
      for (const sql of ['BEGIN', 'SELECT pg_sleep(0.5)', 'ROLLBACK']) await client.query(sql).catch(ignore);
      client.release();
    });
    t.regex(violation.message, /released a client inside an open transaction/);
    await sleep(500);
    t.is(await violationOf(BOTH, () => pool.query('SELECT 1')), undefined);
  },
);

pgTest('the server has the last word also if the client is released before it has spoken', async (t) => {
  const OPEN_AFTER = {
    'BEGIN; SELECT 1; COMMIT; SELECT 1/0': false,
    'BEGIN; SELECT 1/0; COMMIT': true,
    'BEGIN nonsense': false,
  };
  for (const [sql, isOpen] of Object.entries(OPEN_AFTER)) {
    const violation = await violationOf(BOTH, async () => {
      const client = await poolFor(t).connect();
      await new Promise((resolve) => client.query(sql, () => resolve(client.release())));
    });
    t.is(violation?.spec, isOpen ? 'pg-transactions.rml' : undefined, sql);
  }
});

pgTest('a statement that is run by its name alone is judged by what it did', async (t) => {
  const pool = poolFor(t);
  const running = (...queries) =>
    violationOf(BOTH, async () => {
      const client = await pool.connect();
      for (const query of queries) await client.query(query);
      client.release();
    });
  t.is(await running({ name: 'open', text: 'BEGIN' }, { name: 'done', text: 'COMMIT' }), undefined);
  t.is(await running('BEGIN', { name: 'done' }), undefined);
  t.truthy(await running({ name: 'open' }));
});

pgTest('polling the database does not put off the verdict of another specification', async (t) => {
  const pool = poolFor(t);
  const spec = "start matches {event: 'start'}; stop matches {event: 'stop'}; Main = (start stop)?;";
  const { guard, violations, request } = await serve(
    t,
    'Express 5',
    [spec, pgClients],
    { deadline: 100 },
    ({ rml }) => {
      rml.emit({ event: 'start' });
      const polling = setInterval(() => pool.query('SELECT 1').catch(ignore), 10);
      t.teardown(() => clearInterval(polling));
    },
  );
  await request('/');
  await guard.settled();
  t.like(violations, [{ spec: 'spec', kind: 'incomplete' }]);
  t.regex(violations[0].message, /Other work that it started is still going on/);
});

pgTest("knex's own pool is not for the checks of pg, which is said once and fails the tests and the run", async (t) => {
  const db = knex({ client: 'pg', connection: postgres.config });
  t.teardown(() => db.destroy());
  const { guard, logged, request } = await serve(t, 'Express 5', BOTH, {}, () => db.raw('SELECT 1').then(ignore));
  await inParallel(120, 4, () => request('/'));
  t.is(logged.length, 1);
  t.regex(
    logged[0].message,
    /pg-clients\.rml and pg-transactions\.rml cannot check pg clients that another library pools/,
  );
  await t.throwsAsync(assertNoViolations(guard), { message: /not everything was checked.*another library pools/ });

  const code = `import knex from 'knex'; const db = knex({ client: 'pg', connection: ${JSON.stringify(postgres.config)} });
    await db.raw('SELECT 1'); await db.destroy();`;
  const ran = await rml(['run', '--spec', 'pgClients', 'node', 'main.js'], { cwd: projectWith({ 'main.js': code }) });
  t.is(ran.code, 2);
  t.regex(ran.stderr, /another library pools/);
});

pgTest('a copy of pg inside a bundle is found, and a lone client beside a pool does not fail the run', async (t) => {
  const cwd = projectWith({
    'main.cjs': `const pg = require('pg'); const config = ${JSON.stringify(postgres.config)};
      (async () => {
        const lone = new pg.Client(config); await lone.connect(); await lone.query('SELECT 1'); await lone.end();
        const client = await new pg.Pool(config).connect(); if (!process.env.LEAK) client.release(); process.exit();
      })();`,
  });
  await run(
    `${ROOT}test/node_modules/esbuild/bin/esbuild`,
    ['main.cjs', '--bundle', '--platform=node', '--outfile=out.cjs'],
    { cwd },
  );
  const monitored = (env) => rml(['run', '--spec', 'pgClients', 'node', 'out.cjs'], { cwd, env });
  t.regex((await monitored({ LEAK: '1' })).stderr, /a pooled client not released/);
  const { code, stderr } = await monitored();
  t.deepEqual([code, /not taken from a pg\.Pool/.test(stderr)], [0, true]);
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

pgTest('the strings in SQL stay out of events, unless a specification reads it', async (t) => {
  const sql = `SELECT 'it''s', E'a\\'b', $x$c$x$ AS "d'", 1 -- it's`;
  const shown = async (shape) => (await eventsOf(() => poolFor(t).query(sql), shape))[0].args[1];
  t.is(await shown("{name: 'pg.query'}"), `SELECT '…', '…', '…' AS "d'", 1 -- it's`);
  t.is(await shown("{name: 'pg.query', args: [_, sql]}"), sql);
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
