// Servers of the kind that an operator would run, each on a free loopback port.
import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import pg from 'pg';
import { postgresPrograms, postgresUser } from '../../src/modules/database/postgres-programs.js';
import { scratchFolder } from '../support/cli.js';
import { freePort, until } from '../support/server.js';

/** Debian keeps servers in a folder that is on only root's path. */
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

export function isInstalled(program: string) {
  const isThere = spawnSync('sh', ['-c', `command -v ${program}`], { env }).status === 0;
  if (!isThere && process.env.CI) throw new Error(`CI allows no skipped test, and ${program} is not installed.`);
  return isThere;
}

export const hasRedis = isInstalled('redis-server');

async function service(url: string, launch: () => ChildProcess, answers: () => Promise<unknown>) {
  let child: ChildProcess;
  let exited: Promise<unknown>;
  const start = async () => {
    child = launch();
    exited = once(child, 'exit');
    await until(url, answers);
  };
  const stop = async (signal: NodeJS.Signals = 'SIGINT') => {
    child.kill(signal);
    await exited;
  };
  await start();
  return { url, start, stop };
}

/** Keeps nothing, so it is empty after a restart. */
export async function startRedis() {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const command = async (name: string, ...values: string[]) => {
    const redis = new Redis(url, { retryStrategy: () => null }).on('error', () => undefined);
    return redis.call(name, ...values).finally(() => redis.disconnect());
  };
  const options = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', scratchFolder()];
  const launch = () => spawn('redis-server', options, { stdio: 'ignore' });
  return { ...(await service(url, launch, () => command('PING'))), command };
}

export async function startPostgres() {
  const [port, folder, programs, user] = [await freePort(), scratchFolder(), postgresPrograms(), postgresUser()];
  const url = `postgres://operator@127.0.0.1:${port}/postgres`;
  const as = { ...user, cwd: folder, stdio: 'ignore' } as const;
  if (user) chownSync(folder, user.uid, user.gid);
  execFileSync(join(programs, 'initdb'), ['-D', folder, '-U', 'operator', '-E', 'UTF8', '--locale=C', '--no-sync'], as);
  const options = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  return service(
    url,
    () => spawn(join(programs, 'postgres'), options, as),
    async () => {
      const client = new pg.Client(url).on('error', () => undefined);
      await client.connect();
      return client.end().then(() => true);
    },
  );
}

async function accepts(port: number) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect').finally(() => socket.destroy());
}

/** In front of the database that `target` names. All but its address and its users are PgBouncer's own defaults. */
export async function startPgBouncer(target: string) {
  const [port, folder, url] = [await freePort(), scratchFolder(), new URL(target)];
  writeFileSync(join(folder, 'users.txt'), `"${url.username}" "${url.password}"\n`);
  const settings = `[databases]
* = host=127.0.0.1 port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_file = users.txt
`;
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);
  url.port = String(port);
  const launch = () => spawn('pgbouncer', ['pgbouncer.ini'], { ...postgresUser(), cwd: folder, env, stdio: 'ignore' });
  return service(url.href, launch, () => accepts(port));
}

/** A self-signed certificate for 127.0.0.1, under the names that Let's Encrypt gives its files. */
export function newCertificate() {
  const folder = scratchFolder();
  const [certFile, keyFile] = [join(folder, 'fullchain.pem'), join(folder, 'privkey.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test';
  const files = ['-addext', 'subjectAltName=IP:127.0.0.1', '-out', certFile, '-keyout', keyFile];
  execFileSync('openssl', [...request.split(' '), ...files], { stdio: 'ignore' });
  return { folder, certFile, cert: readFileSync(certFile), key: readFileSync(keyFile) };
}

/** Runs a file of `conf.d` on its own, and writes nowhere but in a scratch folder. */
export async function startNginx(siteOn: (port: number) => string) {
  const [port, folder] = [await freePort(), scratchFolder()];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const http = ['access_log off;', ...temporary, siteOn(port)].join('\n');
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; pid nginx.pid; events {} http {\n${http}}`);
  const launch = () =>
    spawn('nginx', ['-p', folder, '-c', 'nginx.conf'], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  return service(`https://127.0.0.1:${port}`, launch, () => accepts(port));
}
