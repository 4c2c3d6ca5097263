import { fork } from 'node:child_process';
import { once } from 'node:events';

export async function startServer(settings) {
  const child = fork(new URL('server.js', import.meta.url), [JSON.stringify(settings)], { execArgv: ['--expose-gc'] });
  const reply = async () => (await once(child, 'message'))[0];
  const { port } = await reply();
  return { port, stop: () => child.disconnect(), inspect: () => child.send('inspect') && reply() };
}
