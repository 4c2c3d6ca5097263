import dgram from 'node:dgram';
import { once } from 'node:events';
import net from 'node:net';

// Below the ports that the system hands out, to `listen(0)` and to clients.
const [FIRST, LAST] = [20_000, 29_999];

const isListening = (socket) =>
  once(socket, 'listening').then(
    () => true,
    () => false,
  );

/**
 * A port for a program that has to be told one. It stays free while the program starts or restarts:
 * this process holds the UDP port of the same number until it ends, which keeps other tests away.
 */
export async function reservePort() {
  for (let port = FIRST; port <= LAST; port++) {
    const claim = dgram.createSocket('udp4').bind(port, '127.0.0.1').unref();
    if (await isListening(claim)) {
      const probe = net.createServer().listen(port, '127.0.0.1');
      if (await isListening(probe)) return once(probe.close(), 'close').then(() => port);
    }
    claim.close();
  }
  throw new Error(`no port from ${FIRST} to ${LAST} is free`);
}
