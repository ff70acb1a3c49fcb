// Servers of the kind that an operator would run, each on a free loopback port.
import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import pg from 'pg';
import { postgresPrograms, postgresUser } from '../../src/modules/database/postgres-programs.js';
import { scratchFolder } from '../support/cli.js';
import { freePort, until } from '../support/server.js';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis && process.env.CI) throw new Error('CI allows no skipped test, and redis-server is not installed.');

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
