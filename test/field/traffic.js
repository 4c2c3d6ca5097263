// A seeded mix of concurrent requests, of which every tenth is aborted.
import { createHash } from 'node:crypto';
import http from 'node:http';
import { MOMENTS, send } from './client.js';

const CLIENTS = 8;

/** Text that compression cannot shrink much, so that its download can be aborted halfway. */
export const noise = (bytes) =>
  createHash('shake256', { outputLength: (bytes * 3) / 4 })
    .update('noise')
    .digest('base64');

/** A choice that depends on the request's number alone, whichever client gets to send it. */
const choice = (n, what, count) => createHash('sha256').update(`${what} ${n}`).digest().readUInt32BE() % count;

/** `mix` is a list of `[weight, expected statuses, request or function of its number]`. */
export async function sendTraffic(port, mix, count) {
  const kinds = mix.flatMap((kind) => Array(kind[0]).fill(kind));
  const keepAlive = new http.Agent({ keepAlive: true, timeout: 2000 });
  const sent = { requests: 0, aborted: 0, surprises: [] };

  async function client() {
    while (sent.requests < count) {
      const n = sent.requests++;
      const [, statuses, make] = kinds[choice(n, 'kind', kinds.length)];
      const request = typeof make === 'function' ? make(n) : make;
      const encoding = choice(n, 'gzip', 3) === 0 ? 'gzip' : 'identity';
      const headers = { 'accept-encoding': encoding, ...request.headers };
      const abort = n % 10 === 9 && {
        moment: MOMENTS[choice(n, 'moment', MOMENTS.length)],
        delay: 2 ** choice(n, 'delay', 6),
        reset: choice(n, 'reset', 2) === 0,
      };
      const answer = await send(port, { ...request, headers }, choice(n, 'agent', 4) > 0 && keepAlive, abort);
      if (answer.aborted) sent.aborted++;
      else if (![statuses].flat().includes(answer.status))
        sent.surprises.push(`${request.method ?? 'GET'} ${request.path} gave ${answer.status ?? answer.error}`);
    }
  }

  await Promise.all(Array.from({ length: CLIENTS }, client));
  keepAlive.destroy();
  return sent;
}
