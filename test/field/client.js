// Sends one request to loopback, and may leave before it is over.
import http from 'node:http';

const TIMEOUT_MS = 30_000;

export const MOMENTS = ['in the request', 'before the answer', 'in the answer'];

/** Gives `{ status, headers, text }`, `{ aborted }` or `{ error }`. `abort` is `{ moment, delay, reset }`. */
export function send(port, { method = 'GET', path, headers, json, body = JSON.stringify(json) }, agent = false, abort) {
  return new Promise((resolve) => {
    const request = http.request({ host: '127.0.0.1', port, method, path, headers, agent, timeout: TIMEOUT_MS });
    if (json) request.setHeader('content-type', 'application/json');
    if (body) request.setHeader('content-length', Buffer.byteLength(body));
    request.on('error', (error) => resolve({ error: error.message }));
    request.on('timeout', () => request.destroy(new Error('no answer')));

    const leave = () => {
      resolve({ aborted: true });
      if (abort.reset && request.socket && !request.socket.destroyed) request.socket.resetAndDestroy();
      request.destroy();
    };
    let timer;
    const leaveSoon = () => {
      timer = setTimeout(leave, abort.delay);
    };
    request.on('response', (response) => {
      response.on('error', (error) => resolve({ error: error.message }));
      if (abort) {
        clearTimeout(timer);
        return leave();
      }
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () =>
        resolve({ status: response.statusCode, headers: response.headers, text: String(Buffer.concat(chunks)) }),
      );
    });

    if (!abort || abort.moment === 'in the answer') request.end(body);
    else if (abort.moment === 'in the request' && body) request.write(body.slice(0, body.length / 2), leaveSoon);
    else request.end(body, abort.moment === 'in the request' ? leave : leaveSoon);
  });
}
