// What a request costs under a key in Redis, by how much the key has open. Two servers take turns on each key.
import { once } from 'node:events';
import http from 'node:http';
import Koa from 'koa';
import { createClient } from 'redis';
import { rmlMiddleware } from 'rml-monitor/koa';
import { redisStore } from 'rml-monitor/redis';
import { startRedis } from '../test/helpers/services.js';
import { printTable, ratio, whole } from './measure.js';

const SIZES = [10, 10_000];
// Enough for the large key to be snapshotted several times.
const [ROUNDS, PAIRS] = [6, 2_500];
const SPEC = `issue(c) matches {event: 'request', path: '/issue', query: {c: c}};
  redeem(c) matches {event: 'request', path: '/redeem', query: {c: c}};
  Main = {let c; issue(c) (redeem(c) | Main)}?;`;

const redis = await startRedis({ flags: ['--appendonly', 'no'] });
const client = await createClient({ socket: { host: '127.0.0.1', port: redis.port } }).connect();
const servers = [0, 1].map(() => {
  const guard = rmlMiddleware(SPEC, {
    scope: (ctx) => ctx.query.key,
    store: redisStore(client, { onFailure: 'refuse' }),
    onViolation: 'throw',
  });
  return new Koa()
    .use(guard)
    .use((ctx) => Object.assign(ctx, { body: 'ok' }))
    .listen(0, '127.0.0.1');
});
await Promise.all(servers.map((server) => once(server, 'listening')));

async function send(server, path) {
  const [response] = await once(
    http.get({ host: '127.0.0.1', port: servers[server].address().port, path }),
    'response',
  );
  if (response.statusCode !== 200) throw new Error(`${path} got ${response.statusCode}`);
  await once(response.resume(), 'end');
}

for (const size of SIZES) for (let i = 0; i < size; i++) await send(i % 2, `/issue?key=${size}&c=${i}`);
const totals = SIZES.map(() => 0);
for (let round = 0; round < ROUNDS; round++) {
  for (const [column, size] of SIZES.entries()) {
    const start = performance.now();
    for (let i = round * PAIRS; i < (round + 1) * PAIRS; i++) {
      await send(0, `/issue?key=${size}&c=${i + size}`);
      await send(1, `/redeem?key=${size}&c=${i}`);
    }
    totals[column] += performance.now() - start;
  }
}
const micros = totals.map((total) => (1000 * total) / (2 * ROUNDS * PAIRS));
printTable(
  'Microseconds for a request under a key in Redis, snapshots included',
  [...SIZES.map((size) => `${whole(size)} open`), 'Ratio'],
  [[...micros.map(whole), ratio(micros[1] / micros[0], { atMost: 3 })]],
);
await client.close();
redis.stop();
for (const server of servers) server.close().closeAllConnections();
