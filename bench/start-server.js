import { fork } from 'node:child_process';
import { once } from 'node:events';

export async function startServer(settings) {
  const child = fork(new URL('server.js', import.meta.url), [JSON.stringify(settings)], { execArgv: ['--expose-gc'] });
  const reply = async () => (await once(child, 'message'))[0];
  const { port } = await reply();
  const ask = (question) => child.send(question) && reply();
  const cpuSeconds = () => ask('cpu').then(({ user, system }) => (user + system) / 1e6);
  return { port, stop: () => child.disconnect(), inspect: () => ask('inspect'), cpuSeconds };
}
