import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from './files.js';
import { findProgram, start } from './processes.js';
import { freePort } from './servers.js';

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

/** A MariaDB of its own, on loopback. */
export async function startMariadb() {
  const options = inOwnFolder('mysql');
  const common = [
    '--no-defaults',
    `--datadir=${options.cwd}/data`,
    '--innodb-log-file-size=4M',
    '--innodb-flush-log-at-trx-commit=0',
  ];
  execFileSync('mariadb-install-db', [...common, '--auth-root-authentication-method=normal'], {
    ...options,
    stdio: 'ignore',
  });
  const port = await freePort();
  const server = start(
    mariadbd,
    [...common, '--bind-address=127.0.0.1', `--port=${port}`, `--socket=${options.cwd}/socket`],
    options,
  );
  await until(() => server.output.stderr.includes('ready for connections'));
  const stop = () => server.stop().then(() => fs.rmSync(options.cwd, { recursive: true }));
  return { config: { host: '127.0.0.1', port, user: 'root', database: 'test' }, stop };
}

/** A PostgreSQL of its own, on loopback. */
export async function startPostgres() {
  const options = inOwnFolder('postgres');
  execFileSync(initdb, ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options);
  const port = await freePort();
  const settings = [
    '-D',
    'data',
    '-h',
    '127.0.0.1',
    '-p',
    String(port),
    '-k',
    '',
    '-F',
    '-c',
    'max_prepared_transactions=2',
  ];
  const server = start(path.join(path.dirname(initdb), 'postgres'), settings, options);
  await until(() => server.output.stderr.includes('ready to accept connections'));
  const stop = () => server.stop('SIGQUIT').then(() => fs.rmSync(options.cwd, { recursive: true }));
  return { config: { host: '127.0.0.1', port, user: 'test', database: 'postgres' }, stop };
}

/** A Redis of its own, on loopback. Started again with the same `port` and `cwd`, it has its data back. */
export async function startRedis({ port, cwd = folderWith(), flags = [] } = {}) {
  const chosen = port ?? (await freePort());
  const server = start(
    redisServer,
    ['--bind', '127.0.0.1', '--port', String(chosen), '--save', '', '--appendonly', 'yes', ...flags],
    { cwd },
  );
  await server.line(/Ready to accept connections/);
  return { ...server, port: chosen, cwd };
}
