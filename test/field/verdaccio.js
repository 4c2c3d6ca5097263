// Verdaccio: an npm registry. It has no uplinks, no audit middleware and no gravatars here, so it calls nobody.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { noise } from './traffic.js';

const name = 'verdaccio@6.1.6';
const USER = { name: 'publisher', password: 'field-check' };
const SMALL = gzipSync(noise(2000));
const LARGE = gzipSync(noise(400_000));

function publish(name, tarball, headers) {
  const file = `${name}-1.0.0.tgz`;
  const dist = {
    shasum: createHash('sha1').update(tarball).digest('hex'),
    tarball: `http://127.0.0.1/${name}/-/${file}`,
  };
  const json = {
    name,
    readme: `# ${name}`,
    'dist-tags': { latest: '1.0.0' },
    versions: { '1.0.0': { name, version: '1.0.0', dist } },
    _attachments: { [file]: { data: tarball.toString('base64'), length: tarball.length } },
  };
  return { method: 'PUT', path: `/${name}`, headers, json };
}

export const verdaccio = {
  name,
  packages: [name],
  share: 1,
  modes: ['middleware', 'rml run'],
  app: 'verdaccio.js',
  command: (bin, port) => [bin('verdaccio'), '--config', './config.yaml', '--listen', `127.0.0.1:${port}`],
  readyAt: '/-/ping',
  files: () => ({
    'config.yaml': JSON.stringify({
      storage: './storage',
      // The password is hashed again for each request that has a token.
      auth: { htpasswd: { file: './htpasswd', algorithm: 'bcrypt', rounds: 4 } },
      uplinks: {},
      middlewares: { audit: { enabled: false } },
      web: { gravatar: false, rateLimit: { max: 1e9 } },
      userRateLimit: { max: 1e9 },
      packages: { '**': { access: '$all', publish: '$authenticated', unpublish: '$authenticated' } },
      log: { type: 'stdout', format: 'json', level: 'warn' },
    }),
  }),
  async mix(send) {
    const login = { method: 'PUT', path: `/-/user/org.couchdb.user:${USER.name}`, json: USER };
    const headers = { authorization: `Bearer ${JSON.parse((await send(login)).text).token}` };
    for (const request of [publish('small', SMALL, headers), publish('large', LARGE, headers)])
      assert.equal((await send(request)).status, 201);
    const [script] = /\/-\/static\/runtime[^"]+\.js/.exec((await send({ path: '/' })).text);
    return [
      [12, 200, { path: '/small' }],
      [4, 200, { path: '/large/latest', headers }],
      [8, 200, { path: '/small/-/small-1.0.0.tgz' }],
      [6, 200, { path: '/large/-/large-1.0.0.tgz' }],
      [3, 201, (n) => publish(`package-${n}`, SMALL, headers)],
      [1, 409, publish('small', SMALL, headers)],
      [1, 401, publish('refused', SMALL)],
      [1, 201, { ...login, headers }],
      [
        1,
        [401, 429],
        { method: 'POST', path: '/-/verdaccio/sec/login', json: { username: 'nobody', password: 'wrong' } },
      ],
      [2, 200, { path: '/-/whoami', headers }],
      [2, 200, { path: '/' }],
      [3, 200, { path: script }],
      [2, 200, { path: '/-/verdaccio/data/sidebar/small' }],
      [2, 404, { path: '/missing' }],
      [2, 404, { path: '/small/-/small-9.0.0.tgz' }],
    ];
  },
};
