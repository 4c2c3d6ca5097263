// Throughput on loopback beside the bare framework and OpenTelemetry. A second bare server shows the noise.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import autocannon from 'autocannon';
import { interleaved, printTable, ratio, whole } from './measure.js';
import { startServer } from './start-server.js';

const TARGETS = { express: 0.85, koa: 0.8 };
const EXTRAS = { hello: ['context'], redis: ['stored'] };
const ROUNDS = { hello: 15, file: 7, redis: 7 };

async function startRedis() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
  await once(child, 'spawn');
  process.on('exit', () => child.kill());
  await new Promise((resolve) => child.stdout.on('data', (text) => text.includes('Ready to accept') && resolve()));
  return { port, stop: () => child.kill() };
}

async function throughput(port, route) {
  const result = await autocannon({ url: `http://127.0.0.1:${port}/${route}`, connections: 32, duration: 1 });
  if (result.errors + result.non2xx > 0) throw new Error(`requests for /${route} failed`);
  return result.requests.total / result.duration;
}

const redis = await startRedis().catch(() =>
  console.log('The Redis route is left out: redis-server is not installed.'),
);
const rows = [];
for (const framework of Object.keys(TARGETS)) {
  for (const route of ['hello', 'file', ...(redis ? ['redis'] : [])]) {
    const setUps = ['bare', 'control', 'monitored', 'traced', ...(EXTRAS[route] ?? [])];
    const servers = await Promise.all(
      setUps.map((setUp) => startServer({ framework, setUp, redisPort: route === 'redis' && redis.port })),
    );
    for (const { port } of servers) await throughput(port, route);
    const rates = await interleaved(
      Object.fromEntries(servers.map(({ port }, i) => [setUps[i], () => throughput(port, route)])),
      ROUNDS[route],
    );
    for (const { stop } of servers) stop();
    const share = (setUp, target) => (rates[setUp] ? ratio(rates[setUp] / rates.bare, { atLeast: target }) : '-');
    rows.push([
      framework,
      route,
      whole(rates.bare),
      share('control'),
      share('context'),
      share('monitored', route === 'hello' ? TARGETS[framework] : 0),
      share('traced'),
      share('stored'),
    ]);
  }
}
redis?.stop();
printTable(
  'Throughput, as a share of the bare framework',
  [
    'Framework',
    'Route',
    'Bare, per second',
    'Bare again',
    'Async context alone',
    '`fileDescriptors`',
    'OpenTelemetry',
    'Keyed, in Redis',
  ],
  rows,
);
