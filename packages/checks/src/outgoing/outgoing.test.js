import diagnostics from 'node:diagnostics_channel';
import { once } from 'node:events';
import http from 'node:http';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { GetObjectCommand, HeadObjectCommand, S3Client } from '@aws-sdk/client-s3';
import test from 'ava';
import axios from 'axios';
import { recommended } from 'rml-monitor/specs';
import * as undici from 'undici';
import { projectWith } from '../../../../test/helpers/files.js';
import { node } from '../../../../test/helpers/processes.js';
import { violationOf } from '../../../../test/helpers/scopes.js';
import { listen, reportsOf } from '../../../../test/helpers/servers.js';

const LARGE = Buffer.alloc(8_000_000, 'x');
const ignore = () => {};
let base;
let server;

const ANSWERS = {
  small: (res) => res.end('small'),
  large: (res) => res.end(LARGE),
  empty: (res) => res.end(),
  chunked: (res) => res.writeHead(200).end(),
  none: (res) => res.writeHead(204).end(),
  failing: (res) => res.writeHead(500).end(LARGE),
  moved: (res) => res.writeHead(302, { location: '/small' }).end('moved'),
  wordy: (res) => res.writeHead(302, { location: '/small' }).end(LARGE),
  zipped: (res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(LARGE, { level: 0 })),
  slow: (res) => sleep(600, res.write('a')).then(() => res.end('b')),
};

