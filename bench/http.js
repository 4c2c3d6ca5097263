// Requests for each second of a server's own CPU time, beside the bare framework. A second bare server shows the noise.
import autocannon from 'autocannon';
import { initdb, redisServer, startPostgres, startRedis } from '../test/helpers/services.js';
import { median, printTable, ratio, whole } from './measure.js';
import { startServer } from './start-server.js';

const STARTS = Number(process.env.STARTS ?? 3);
const COLUMNS = {
  control: 'Bare again',
  context: 'Async context alone',
  tables: 'Plain lookups alone',
  fileDescriptors: '`fileDescriptors`',
  recommended: '`recommended`',
  traced: 'OpenTelemetry',
  stored: 'Keyed, in Redis',
};
const ROWS = [
  { framework: 'express', route: 'hello', requests: 20_000, targets: { fileDescriptors: 0.88, recommended: 0.75 } },
  { framework: 'koa', route: 'hello', requests: 50_000, targets: { fileDescriptors: 0.88, recommended: 0.65 } },
  { framework: 'express', route: 'file', requests: 6_000, without: ['stored'] },
  ...['express', 'koa'].map((framework) => ({
    framework,
    route: 'service',
    requests: 6_000,
    targets: { recommended: 0.9 },
    without: ['fileDescriptors', 'stored', 'traced'],
  })),
].filter(({ route }) => (process.env.ROUTES ?? route).includes(route) && (route !== 'service' || initdb));

async function load(port, route, amount) {
  const result = await autocannon({ url: `http://127.0.0.1:${port}/${route}`, connections: 16, amount });
  if (result.errors + result.non2xx > 0) throw new Error(`requests for /${route} failed`);
}

/** All are loaded at the same moment, so whatever else the machine does falls on all alike. */
async function ratesOf(setUps, { framework, route, requests }) {
  const servers = await Promise.all(
    setUps.map((setUp) =>
      startServer({
        framework,
        setUp,
        redisPort: setUp === 'stored' && redis.port,
        ...(route === 'service' && backEnds),
      }),
    ),
  );
  await Promise.all(servers.map(({ port }) => load(port, route, requests / 2)));
  const rates = await Promise.all(
    servers.map(async ({ port, cpuSeconds }) => {
      const before = await cpuSeconds();
      await load(port, route, requests);
      return requests / ((await cpuSeconds()) - before);
    }),
  );
  for (const { stop } of servers) stop();
  return rates;
}

const redis = redisServer && (await startRedis({ flags: ['--appendonly', 'no'] }));
const postgres = initdb && (await startPostgres());
if (!redis || !postgres) console.log('What needs Redis or PostgreSQL is left out, since one of them is not installed.');
const upstream = await startServer({ framework: 'plain', setUp: 'bare' });
const backEnds = { postgres: postgres?.config, upstreamPort: upstream.port };
const rows = [];
for (const row of ROWS) {
  const { targets = {}, without = [] } = row;
  const isPossible = { stored: Boolean(redis), tables: row.framework === 'express' };
  const setUps = [
    'bare',
    ...Object.keys(COLUMNS).filter((setUp) => !without.includes(setUp) && isPossible[setUp] !== false),
  ];
  const starts = [];
  for (let i = 0; i < STARTS; i++) starts.push(await ratesOf(setUps, row));
  const share = (setUp) => median(starts.map((rates) => rates[setUps.indexOf(setUp)] / rates[0]));
  const cells = Object.keys(COLUMNS).map((setUp) =>
    setUps.includes(setUp) ? ratio(share(setUp), { atLeast: targets[setUp] }) : '-',
  );
  rows.push([row.framework, row.route, whole(median(starts.map(([bare]) => bare))), ...cells]);
}
await Promise.all([redis?.stop(), postgres?.stop(), upstream.stop()]);
printTable(
  'Requests per second of CPU time, as a share of the bare framework',
  ['Framework', 'Route', 'Bare', ...Object.values(COLUMNS)],
  rows,
);
