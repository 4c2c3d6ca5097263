import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from './files.js';
import { reservePort } from './ports.js';
import { findProgram, start } from './processes.js';

// Debian keeps the server's programs off the PATH.
const DEBIAN = '/usr/lib/postgresql';
const debianInitdb = fs.existsSync(DEBIAN)
  ? fs
      .readdirSync(DEBIAN)
      .map((version) => `${DEBIAN}/${version}/bin/initdb`)
      .find(fs.existsSync)
  : undefined;

export const initdb = findProgram('initdb') ?? debianInitdb;
export const mariadbd = findProgram('mariadbd') ?? ['/usr/sbin/mariadbd'].find(fs.existsSync);
export const redisServer = findProgram('redis-server');

export async function until(condition) {
  for (let attempt = 0; !(await condition()); attempt++) {
    if (attempt > 1200) throw new Error(`still false after 30 s: ${condition}`);
    await sleep(25);
  }
}

/** How to start a database server in a new folder. They refuse to run as root. */
function inOwnFolder(account) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), `rml-${account}-`));
  const idOf = (flag) => Number(execFileSync('id', [flag, account]));
  const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) fs.chownSync(cwd, user.uid, user.gid);
  return { ...user, cwd };
}

/** Starts a server, and waits until it prints `ready`. If it does not, the error has all that it printed. */
async function startServer(command, args, options, ready) {
  const server = start(command, args, options);
  const { child, output } = server;
  const isReady = () => (output.stdout + output.stderr).includes(ready);
  await until(() => isReady() || child.exitCode !== null || child.signalCode !== null).catch(() => {});
  if (!isReady()) throw new Error(`${command} did not start:\n${(await server.stop()).all}`);
  return server;
}

/** A MariaDB of its own, on loopback. */
export async function startMariadb() {
  const options = inOwnFolder('mysql');
  const common = [
    '--no-defaults',
    `--datadir=${options.cwd}/data`,
    // At its start it deletes the temporary tables that it finds, also those of another server.
    `--tmpdir=${options.cwd}`,
    '--innodb-log-file-size=4M',
    '--innodb-flush-log-at-trx-commit=0',
    // The kernel's queues for this are few, and shared by the whole machine.
    '--innodb-use-native-aio=0',
  ];
  execFileSync('mariadb-install-db', [...common, '--auth-root-authentication-method=normal'], {
    ...options,
    stdio: 'pipe',
  });
  const port = await reservePort();
  const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${options.cwd}/socket`];
  const server = await startServer(mariadbd, [...common, ...address], options, 'ready for connections');
  const stop = () => server.stop().then(() => fs.rmSync(options.cwd, { recursive: true }));
  return { config: { host: '127.0.0.1', port, user: 'root', database: 'test' }, stop };
}

/** A PostgreSQL of its own, on loopback. */
export async function startPostgres() {
  const options = inOwnFolder('postgres');
  execFileSync(initdb, ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options);
  const port = await reservePort();
  const address = ['-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const server = await startServer(
    path.join(path.dirname(initdb), 'postgres'),
    ['-D', 'data', ...address, '-F', '-c', 'max_prepared_transactions=2'],
    options,
    'ready to accept connections',
  );
  const stop = () => server.stop('SIGQUIT').then(() => fs.rmSync(options.cwd, { recursive: true }));
  return { config: { host: '127.0.0.1', port, user: 'test', database: 'postgres' }, stop };
}

/** A Redis of its own, on loopback. Started again with the same `port` and `cwd`, it has its data back. */
export async function startRedis({ port, cwd = folderWith(), flags = [] } = {}) {
  const chosen = port ?? (await reservePort());
  const server = await startServer(
    redisServer,
    ['--bind', '127.0.0.1', '--port', String(chosen), '--save', '', '--appendonly', 'yes', ...flags],
    { cwd },
    'Ready to accept connections',
  );
  return { ...server, port: chosen, cwd };
}