test.before(async () => {
  server = http.createServer((req, res) => ANSWERS[/(\w+)(\?|$)/.exec(req.url)[1]](res)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  base = `http://127.0.0.1:${server.address().port}`;
});
test.after.always(() => server.close().closeAllConnections());

const get = (path, options) => new Promise((resolve) => http.get(base + path, options, resolve));
const s3 = (command) =>
  new S3Client({
    endpoint: base,
    region: 'test',
    forcePathStyle: true,
    credentials: { accessKeyId: 'a', secretAccessKey: 'b' },
  }).send(command);
const object = (Key) => new GetObjectCommand({ Bucket: 'files', Key });
const asStream = { responseType: 'stream', proxy: false };
const slowly = () => new Writable({ write: (_chunk, _encoding, done) => setTimeout(done, 4) });

const LEAKS = {
  'fetch, small': () => fetch(`${base}/small`),
  'fetch, with an empty query': () => fetch(`${base}/small?`),
  'fetch, large': () => fetch(`${base}/large`),
  'fetch, after a redirect': () => fetch(`${base}/moved`),
  'fetch, one chunk of it': async () => (await fetch(`${base}/large`)).body.getReader().read(),
  "undici's fetch": () => undici.fetch(`${base}/large`),
  'undici.request, small': () => undici.request(`${base}/small`),
  'undici.request, large': () => undici.request(`${base}/large`),
  'http.get': () => get('/small'),
  'http.get, with no content': () => get('/none'),
  'http.get, without an agent': () => get('/large', { agent: false }),
  'axios, a stream with an error status': () => axios.get(`${base}/failing`, asStream).catch(ignore),
  'axios, a stream that it unzips': () => axios.get(`${base}/zipped`, asStream),
  S3: () => s3(object('small')),
};

const CORRECT = {
  'fetch, read': async () => (await fetch(`${base}/large`)).text(),
  'fetch, after a redirect': async () => (await fetch(`${base}/moved`)).text(),
  'fetch, after a redirect with a large body': async () => (await fetch(`${base}/wordy`)).text(),
  'fetch, cancelled': async () => (await fetch(`${base}/large`)).body.cancel(),
  'fetch, aborted': async () => {
    const controller = new AbortController();
    await fetch(`${base}/large`, controller);
    controller.abort();
  },
  'fetch, left by break': async () => {
    for await (const _ of (await fetch(`${base}/large`)).body) break;
  },
  'fetch, through a clone': async () => (await fetch(`${base}/small`)).clone().text(),
  'fetch, handed on': async () => new Response((await fetch(`${base}/large`)).body).text(),
  'fetch, as a Node stream': async () => Readable.fromWeb((await fetch(`${base}/large`)).body).toArray(),
  'fetch, with nothing to read': () =>
    Promise.all([
      fetch(`${base}/large`, { method: 'HEAD' }),
      ...['empty', 'chunked', 'none'].map((path) => fetch(`${base}/${path}`)),
    ]),
  'fetch, still being waited for': async () => void (await fetch(`${base}/slow`)).text(),
  'fetch, still being read slowly': async () =>
    void pipeline((await fetch(`${base}/large`)).body, slowly()).catch(ignore),
  'fetch, that fails': () => fetch('http://127.0.0.1:1').catch(ignore),
  "undici's fetch, read": async () => (await undici.fetch(`${base}/large`)).text(),
  'undici.request, dumped': async () => (await undici.request(`${base}/large`)).body.dump(),
  'undici.request, read': async () => (await undici.request(`${base}/small`)).body.text(),
  'undici.request, still being waited for': async () => void (await undici.request(`${base}/slow`)).body.text(),
  'undici.request, with nothing to read': () => undici.request(`${base}/none`),
  'http.get, resumed': async () => (await get('/large')).resume(),
  'http.get, destroyed': async () => (await get('/large')).destroy(),
  'http.get, with no listener': () => once(http.get(`${base}/small`), 'close'),
  'http.get, small and without an agent': () => get('/small', { agent: false }),
  'http.get, still being piped': async () => (await get('/large')).pipe(slowly()),
  'axios, by default': () =>
    Promise.all(
      ['moved', 'failing', 'zipped'].map((path) => axios.get(`${base}/${path}`, { proxy: false }).catch(ignore)),
    ),
  'S3, read': async () => (await s3(object('small'))).Body.transformToString(),
  'S3, only the head': () => s3(new HeadObjectCommand({ Bucket: 'files', Key: 'small' })),
};

for (const [name, work] of Object.entries(LEAKS))
  test.serial(`an unread body is reported: ${name}`, async (t) => {
    const { message } = await violationOf(recommended, async () => [await work(), await sleep(30)], { grace: 150 });
    t.regex(message, /neither read nor cancelled[\s\S]*outgoing\.response\('GET', 'http:\/\/127.*\n +at [\s\S]*hint/);
  });

for (const [name, work] of Object.entries(CORRECT))
  test.serial(`no alarm: ${name}`, async (t) => {
    t.is((await violationOf(recommended, work, { grace: 150 }))?.message, undefined);
  });

test.serial('a proxy leaks the body when its client leaves, unless it uses pipeline', async (t) => {
  const proxy = (connect) => async (req, res) => {
    const upstream = await get('/large'); // HERE:proxy
    connect(upstream, res);
    // Asking has the body looked at while it is still being read.
    res.once('drain', () => req.rml.verdict);
  };
  const leaving = { leave: 'on headers' };
  t.deepEqual(
    await reportsOf(
      t,
      recommended,
      proxy((from, to) => pipeline(from, to).catch(ignore)),
      leaving,
    ),
    [],
  );
  const reports = await reportsOf(
    t,
    recommended,
    proxy((from, to) => from.pipe(to)),
    leaving,
  );
  t.regex(reports.join(), /^GET \/0 ended with a response body[\s\S]*at .*outgoing\.test\.js/);
});

test.serial('requests that share one connection are each charged with their own body', async (t) => {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 2 });
  const handler = async ({ path }, res) => {
    const [ofFetch, ofHttp] = await Promise.all([fetch(`${base}/small`), get('/small', { agent })]);
    res.end(String([path !== '/7' && (await ofFetch.text()), ofHttp.resume()]));
  };
  const reports = await reportsOf(t, recommended, handler, { times: 40, together: 8 });
  t.deepEqual(
    reports.map((message) => message.split(' ', 2)[1]),
    ['/7'],
  );
});

test.serial('a response is collected as it always was, and is a leak all the same', async (t) => {
  const { port } = await listen(t, (req, res) => res.end(req.url === '/large' ? LARGE : 'small'));
  const cwd = projectWith({
    'main.js': `import { watch } from 'rml-monitor/instrument';
      import { responseBodies } from 'rml-monitor/specs';
      for (const path of ['small', 'large'])
        await watch(process.argv[2] ?? responseBodies, async () => {
          const response = await fetch('http://127.0.0.1:${port}/' + path).then((whole) => new WeakRef(whole));
          for (let i = 0; i < 4; i++) gc(await new Promise((resolve) => setTimeout(resolve, 30)));
          console.log(response.deref() ? 'kept' : 'collected');
        }, { grace: 20 }).catch((error) => console.log(error.name));`,
  });
  // Whether it is collected by then depends on the release of Node.
  const { stdout } = await node(['--expose-gc', 'main.js', 'Main = all;'], { cwd });
  t.like(await node(['--expose-gc', 'main.js'], { cwd }), { all: stdout.replaceAll('\n', '\nViolationError\n') });
});

// undici 8 does not run on Node 20, so this stands in for its requests.
test.serial('a body is followed where undici calls its method onResponseData', async (t) => {
  const request = Object.assign(Object.create({ onResponseData: () => false }), { origin: base, path: '/' });
  const violation = await violationOf(recommended, async () => {
    diagnostics.channel('undici:request:create').publish({ request });
    diagnostics.channel('undici:request:headers').publish({ request, response: { statusCode: 200 } });
    request.onResponseData(LARGE);
    await sleep(30);
  });
  t.regex(violation.message, /neither read nor cancelled/);
});
