// A mistake for each check. Only the control run asks for these routes.
import fs from 'node:fs';
import express from 'express5';
import knex from 'knex';
import pg from 'pg';
import { upstream } from './shop-rates.js';
import { services } from './shop-stores.js';

const pool = new pg.Pool({ ...services.postgres, max: 50 });
const reviews = knex({ client: 'mysql2', connection: services.mariadb, pool: { max: 50 } });

const MISTAKES = {
  file: () => fs.openSync('public/index.html'),
  client: () => pool.connect(),
  connection: () => reviews.client.acquireConnection(),
  body: () => fetch(`${upstream}/large.txt`),
  interval: () => setInterval(() => {}, 1000),
  async transaction() {
    const client = await new pg.Pool(services.postgres).connect();
    await client.query('BEGIN');
    client.release();
  },
  async pool() {
    const client = await pool.connect();
    await client.query('BEGIN');
    await pool.query('SELECT 1');
    await client.query('COMMIT');
    client.release();
  },
};

export const planted = express.Router();
for (const [name, make] of Object.entries(MISTAKES)) {
  planted.get(`/${name}`, async (_req, res) => {
    await make();
    res.end();
  });
}
planted.get('/answer', (_req, res) => res.send('one').send('two'));
planted.get(
  '/next',
  (_req, _res, next) => {
    next();
    next();
  },
  (_req, res) => res.end(),
);
// Express would drop the connection after a second answer, and with it the client's next request.
planted.use((_error, _req, res, _next) => res.end());
