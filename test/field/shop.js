// The services and the traffic of apps/shop.js, which is correct, and of its control, which is not.
import { startMariadb, startPostgres, startRedis } from '../helpers/services.js';
import { noise } from './traffic.js';

const login = (password) => ({ method: 'POST', path: '/login', json: { username: 'customer', password } });

export const shop = {
  name: 'shop',
  packages: [
    'axios@1.22.0',
    'compression@1.8.2',
    'connect-redis@9.0.0',
    'express-rate-limit@8.7.6',
    'express-session@1.19.0',
    'express5@npm:express@5.3.0',
    'knex@3.3.0',
    'mysql2@3.27.0',
    'passport@0.7.0',
    'passport-local@1.0.0',
    'pg@8.23.1',
    'pino@10.4.0',
    'pino-http@11.0.0',
    'redis@5.12.5',
    'sequelize@6.37.8',
  ],
  share: 5,
  modes: ['middleware'],
  app: 'shop.js',
  readyAt: '/products',
  async files(_port, afterwards) {
    const services = {};
    for (const [name, start] of Object.entries({ postgres: startPostgres, mariadb: startMariadb, redis: startRedis })) {
      const { config, port, stop } = await start();
      afterwards(stop);
      services[name] = config ?? { host: '127.0.0.1', port };
    }
    return {
      'services.json': JSON.stringify(services),
      'public/index.html': '<h1>Shop</h1>',
      'public/large.txt': noise(400_000),
    };
  },
  async mix(send) {
    const headers = { cookie: (await send(login('right'))).headers['set-cookie'][0].split(';')[0] };
    const post = (path, json) => ({ method: 'POST', path, headers, json });
    return [
      [4, 200, { path: '/' }],
      [1, 200, { path: '/large.txt' }],
      [2, 200, login('right')],
      [1, 401, login('wrong')],
      [4, 200, { path: '/products', headers }],
      [4, 200, (n) => ({ path: `/products/${(n % 20) + 1}` })],
      [3, 201, (n) => post('/orders', { product: (n % 20) + 1, count: 1 })],
      [1, 409, post('/orders', { product: 1, count: 2e9 })],
      [1, 401, { method: 'POST', path: '/orders', json: {} }],
      [2, 201, (n) => post('/reviews', { id: n, text: 'good' })],
      [1, 500, post('/reviews', { text: null })],
      [1, 200, { path: '/reviews' }],
      [2, 200, { path: '/events', headers }],
      [2, 200, { path: '/catalogue' }],
      [1, 200, { path: '/catalogue/start' }],
      [1, 204, { method: 'PUT', path: '/upload', body: noise(40_000) }],
      [2, 200, { path: '/rates/fetch' }],
      [1, 502, { path: '/rates/fetch?from=missing' }],
      [1, 200, { path: '/rates/fetch-stream' }],
      [2, 200, { path: '/rates/axios' }],
      [1, 404, { path: '/rates/axios?from=missing' }],
      [1, 200, { path: '/rates/axios-stream' }],
      [1, [200, 429], { path: '/limited' }],
      [2, 404, { path: '/nothing' }],
    ];
  },
};

const PLANTED = {
  file: /file-descriptors\.rml/,
  answer: /http-response\.rml/,
  client: /planted\/client .*(db-connections|pg-clients)\.rml/,
  connection: /planted\/connection .*db-connections\.rml/,
  transaction: /(db|pg)-transactions\.rml/,
  pool: /pool-in-transaction\.rml/,
  body: /response-bodies\.rml/,
  next: /next-once\.rml/,
  interval: /left-running\.rml/,
};

/** Shows that a quiet run means something: the same set-up finds a mistake for each check. */
export const control = {
  ...shop,
  name: 'shop with planted mistakes',
  share: 0,
  requests: 100,
  planted: Object.values(PLANTED),
  mix: () => Object.keys(PLANTED).map((mistake) => [1, 200, { path: `/planted/${mistake}` }]),
};
