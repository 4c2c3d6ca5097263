import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { LIMITS, printable } from '#core';
import { explained, InputError } from '../input-error.js';
import { openSpec, printWarnings } from '../open-spec.js';
import type { TimeOptions } from '../trace/times.js';
import { Oracle, type Reply } from './oracle.js';
import { type ReplyOptions, refusal } from './replies.js';

export interface ServeOptions extends ReplyOptions, TimeOptions {
  port: number;
  host: string;
  allowOrigin?: string[];
}

/**
 * Any web page can send to a loopback port, and says where it comes from in `Origin`. Some WebSocket libraries put the
 * server's own address there. A name that merely resolves to this machine is foreign: that is DNS rebinding.
 */
function originProblem({ headers, socket }: IncomingMessage, options: ServeOptions): Reply | undefined {
  const { host, allowOrigin = [] } = options;
  const { origin } = headers;
  if (origin === undefined || allowOrigin.includes(origin)) return undefined;
  const local = socket.localAddress?.replace(/^::ffff:/, '') ?? host;
  const own = ['localhost', '127.0.0.1', '[::1]', host, local.includes(':') ? `[${local}]` : local];
  const isOwn = own.some((name) =>
    ['http', 'ws'].some(
      (scheme) => URL.parse(`${scheme}://${name}:${socket.localPort}`)?.origin === URL.parse(origin)?.origin,
    ),
  );
  return isOwn && URL.canParse(origin)
    ? undefined
    : { status: 403, body: refusal(options, 'this origin may not connect; see --allow-origin') };
}

function problemWith(request: IncomingMessage, options: ServeOptions): Reply | undefined {
  return (
    originProblem(request, options) ??
    (request.url?.split('?', 1)[0] === '/' ? undefined : { status: 404, body: refusal(options, 'send events to /') })
  );
}

function handlePost(request: IncomingMessage, response: ServerResponse, oracle: Oracle, options: ServeOptions): void {
  const send = ({ status, body }: Reply): void => {
    response
      .writeHead(status, {
        'content-type': 'application/json',
        'x-content-type-options': 'nosniff',
        ...(status === 405 && { allow: 'POST' }),
      })
      .end(body);
  };
  const problem =
    problemWith(request, options) ??
    (request.method === 'POST'
      ? undefined
      : { status: 405, body: refusal(options, 'POST one JSON event, or open a WebSocket') });
  if (problem) {
    send(problem);
    return;
  }
  let chunks: Buffer[] = [];
  let size = 0;
  request.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size <= LIMITS.messageBytes) chunks.push(chunk);
    else if (!response.headersSent) {
      // The rest is read and dropped, so that the client gets to see the answer.
      chunks = [];
      send({
        status: 413,
        body: refusal(options, `the message is too large: the limit is ${LIMITS.messageBytes} bytes`),
      });
    }
  });
  request.on('end', () => response.headersSent || send(oracle.answer(Buffer.concat(chunks))));
}

function handleSocket(socket: WebSocket, oracle: Oracle): void {
  socket.on('error', (error) => console.error(printable(`rml: closed a WebSocket: ${error.message}`)));
  socket.on('message', (message: Buffer) => {
    socket.send(oracle.answer(message).body, () => socket.bufferedAmount <= LIMITS.messageBytes && socket.resume());
    // A client that does not read its replies must not make them pile up here.
    if (socket.bufferedAmount > LIMITS.messageBytes) socket.pause();
  });
}

export async function serve(specName: string, options: ServeOptions): Promise<number> {
  // Node would listen on every interface.
  if (options.host === '') throw new InputError('--host is empty');
  if (options.booleanVerdicts && options.protocol !== 'ros')
    throw new InputError('--boolean-verdicts needs --protocol ros');
  const spec = openSpec(specName);
  printWarnings(spec);
  const oracle = new Oracle(spec, options);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.messageBytes });
  const server = createServer((request, response) => handlePost(request, response, oracle, options));
  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    const problem = problemWith(request, options);
    if (problem)
      socket
        .on('error', () => {})
        .end(`HTTP/1.1 ${problem.status} Refused\r\nConnection: close\r\n\r\n${problem.body}`, () => socket.destroy());
    else sockets.handleUpgrade(request, socket, head, (upgraded) => handleSocket(upgraded, oracle));
  });

  try {
    await once(server.listen(options.port, options.host), 'listening');
  } catch (error) {
    throw explained(error, `listen on ${options.host}:${options.port}`);
  }
  const { address, family, port } = server.address() as AddressInfo;
  console.log(
    printable(
      `Checking ${spec.filename} at http://${family === 'IPv6' ? `[${address}]` : address}:${port}/ (POST or WebSocket)`,
    ),
  );

  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  for (const socket of sockets.clients) socket.terminate();
  server.close().closeAllConnections();
  return 0;
}
