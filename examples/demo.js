// Starts the Express example on loopback, and requests a correct route and a leaking one.
import { once } from 'node:events';
import { createApp } from './express-app.js';

const { app, guard } = createApp({ onViolation: (violation) => console.log(`\n${violation.message}`) });
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

for (const path of ['/report', '/leaky-report']) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  await response.text();
  console.log(`GET ${path} -> ${response.status}`);
}

await guard.settled();
server.close();
