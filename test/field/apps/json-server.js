import jsonServer from 'json-server';
import { guard } from './guard.js';

jsonServer
  .create()
  .use(guard, jsonServer.defaults(), jsonServer.router('db.json'))
  .listen(process.env.PORT, '127.0.0.1');
