import http from 'node:http';
import express from 'express';
import RED from 'node-red';
import { guard } from './guard.js';
import settings from './settings.cjs';

const app = express().use(guard);
const server = http.createServer(app);
const { httpStatic, ...embedded } = settings;
RED.init(server, embedded);
app.use(settings.httpAdminRoot, RED.httpAdmin).use(RED.httpNode, express.static(httpStatic));
await RED.start();
server.listen(settings.uiPort, settings.uiHost);
