// Starts one server under the product, sends it traffic, and collects what was reported.
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { reservePort } from '../helpers/ports.js';
import { start } from '../helpers/processes.js';
import { until } from '../helpers/services.js';
import { send } from './client.js';
import { sendTraffic } from './traffic.js';

// A proxy that the environment names would take outgoing calls off loopback.
const ENV = { NODE_ENV: 'production', NO_PROXY: '127.0.0.1', no_proxy: '127.0.0.1' };
// Longer than the default deadline and grace, so that aborted requests have their verdicts too.
const SETTLE_MS = 8000;
// Such as one for too many listeners, which the product might cause. Verdaccio has one of its own under root.
const PROCESS_WARNING = /^\(node:\d+\) (?!.*(DeprecationWarning|superuser privileges)).*/gm;

const MODES = {
  middleware: {
    command: (server) => [server.app],
    report: ({ cwd }) => JSON.parse(fs.readFileSync(path.join(cwd, 'report.json'), 'utf8')),
  },
  'rml run': {
    command: (server, { bin }, port) => [
      bin('rml'),
      ...['run', '--scope', 'request', '--json', '--record', 'trace.jsonl', '--'],
      ...[process.execPath, ...server.command(bin, port)],
    ],
    async report({ cwd }, { stdout }) {
      const { findings, notes, isComplete } = JSON.parse(stdout);
      let events = 0;
      for await (const line of createInterface(fs.createReadStream(path.join(cwd, 'trace.jsonl'))))
        if (line.includes('"func_')) events++;
      return {
        events,
        findings: findings.flatMap(({ count, message }) => Array(count).fill(message)),
        warnings: isComplete ? notes : [...notes, 'The run is not complete.'],
      };
    },
  },
};

export async function measure(server, mode, requests, project) {
  const began = performance.now();
  const cleanups = [];
  try {
    const port = await reservePort();
    const place = project(await server.files(port, (cleanup) => cleanups.unshift(cleanup)));
    const env = { ...ENV, HOME: place.cwd, PORT: String(port) };
    const running = start(process.execPath, MODES[mode].command(server, place, port), { cwd: place.cwd, env });
    cleanups.unshift(() => running.stop('SIGTERM'));
    await until(async () => {
      if (running.child.exitCode !== null) throw new Error(`it did not start:\n${running.output.stderr}`);
      return (await send(port, { path: server.readyAt })).status === 200;
    });

    const mix = await server.mix((request) => send(port, request));
    const sent = await sendTraffic(port, mix, requests);
    await sleep(SETTLE_MS);
    if (running.child.exitCode !== null) throw new Error(`it ended early:\n${running.output.stderr.slice(-3000)}`);
    const ended = await running.stop('SIGTERM');
    const report = await MODES[mode].report(place, ended);
    report.warnings.push(...(ended.stderr.match(PROCESS_WARNING) ?? []));
    return { ...sent, ...report, seconds: Math.round((performance.now() - began) / 1000) };
  } finally {
    for (const cleanup of cleanups) await cleanup();
  }
}
