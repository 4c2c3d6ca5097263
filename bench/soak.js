// Half a million requests, a tenth of them aborted, and what is left of them afterwards.
import { once } from 'node:events';
import net from 'node:net';
import autocannon from 'autocannon';
import { megabytes, printTable, whole } from './measure.js';
import { startServer } from './start-server.js';

const STAGES = 5;
const PER_STAGE = 100_000;

/** Asks for a file, and leaves without waiting for it. */
async function abort(port) {
  const socket = net.connect(port, '127.0.0.1').on('error', () => {});
  socket.resume().end('GET /file HTTP/1.1\r\nHost: localhost\r\n\r\n');
  await once(socket, 'close').catch(() => {});
}

async function stage(port) {
  const complete = (route, share) =>
    autocannon({ url: `http://127.0.0.1:${port}/${route}`, connections: 16, amount: PER_STAGE * share });
  const aborting = Array.from({ length: 10 }, async () => {
    for (let i = 0; i < PER_STAGE / 100; i++) await abort(port);
  });
  await Promise.all([complete('hello', 0.7), complete('file', 0.2), ...aborting]);
}

const rows = [];
for (const framework of ['express', 'koa']) {
  const { port, inspect, stop } = await startServer({ framework, setUp: 'recommended' });
  const reports = [];
  for (let i = 0; i < STAGES; i++) reports.push(await stage(port).then(inspect));
  stop();
  const { requests, active, violations } = reports.at(-1).stats;
  rows.push([framework, whole(requests), reports.map(({ heap }) => megabytes(heap)).join(', '), active, violations]);
}
printTable('Soak', ['Framework', 'Requests', 'Heap in MB after each 100,000', 'Monitors left', 'Violations'], rows);
