// The shop's outgoing calls, and the server on loopback that answers them.
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import axios from 'axios';
import express from 'express5';

const server = express()
  .get('/rates', (_req, res) => res.json({ euro: 1 }))
  .use(express.static('public'))
  .listen(0, '127.0.0.1');
await once(server, 'listening');

export const upstream = `http://127.0.0.1:${server.address().port}`;
const client = axios.create({ baseURL: upstream, proxy: false, timeout: 20_000 });
const pathFor = (req) => (req.query.from === 'missing' ? '/missing' : '/rates');

export const rates = express
  .Router()
  .get('/fetch', async (req, res) => {
    const controller = new AbortController();
    res.on('close', () => controller.abort());
    const response = await fetch(upstream + pathFor(req), { signal: controller.signal });
    if (response.ok) return res.json(await response.json());
    await response.body.cancel();
    res.sendStatus(502);
  })
  .get('/fetch-stream', async (_req, res) => pipeline((await fetch(`${upstream}/large.txt`)).body, res))
  .get('/axios', async (req, res) => res.json((await client.get(pathFor(req))).data))
  .get('/axios-stream', async (_req, res) =>
    pipeline((await client.get('/large.txt', { responseType: 'stream' })).data, res),
  );
