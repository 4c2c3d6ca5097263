// Correct code on the usual libraries, all at once. Whatever is reported outside /planted is a false alarm.
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import compression from 'compression';
import { RedisStore } from 'connect-redis';
import { rateLimit } from 'express-rate-limit';
import session from 'express-session';
import express from 'express5';
import passport from 'passport';
import { Strategy } from 'passport-local';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { guard } from './guard.js';
import { planted } from './shop-planted.js';
import { rates } from './shop-rates.js';
import { Order, Product, redis, reviews, sequelize } from './shop-stores.js';

passport.use(new Strategy((name, password, done) => done(null, password === 'right' && { name })));
passport.serializeUser((user, done) => done(null, user.name));
passport.deserializeUser((name, done) => done(null, { name }));
const loggedIn = (req, res, next) => (req.isAuthenticated() ? next() : res.sendStatus(401));

const news = new EventEmitter().setMaxListeners(0);

const app = express().use(
  guard,
  pinoHttp({ logger: pino(pino.destination({ dest: 'shop.log', sync: false })) }),
  compression(),
  rateLimit({ limit: 1e9 }),
  express.static('public'),
  express.json(),
  session({ store: new RedisStore({ client: redis }), secret: randomUUID(), resave: false, saveUninitialized: false }),
  passport.session(),
);

app.post('/login', passport.authenticate('local'), (req, res) => res.json(req.user));
app.get('/limited', rateLimit({ limit: 5, windowMs: 1000 }), (_req, res) => res.send('let in'));
app.get('/products', async (_req, res) => res.json(await Product.findAll()));

app.get('/products/:id', async (req, res) => {
  const key = `product:${req.params.id}`;
  let product = await redis.get(key);
  if (!product) {
    product = JSON.stringify(await Product.findByPk(req.params.id));
    await redis.set(key, product, { PX: 200 });
  }
  res.type('json').send(product);
});

app.post('/orders', loggedIn, async (req, res) => {
  const order = await sequelize.transaction(async (transaction) => {
    const product = await Product.findByPk(req.body.product, { transaction, lock: true });
    if (product.stock < req.body.count) throw Object.assign(new Error('sold out'), { status: 409 });
    await product.decrement('stock', { by: req.body.count, transaction });
    return Order.create(req.body, { transaction });
  });
  news.emit('order', order.id);
  res.status(201).json(order);
});

app.get('/reviews', async (_req, res) => res.json(await reviews('reviews').orderBy('id', 'desc').limit(5)));

app.post('/reviews', loggedIn, async (req, res) => {
  const transaction = await reviews.transaction();
  try {
    await transaction.transaction((savepoint) => savepoint('reviews').insert({ text: req.body.text }));
    await transaction.commit();
  } catch (error) {
    await transaction.rollback();
    throw error;
  }
  res.sendStatus(201);
});

app.get('/events', (_req, res) => {
  // The client may have left while its session was read, and then no 'close' is to come.
  if (res.closed) return;
  res.type('text/event-stream').flushHeaders();
  let left = 3;
  const tell = (data) => {
    res.write(`data: ${data}\n\n`);
    res.flush();
    if (--left > 0) return;
    stop();
    res.end();
  };
  const heartbeat = setInterval(tell, 10, 'beat');
  const stop = () => {
    clearInterval(heartbeat);
    news.off('order', tell);
  };
  news.on('order', tell);
  res.on('close', stop);
});

app.get('/catalogue', (_req, res) => pipeline(fs.createReadStream('public/large.txt'), res.type('text')));

app.get('/catalogue/start', async (_req, res) => {
  const file = await fs.promises.open('public/large.txt');
  try {
    res.send((await file.read()).buffer);
  } finally {
    await file.close();
  }
});

app.put('/upload', async (req, res) => {
  const name = `upload-${randomUUID()}`;
  try {
    await pipeline(req, fs.createWriteStream(name));
  } finally {
    await fs.promises.rm(name, { force: true });
  }
  res.sendStatus(204);
});

app.use('/rates', rates).use('/planted', planted);
app.use((error, _req, res, next) => (res.headersSent ? next(error) : res.sendStatus(error.status ?? 500)));
app.listen(process.env.PORT, '127.0.0.1');
