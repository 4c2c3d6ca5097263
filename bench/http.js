// Requests for each second of a server's own CPU time, beside the bare framework. A second bare server shows the noise.
import autocannon from 'autocannon';
import { median, printTable, ratio, whole } from './measure.js';
import { startRedis } from './start-redis.js';
import { startServer } from './start-server.js';

const STARTS = Number(process.env.STARTS ?? 5);
const COLUMNS = {
  control: 'Bare again',
  context: 'Async context alone',
  fileDescriptors: '`fileDescriptors`',
  recommended: '`recommended`',
  traced: 'OpenTelemetry',
  stored: 'Keyed, in Redis',
};
const ROWS = [
  { framework: 'express', route: 'hello', requests: 20_000, targets: { fileDescriptors: 0.85 } },
  { framework: 'koa', route: 'hello', requests: 50_000, targets: { fileDescriptors: 0.8 } },
  { framework: 'express', route: 'file', requests: 6_000, without: ['context', 'stored'] },
];

async function load(port, route, amount) {
  const result = await autocannon({ url: `http://127.0.0.1:${port}/${route}`, connections: 16, amount });
  if (result.errors + result.non2xx > 0) throw new Error(`requests for /${route} failed`);
}

/** All are loaded at the same moment, so whatever else the machine does falls on all alike. */
async function ratesOf(setUps, { framework, route, requests }, redisPort) {
  const servers = await Promise.all(
    setUps.map((setUp) => startServer({ framework, setUp, redisPort: setUp === 'stored' && redisPort })),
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

const redis = await startRedis().catch(() => console.log('Redis is left out: redis-server is not installed.'));
const rows = [];
for (const row of ROWS) {
  const { targets = {}, without = [] } = row;
  const setUps = [
    'bare',
    ...Object.keys(COLUMNS).filter((setUp) => !without.includes(setUp) && (redis || setUp !== 'stored')),
  ];
  const starts = [];
  for (let i = 0; i < STARTS; i++) starts.push(await ratesOf(setUps, row, redis?.port));
  const share = (setUp) => median(starts.map((rates) => rates[setUps.indexOf(setUp)] / rates[0]));
  const cells = Object.keys(COLUMNS).map((setUp) =>
    setUps.includes(setUp) ? ratio(share(setUp), { atLeast: targets[setUp] }) : '-',
  );
  rows.push([row.framework, row.route, whole(median(starts.map(([bare]) => bare))), ...cells]);
}
redis?.stop();
printTable(
  'Requests per second of CPU time, as a share of the bare framework',
  ['Framework', 'Route', 'Bare', ...Object.values(COLUMNS)],
  rows,
);
