// One suite for every library that lends connections, under `recommended`, on real servers.
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/mysql2';
import knex from 'knex';
import { Kysely, MysqlDialect, sql } from 'kysely';
import mysql from 'mysql';
import mysql2 from 'mysql2/promise';
import pg from 'pg';
import { dbConnections, httpInTransaction, recommended, repeatedQueries } from 'rml-monitor/specs';
import { Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import { projectWith } from '../../../../test/helpers/files.js';
import { testsNeeding } from '../../../../test/helpers/needing.js';
import { rml } from '../../../../test/helpers/processes.js';
import { blockFor, eventsOf, placesIn, violationOf } from '../../../../test/helpers/scopes.js';
import { listen, reportsOf } from '../../../../test/helpers/servers.js';
import { initdb, mariadbd, startMariadb, startPostgres } from '../../../../test/helpers/services.js';

const dbTest = testsNeeding('PostgreSQL and MariaDB', initdb && mariadbd);
const at = placesIn(import.meta.filename);
const ignore = () => {};
const servers = {};

test.before(async () => {
  if (!initdb || !mariadbd) return;
  servers.pg = await startPostgres();
  servers.mysql = await startMariadb();
});
test.after.always(() => Promise.all(Object.values(servers).map(({ stop }) => stop())));

const asPromise = (object, method, ...args) =>
  new Promise((resolve, reject) =>
    object[method](...args, (error, result) => (error ? reject(error) : resolve(result))),
  );

/** Each gives a pool with `query`, and `take` for a connection with `query` and `release`. */
const DRIVERS = {
  pg(max) {
    const pool = new pg.Pool({ ...servers.pg.config, max }).on('error', ignore);
    pool.on('connect', (client) => client.on('error', ignore));
    return { query: (text) => pool.query(text), take: () => pool.connect(), end: () => pool.end() };
  },
  mysql2(connectionLimit, options) {
    const pool = mysql2.createPool({ ...servers.mysql.config, connectionLimit, ...options });
    return { query: (text) => pool.query(text), take: () => pool.getConnection(), end: () => pool.end() };
  },
  mysql(connectionLimit) {
    const pool = mysql.createPool({ ...servers.mysql.config, connectionLimit });
    const wrap = (own) => ({
      query: (text) => asPromise(own, 'query', text),
      release: () => own.release(),
      destroy: () => own.destroy(),
    });
    return {
      ...wrap(pool),
      take: () => asPromise(pool, 'getConnection').then(wrap),
      end: () => asPromise(pool, 'end'),
    };
  },
};

function onDriver(make) {
  return (max) => {
    const pool = make(max);
    async function begin() {
      const connection = await pool.take();
      await connection.query('BEGIN');
      const ending = (text) => () => connection.query(text).finally(() => connection.release());
      return { query: (text) => connection.query(text), commit: ending('COMMIT'), rollback: ending('ROLLBACK') };
    }
    return { ...pool, begin };
  };
}

function onKnex(client, server) {
  return (max) => {
    const db = knex({ client, connection: servers[server].config, pool: { min: 0, max }, log: { warn: ignore } });
    async function begin() {
      const transaction = await db.transaction(); // HERE:knex
      return {
        query: (text) => transaction.raw(text),
        commit: () => transaction.commit(),
        rollback: () => transaction.rollback(),
      };
    }
    return { query: (text) => db.raw(text), begin, end: () => db.destroy() };
  };
}

function onSequelize(dialect, server) {
  return (max) => {
    const { user: username, ...config } = servers[server].config;
    const db = new Sequelize({ ...config, username, dialect, pool: { max }, logging: false });
    async function begin() {
      const transaction = await db.transaction(); // HERE:Sequelize
      const query = (text) => db.query(text, { transaction });
      return { query, commit: () => transaction.commit(), rollback: () => transaction.rollback() };
    }
    return { query: (text) => db.query(text), begin, end: () => db.close() };
  };
}

const LIBRARIES = {
  ...Object.fromEntries(Object.entries(DRIVERS).map(([name, make]) => [name, onDriver(make)])),
  'knex on pg': onKnex('pg', 'pg'),
  'knex on mysql2': onKnex('mysql2', 'mysql'),
  'knex on mysql': onKnex('mysql', 'mysql'),
  'Sequelize on pg': onSequelize('postgres', 'pg'),
  'Sequelize on mysql2': onSequelize('mysql', 'mysql'),
};

function poolFor(t, make, max = 3, options = undefined) {
  const pool = make(max, options);
  t.teardown(() => void pool.end().catch(ignore));
  return pool;
}

const handling = (work) => (req, res) =>
  work(req).then(
    () => res.end('ok'),
    (error) => res.status(500).end(String(error)),
  );

/** The faulty program gives exactly one report, and its twin none. */
function twins(title, make, patterns, program, spec = recommended) {
  dbTest(title, async (t) => {
    const [correct, faulty] = [false, true].map((isFaulty) => {
      const pool = poolFor(t, make);
      return () =>
        reportsOf(
          t,
          spec,
          handling(() => program(pool, isFaulty)),
        );
    });
    t.deepEqual(await correct(), []);
    const reports = await faulty();
    t.is(reports.length, 1, reports.join('\n'));
    for (const pattern of [/\n {2}hint /, ...patterns]) t.regex(reports[0], pattern);
  });
}

for (const [name, make] of Object.entries(LIBRARIES)) {
  const [library] = name.split(' ');
  const place = library in DRIVERS ? /at .*db\.test\.js/ : at(library);

  twins(
    `${name}: a transaction is never finished`,
    make,
    [/ended with a pooled \w+ not released/, place],
    async (db, faulty) => {
      const transaction = await db.begin();
      await transaction.query('SELECT 1');
      if (!faulty) await transaction.commit();
    },
  );

  twins(`${name}: a transaction waits for a query on the pool`, make, [/waited for the pool/], async (db, faulty) => {
    const transaction = await db.begin();
    await (faulty ? db : transaction).query('SELECT 1');
    await transaction.commit();
  });

  twins(`${name}: BEGIN is sent through the pool`, make, [/inside an open transaction/], async (db, faulty) => {
    await db.query(faulty ? 'BEGIN' : "SELECT 'BEGIN'");
  });

  dbTest(`${name}: a transaction that is stuck behind a full pool is reported while it hangs`, async (t) => {
    const db = poolFor(t, make, 1);
    const violation = await violationOf(recommended, async () => {
      const transaction = await db.begin();
      const stuck = db.query('SELECT 1').then(ignore);
      await sleep(2000);
      await transaction.rollback();
      await stuck;
    });
    t.regex(violation.message, /waited for the pool/);
  });

  dbTest(`${name}: a busy pool raises no alarm, with queries beside transactions and errors in them`, async (t) => {
    const db = poolFor(t, make, 4);
    const inTransaction = async (fails) => {
      const transaction = await db.begin();
      const unawaited = db.query('SELECT 2').then(ignore);
      await sleep(5);
      await transaction.query(fails ? 'SELECT nonsense' : 'SELECT 1').then(transaction.commit, transaction.rollback);
      await unawaited;
    };
    const work = ({ path }) =>
      Promise.all([inTransaction(path.endsWith('3')), db.query('SELECT 1'), db.query('nonsense').catch(ignore)]);
    t.deepEqual(await reportsOf(t, recommended, handling(work), { times: 60, together: 12 }), []);
  });
}

dbTest('a transaction is not stuck just because the event loop is blocked', async (t) => {
  const db = poolFor(t, LIBRARIES.pg, 1);
  const violation = await violationOf(recommended, async () => {
    const transaction = await db.begin();
    const unawaited = db.query('SELECT 1').then(ignore);
    await sleep(5);
    blockFor(1100);
    await sleep(5);
    await transaction.rollback();
    await unawaited;
  });
  t.is(violation?.message, undefined);
});

for (const [name, make] of Object.entries(DRIVERS)) {
  twins(`${name}: a connection is released twice`, make, [/released a \w+ twice/], async (pool, faulty) => {
    const connection = await pool.take();
    connection.release();
    if (faulty) connection.release();
  });

  twins(`${name}: a connection is queried after its release`, make, [/after releasing it/], async (pool, faulty) => {
    const connection = await pool.take();
    if (faulty) connection.release();
    await connection.query('SELECT 1');
    if (!faulty) connection.release();
  });

  twins(
    `${name}: a connection is released inside a transaction`,
    make,
    [/inside an open transaction/],
    async (pool, faulty) => {
      const connection = await pool.take();
      await connection.query('START TRANSACTION');
      if (!faulty) connection.query('ROLLBACK');
      connection.release();
    },
  );
}

for (const name of ['mysql2', 'mysql']) {
  const make = DRIVERS[name];
  const holding =
    (statements, end = (connection) => connection.release()) =>
    async (pool, faulty) => {
      const connection = await pool.take();
      for (const text of statements(faulty)) await connection.query(text).catch(ignore);
      end(connection, faulty);
    };
  const OPEN = [/inside an open transaction/];
  const TABLE = 'CREATE TABLE IF NOT EXISTS things (n INT)';

  twins(
    `${name}: the server's word counts for an implicit commit`,
    make,
    OPEN,
    holding((faulty) => ['BEGIN', faulty ? 'SELECT 1' : TABLE]),
  );
  twins(
    `${name}: the server's word counts without autocommit`,
    make,
    OPEN,
    holding((faulty) => [
      TABLE,
      'SET autocommit = 0',
      'INSERT INTO things VALUES (1)',
      faulty ? '# COMMIT' : '# now\nCOMMIT',
    ]),
  );
  twins(
    `${name}: a connection that is destroyed may be released too`,
    make,
    OPEN,
    holding(
      () => ['BEGIN'],
      (connection, faulty) => [faulty || connection.destroy(), connection.release()],
    ),
  );
  twins(
    `${name}: a connection that the server has closed need not be released`,
    make,
    [/not released/],
    holding((faulty) => ['BEGIN', faulty ? 'SELECT 1' : 'KILL CONNECTION_ID()'], ignore),
  );

  dbTest(`${name}: no string of a query is shown`, async (t) => {
    const pool = poolFor(t, make);
    const violation = await violationOf(recommended, async () => {
      const connection = await pool.take();
      connection.release();
      await connection.query(String.raw`SELECT 'it\'s HIDDEN', "HIDDEN" AS ${'`a`'}`);
    });
    t.regex(violation.message, /SELECT .*AS `a`/);
    t.notRegex(JSON.stringify(violation), /HIDDEN/);
  });
}

dbTest('mysql2: a pool that resets its connections rolls back by itself, and execute and streams count', async (t) => {
  const pool = poolFor(t, DRIVERS.mysql2, 1, { resetOnRelease: true });
  const work = async () => {
    const connection = await pool.take();
    await connection.beginTransaction();
    await connection.execute('nonsense').catch(ignore);
    await connection.connection.query('SELECT 1').stream().toArray();
    connection.execute('SELECT SLEEP(?)', [0.3]).then(() => connection.release());
  };
  t.is(await violationOf(recommended, work), undefined);
});

const ON_MYSQL2 = {
  async TypeORM({ user: username, ...config }, faulty) {
    const source = await new DataSource({
      type: 'mysql',
      username,
      ...config,
      driver: (await import('mysql2')).default,
    }).initialize();
    await source.transaction((manager) => manager.query('SELECT 1'));
    const runner = source.createQueryRunner();
    await runner.startTransaction();
    if (!faulty) await runner.commitTransaction();
    await runner.release();
    await source.destroy();
  },
  async Kysely(config, faulty) {
    const db = new Kysely({ dialect: new MysqlDialect({ pool: mysql2.createPool(config).pool }) });
    await db.transaction().execute((transaction) => sql`SELECT 1`.execute(faulty ? db : transaction));
    await db.destroy();
  },
  async Drizzle(config, faulty) {
    const pool = mysql2.createPool(config);
    const db = drizzle(pool);
    await db.transaction((transaction) => (faulty ? db : transaction).execute(drizzleSql`SELECT 1`));
    await pool.end();
  },
};
for (const [name, program] of Object.entries(ON_MYSQL2)) {
  dbTest(`${name} is checked through mysql2`, async (t) => {
    t.is(await violationOf(recommended, () => program(servers.mysql.config, false)), undefined);
    t.regex(
      (await violationOf(recommended, () => program(servers.mysql.config, true))).message,
      /transaction[\s\S]*db\.test\.js/,
    );
  });
}

dbTest('knex: nested transactions, callbacks and a stream raise no alarm', async (t) => {
  const db = knex({ client: 'mysql2', connection: servers.mysql.config });
  t.teardown(() => db.destroy());
  const work = async () => {
    await db.transaction((outer) => outer.transaction((inner) => inner.raw('nonsense')).catch(ignore));
    await db.raw('SELECT 1').stream().toArray();
  };
  t.deepEqual(await reportsOf(t, recommended, handling(work), { times: 8, together: 4 }), []);
});

dbTest('every library has the same events', async (t) => {
  await violationOf(dbConnections, ignore);
  for (const make of Object.values(LIBRARIES)) {
    const db = poolFor(t, make);
    const events = await eventsOf(async () => void (await db.query('SELECT 1')), "{event: 'func_pre', db: _}");
    t.deepEqual(
      events.map((event) => event.db),
      ['connect', 'query', 'release'],
    );
  }
});

twins(
  'the same query is made many times',
  LIBRARIES['Sequelize on pg'],
  [/same query ten times/],
  async (db, faulty) => {
    for (let i = 0; i < 12; i++) await db.query(faulty || i < 9 ? `SELECT ${i}, 'n${i}'` : `SELECT ${i} AS other`);
  },
  repeatedQueries,
);

for (const name of ['pg', 'knex on mysql2'])
  dbTest(`${name}: an outgoing request is made inside a transaction`, async (t) => {
    const [db, { port }] = [poolFor(t, LIBRARIES[name]), await listen(t, (_req, res) => res.end())];
    const work = (faulty) => async () => {
      const transaction = await db.begin();
      if (!faulty) await transaction.commit();
      await fetch(`http://127.0.0.1:${port}/charge?key=HIDDEN`); // HERE:fetch
      if (faulty) await transaction.commit();
    };
    t.is(await violationOf(httpInTransaction, work(false)), undefined);
    const { message } = await violationOf(httpInTransaction, work(true));
    t.regex(message, /outgoing\.request\('GET', 'http:\/\/127\.0\.0\.1:\d+\/charge'\)/);
    t.regex(message, at('fetch'));
  });

dbTest(
  'rml run finds each library whenever it is loaded, also in Jest, and makes one finding of each leak',
  async (t) => {
    const from = (name) => `require(require.resolve('${name}', { paths: [${JSON.stringify(import.meta.dirname)}] }))`;
    const [ofPg, ofMysql] = [servers.pg, servers.mysql].map(({ config }) =>
      JSON.stringify({ ...config, username: config.user }),
    );
    const leaks = `await (await new (${from('pg')}.Pool)(${ofPg}).connect()).query('BEGIN');
    await ${from('mysql2/promise')}.createPool(${JSON.stringify(servers.mysql.config)}).getConnection();
    await ${from('knex')}({ client: 'pg', connection: ${ofPg} }).transaction();
    await new (${from('sequelize')})({ ...${ofMysql}, dialect: 'mysql', logging: false }).transaction();`;
    const cwd = projectWith({
      'package.json': '{}',
      'main.js': `setTimeout(async () => { ${leaks} process.exit(); });`,
      'leaks.test.js': `test('leaks', async () => { ${leaks} }, 30000);`,
    });
    for (const command of [['main.js'], ['node_modules/jest/bin/jest.js', '--forceExit', '--transform={}']]) {
      const { stdout, all } = await rml(['run', '--json', 'node', ...command], { cwd });
      const { findings, notes } = JSON.parse(stdout);
      t.deepEqual(
        [findings.map((finding) => /:(\d+)/.exec(finding.at)[1]).sort(), notes],
        [['1', '2', '3', '4'], []],
        all,
      );
    }
  },
);

twins('mysql2: a prepared statement is run after the release', DRIVERS.mysql2, [/SELECT \?/], async (db, faulty) => {
  const connection = await db.take();
  const statement = await connection.prepare('SELECT ?');
  if (faulty) connection.release();
  await statement.execute([1]);
  if (!faulty) connection.release();
});

dbTest('Sequelize: a transaction may wait for a replica, which has a pool of its own', async (t) => {
  const server = { ...servers.pg.config, username: servers.pg.config.user };
  const db = new Sequelize({ dialect: 'postgres', logging: false, replication: { read: [server], write: server } });
  t.teardown(() => db.close());
  const reading = (useMaster) => () => db.transaction(() => db.query('SELECT 1', { type: 'SELECT', useMaster }));
  t.is(await violationOf(recommended, reading(false)), undefined);
  t.regex((await violationOf(recommended, reading(true))).message, /waited for the pool/);
});

dbTest('a stream of rows that nobody reads any more does not hold up the verdict for ever', async (t) => {
  const pool = mysql.createPool(servers.mysql.config);
  const violation = await violationOf(recommended, async () => {
    const connection = await asPromise(pool, 'getConnection');
    t.teardown(() => pool.end(void connection.destroy()));
    connection.query('SELECT seq FROM seq_1_to_100000').stream();
    await sleep(5500);
  });
  t.regex(violation.message, /not released/);
});
