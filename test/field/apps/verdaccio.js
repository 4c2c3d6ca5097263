import path from 'node:path';
import express from 'express';
import verdaccio from 'verdaccio';
import { guard } from './guard.js';

const [registry] = (await verdaccio.runServer(path.resolve('config.yaml'))).listeners('request');
express().use(guard, registry).listen(process.env.PORT, '127.0.0.1');
