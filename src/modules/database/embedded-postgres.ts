// One PostgreSQL serves every Sparring process of a home: the first to need it starts it, any of them restarts it
// after a crash, and the last to leave stops it. It listens only on a socket in a folder that no other user can enter.
import { execFile, spawn } from 'node:child_process';
import { chownSync, closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { readlinkSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import { messageOf } from '../common/log.js';
import { postgresPrograms, postgresUser } from './postgres-programs.js';

/** Reaches the data folder without passing through its parents, which `nobody` may not be allowed to enter. */
const OWN_FOLDER = '/proc/self/cwd';
const PORT = 5432;
const SOCKET = `.s.PGSQL.${PORT}`;
const PROBE_NAME = 'sparring-probe';
const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 30_000;
const MAX_LAUNCHES = 20;
const MAX_LOG_BYTES = 10 * 2 ** 20;

/** The parallel workers and JIT of a large server only cost time on tables of this size. */
const OPTIONS = {
  listen_addresses: '',
  unix_socket_directories: OWN_FOLDER,
  port: PORT,
  max_connections: 200,
  jit: 'off',
};

function readIfPresent(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

export class EmbeddedPostgres {
  private readonly programs = postgresPrograms();
  private readonly runAs = { ...postgresUser(), env: { LC_ALL: 'C', TZ: 'UTC' } };
  private readonly data: string;
  private readonly logFile: string;
  private descriptor = -1;

  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.data = join(realpathSync(folder), 'data');
    this.logFile = join(folder, 'postgres.log');
  }

  /** A socket's path may have 107 bytes at most, so it is given by way of an open descriptor. */
  get connection(): pg.ClientConfig {
    const host = `/proc/self/fd/${this.descriptor}`;
    return { host, port: PORT, user: 'sparring', database: 'postgres', ssl: false };
  }

  async start(): Promise<void> {
    if (!existsSync(this.data)) await this.create();
    this.descriptor = openSync(this.data, 'r');
    const deadline = Date.now() + START_TIMEOUT_MS;
    for (let launches = 0; ; await sleep(50)) {
      if (this.runningPid() === undefined && launches++ < MAX_LAUNCHES) await this.revive();
      try {
        return void (await this.otherClients(''));
      } catch (error) {
        if (launches <= MAX_LAUNCHES && Date.now() < deadline) continue;
        const cause = readIfPresent(this.logFile).trim().split('\n').slice(-3).join('\n') || messageOf(error);
        throw new Error(`The database in ${this.folder} did not start:\n${cause}`, { cause: error });
      }
    }
  }

  /** Launches the server unless it is running. When two processes do so at once, its own lock file settles it. */
  async revive(): Promise<void> {
    if (this.runningPid() !== undefined) return;
    this.clearStaleLocks();
    const isLarge = (statSync(this.logFile, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES;
    const output = openSync(this.logFile, isLarge ? 'w' : 'a');
    const options = Object.entries(OPTIONS).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    // Detached, so that Ctrl-C reaches Sparring alone, which still needs the database to hand back its work.
    const server = spawn(join(this.programs, 'postgres'), ['-D', OWN_FOLDER, ...options], {
      ...this.runAs,
      cwd: this.data,
      detached: true,
      stdio: ['ignore', output, output],
    });
    closeSync(output);
    server.unref();
    let failure: Error | undefined;
    server.once('error', (error) => (failure = error));
    while (!failure && server.exitCode === null && !server.signalCode && this.runningPid() === undefined)
      await sleep(20);
    if (failure) throw failure;
    if (server.exitCode !== null) await sleep(250);
  }

  /** Stops the server if no client but the one named still uses it. */
  async leave(clientName: string): Promise<void> {
    // Two processes that leave together may each see the other's last connection closing.
    const isInUse = async (): Promise<boolean> => (await this.otherClients(clientName).catch(() => 0)) > 0;
    if (!(await isInUse()) || !(await sleep(100).then(isInUse))) await this.stop();
    closeSync(this.descriptor);
  }

  private async stop(): Promise<void> {
    const pid = this.runningPid();
    if (pid === undefined) return;
    process.kill(pid, 'SIGINT');
    const deadline = Date.now() + STOP_TIMEOUT_MS;
    while (this.runningPid() === pid && Date.now() < deadline) await sleep(20);
  }

  /** Made aside and then renamed, so that an interrupted first start leaves nothing half done in the way. */
  private async create(): Promise<void> {
    const partial = mkdtempSync(`${this.data}.partial-`);
    try {
      if (this.runAs.uid !== undefined) chownSync(partial, this.runAs.uid, this.runAs.gid ?? this.runAs.uid);
      const options = ['--username=sparring', '--auth=trust', '--encoding=UTF8', '--locale=C', '--wal-segsize=4'];
      await promisify(execFile)(join(this.programs, 'initdb'), ['-D', OWN_FOLDER, ...options], {
        ...this.runAs,
        cwd: partial,
      });
      renameSync(partial, this.data);
    } catch (error) {
      rmSync(partial, { recursive: true, force: true });
      if (!existsSync(this.data)) throw error;
    }
  }

  private lockedPid(): number {
    try {
      return Number.parseInt(readFileSync(join(this.data, 'postmaster.pid'), 'utf8'));
    } catch {
      return NaN;
    }
  }

  /** After a crash or a reboot the lock file may name a zombie, or a process that merely got the same number. */
  private runningPid(): number | undefined {
    const pid = this.lockedPid();
    try {
      return readlinkSync(`/proc/${pid}/cwd`) === this.data ? pid : undefined;
    } catch (error) {
      // Root in a container may not look into another user's process, but can still read its command line.
      const isHidden = (error as NodeJS.ErrnoException).code === 'EACCES';
      return isHidden && readIfPresent(`/proc/${pid}/cmdline`).includes(`postgres\0-D\0${OWN_FOLDER}`)
        ? pid
        : undefined;
    }
  }

  /** PostgreSQL clears a lock whose process is gone, but trusts one whose number is in use. */
  private clearStaleLocks(): void {
    if (!existsSync(`/proc/${this.lockedPid()}`) || this.runningPid() !== undefined) return;
    for (const name of ['postmaster.pid', `${SOCKET}.lock`]) rmSync(join(this.data, name), { force: true });
  }

  private async otherClients(clientName: string): Promise<number> {
    const client = new pg.Client({ ...this.connection, application_name: PROBE_NAME, connectionTimeoutMillis: 5000 });
    client.on('error', () => undefined);
    await client.connect();
    try {
      const { rowCount } = await client.query(
        `SELECT FROM pg_stat_activity WHERE backend_type = 'client backend' AND application_name <> ALL($1)`,
        [[PROBE_NAME, clientName]],
      );
      return rowCount ?? 0;
    } finally {
      await client.end();
    }
  }
}
