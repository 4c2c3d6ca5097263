// Enough of PostgreSQL's protocol for the real pg to connect and to run a query that has no parameters.
import { once } from 'node:events';
import net from 'node:net';

function message(type, body) {
  const bytes = Buffer.from(`${type}\0\0\0\0${body}`);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}

const READY = message('Z', 'I');
const WELCOME = Buffer.concat([message('R', '\0\0\0\0'), READY]);
const DONE = Buffer.concat([message('C', 'SELECT 0\0'), READY]);

/** Gives the environment that leads pg to a new stub. It does not keep this process alive. */
export async function postgresStub() {
  const server = net.createServer((socket) => {
    socket.on('error', () => {});
    socket.once('data', () => socket.on('data', (bytes) => bytes.includes('Q') && socket.write(DONE)).write(WELCOME));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { PGHOST: '127.0.0.1', PGPORT: String(server.address().port), PGUSER: 'test', PGSSLMODE: 'disable' };
}
