import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';

/** A Redis of its own, on loopback. */
export async function startRedis() {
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
