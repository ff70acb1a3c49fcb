import { spawn } from 'node:child_process';
import { randomUUID, scryptSync } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import supertest from 'supertest';
import { sparringBin } from './cli.js';
import { copyDatabaseTo, homeWithBuiltData } from './homes.js';

export const PASSWORD = 'correct horse battery';

/** A stored hash names its own cost. This one has next to none, where a real one takes a quarter of a second. */
const CHEAP_HASH = `scrypt$16$8$1$$${scryptSync(PASSWORD, '', 32, { N: 16, r: 8, p: 1 }).toString('base64')}`;

/** Asks again until the answer is truthy. A throw counts as "not yet". */
export async function until<T>(what: string, probe: () => T | Promise<T>, seconds = 120) {
  const deadline = Date.now() + seconds * 1000;
  for (let cause; ; await sleep(100)) {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`, { cause });
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Calls routes under /api/v1. `body` is the parsed JSON, or else the text. */
export function client(url: () => string, token?: string) {
  async function send(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const request = supertest(url())[method.toLowerCase() as 'get'](`/api/v1${path}`);
    if (token) request.auth(token, { type: 'bearer' });
    // Encoded here, so that a test can also send JSON that is no object, or bytes that are no JSON.
    const bytes = body instanceof Uint8Array ? body : JSON.stringify(body);
    if (bytes !== undefined)
      request
        .type('json')
        .serialize((same) => same)
        .send(Buffer.from(bytes));
    const response = await request.set(headers).responseType('buffer');
    const text = new TextDecoder().decode(response.body);
    const isJson = response.type.includes('json') && text !== '';
    return {
      status: response.status,
      headers: new Headers(response.headers),
      text,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  /** Server-sent events, as they come. Supertest would wait for the end of the stream. */
  async function* events(path: string) {
    const response = await fetch(`${url()}/api/v1${path}`, { headers: { authorization: `Bearer ${token}` } });
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    let rest = '';
    for await (const text of response.body!.pipeThrough(new TextDecoderStream())) {
      const blocks = (rest + text).split('\n\n');
      rest = blocks.pop()!;
      for (const match of blocks.map((block) => /^event: (\w+)\ndata: (.*)$/s.exec(block))) {
        if (match) yield { event: match[1], data: JSON.parse(match[2]!) };
      }
    }
  }

  const withBody = (method: string) => (path: string, body?: unknown, headers?: Record<string, string>) =>
    send(method, path, body, headers);
  return {
    send,
    events,
    get: (path: string) => send('GET', path),
    delete: (path: string) => send('DELETE', path),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
  };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
export type TestUser = Awaited<ReturnType<TestServer['user']>>;

interface Options {
  /** `api` starts no Spark. */
  command?: 'serve' | 'api' | 'worker';
  /** Left out: a new one, as a first start leaves it. */
  home?: string;
  env?: NodeJS.ProcessEnv;
}

async function readyHome(env: NodeJS.ProcessEnv): Promise<string> {
  const home = homeWithBuiltData();
  if (!env.DATABASE_URL) await copyDatabaseTo(home, async (first) => (await startServer({ home: first })).stop());
  return home;
}

/** Starts the built command as a process of its own, on a free port, with an embedded PostgreSQL unless told otherwise. */
export async function startServer({ command = 'api', home: chosen, env = {} }: Options = {}) {
  const home = chosen ?? (await readyHome(env));
  let url = '';
  let output = '';

  async function launch(port: string) {
    const child = spawn(process.execPath, [sparringBin, command], {
      env: { ...process.env, SPARRING_HOME: home, HOST: '127.0.0.1', PORT: port, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const exited = once(child, 'exit').then(([code]) => code as number | null);
    const from = output.length;
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const banner = () => /Sparring is at (\S+)\n|worker is starting/.exec(output.slice(from));
    await until('the server to start', () => banner() || child.exitCode !== null);
    if (!banner()) throw new Error(`sparring ${command} ended with ${child.exitCode}:\n${output.slice(from)}`);
    url = banner()?.[1] ?? '';
    return { child, exited };
  }

  let running = await launch('0');
  const anonymous = client(() => url);

  /** Runs SQL on the server's database, and returns the rows. */
  async function sql(text: string, values: unknown[] = []) {
    const folder = env.DATABASE_URL ? undefined : openSync(join(home, 'database/data'), 'r');
    const embedded = { host: `/proc/self/fd/${folder}`, port: 5432, user: 'sparring', database: 'postgres' };
    const connection = new pg.Client(env.DATABASE_URL ?? embedded).on('error', () => undefined);
    try {
      await connection.connect();
      return (await connection.query(text, values)).rows;
    } finally {
      await connection.end();
      if (folder !== undefined) closeSync(folder);
    }
  }

  /** Resolves to the exit code. */
  function stop(signal: NodeJS.Signals = 'SIGINT') {
    running.child.kill(signal);
    return running.exited;
  }

  return {
    ...anonymous,
    home,
    sql,
    stop,
    get url() {
      return url;
    },
    get pid() {
      return running.child.pid!;
    },
    /** All it has printed and logged. */
    output: () => output,
    as: (token: string) => client(() => url, token),
    /** On the same home and port, so that users made before go on working. */
    async restart(signal?: NodeJS.Signals) {
      await stop(signal);
      running = await launch(url ? new URL(url).port : '0');
    },
    /** Adds a user, and returns a client that is signed in as them. */
    async user(role: 'learner' | 'instructor' | 'admin' = 'learner') {
      const username = `${role}-${randomUUID().slice(0, 8)}`;
      await sql('INSERT INTO users (username, password_hash, role) VALUES ($1, $2, $3)', [username, CHEAP_HASH, role]);
      const { status, body, text } = await anonymous.post('/auth/login', { username, password: PASSWORD });
      if (status !== 200) throw new Error(`Could not sign in: ${text}`);
      return { ...client(() => url, body.token), id: body.user.id as string, username, token: body.token as string };
    },
  };
}
