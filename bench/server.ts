import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../src/cli/client.js';
import { packageRoot } from '../src/settings.js';
import { processTree } from './processes.js';

export const SPARRING = join(packageRoot, 'bin/sparring.js');

const REST = { mostTicksASecond: 15, giveUpAfterSeconds: 300 };

export interface BenchServer {
  url: string;
  pid: number;
  /** Registers a new learner. */
  learner(): Promise<{ client: Client; token: string }>;
  /** Resolves once the server and its labs have used next to no CPU for a second: warming and cleaning are over. */
  untilLabsRest(): Promise<void>;
  stop(): Promise<void>;
}

/** `sparring serve`, or only its API, on loopback, with its embedded database and no setting of the caller's that points elsewhere. */
export async function startBenchServer(
  home: string,
  env: NodeJS.ProcessEnv = {},
  command: 'serve' | 'api' = 'serve',
): Promise<BenchServer> {
  const isolated = { SPARRING_HOME: home, HOST: '127.0.0.1', PORT: '0', DATABASE_URL: '', REDIS_URL: '' };
  const child = spawn(process.execPath, [SPARRING, command], { env: { ...process.env, ...isolated, ...env } });
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let printed = '';
    const listen = (chunk: Buffer): void => {
      printed = (printed + chunk.toString()).slice(-10_000);
      const address = /Sparring is at (\S+)\n/.exec(printed)?.[1];
      if (address) resolve(address);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', listen);
    void exited.then(() => reject(new Error(`The server ended:\n${printed}`)));
  });
  const pid = child.pid as number;
  const ticks = (): number => processTree(pid).reduce((total, each) => total + each.ticks, 0);

  return {
    url,
    pid,
    async learner() {
      const response = await fetch(`${url}/api/v1/auth/register`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ username: `bench-${randomUUID().slice(0, 8)}`, password: randomUUID() }),
      });
      if (!response.ok) throw new Error(`Could not register: ${await response.text()}`);
      const { token } = (await response.json()) as { token: string };
      return { client: new Client(url, token), token };
    },
    async untilLabsRest() {
      for (let second = 0; second < REST.giveUpAfterSeconds; second++) {
        const before = ticks();
        await sleep(1000);
        if (Math.abs(ticks() - before) <= REST.mostTicksASecond && (await fetch(`${url}/api/v1/ready`)).ok) return;
      }
      throw new Error(`The server was still busy or not ready after ${REST.giveUpAfterSeconds} s.`);
    },
    async stop() {
      child.kill('SIGINT');
      await exited;
    },
  };
}
