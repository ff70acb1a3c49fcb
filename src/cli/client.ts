import { setTimeout as sleep } from 'node:timers/promises';
import { type Command, Option } from 'commander';
import { textSetting, UsageError } from '../settings.js';

const DEFAULT_SERVER = 'http://127.0.0.1:3000';
const ATTEMPTS = 6;
const REQUEST_MILLISECONDS = 90_000;
const LONGEST_PAUSE_SECONDS = 60;

/** The server understood and said no. */
export class Refusal extends UsageError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface RequestOptions {
  body?: unknown;
  /** Lets a POST be sent again without being carried out twice. */
  idempotencyKey?: string;
}

export function withServerOption(command: Command): Command {
  const option = new Option('--server <url>', 'the Sparring server; the token is read from SPARRING_TOKEN');
  return command.addOption(option.env('SPARRING_SERVER').default(DEFAULT_SERVER));
}

async function detailOf(response: Response): Promise<string> {
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; title?: string };
  return problem.detail ?? problem.title ?? `${response.url} answered ${response.status} ${response.statusText}.`;
}

function reasonOf(error: unknown): string {
  const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  return cause?.code ?? cause?.message ?? message;
}

/** The public API, for commands that take `--server`. */
export class Client {
  readonly base: string;
  private readonly token: string;

  constructor(server: string, token = textSetting('SPARRING_TOKEN')) {
    if (!/^https?:\/\//i.test(server) || !URL.canParse(server)) {
      throw new UsageError(`--server is "${server}"; it must be an address such as ${DEFAULT_SERVER}.`);
    }
    if (!token) throw new UsageError('Set SPARRING_TOKEN to an API token. You can make one on your account page.');
    if (/[^!-~]/.test(token)) throw new UsageError('SPARRING_TOKEN holds a space or a character that no token has.');
    this.base = `${server.replace(/(\/api\/v1)?\/*$/, '')}/api/v1`;
    this.token = token;
  }

  /** `path` is below /api/v1. A request that is safe to repeat is tried again while the server is away or busy. */
  async request<T>(method: string, path: string, { body, idempotencyKey }: RequestOptions = {}): Promise<T> {
    const repeatable = method !== 'POST' || idempotencyKey !== undefined;
    for (let attempt = 1; ; attempt++) {
      const response = await this.send(method, path, { body, idempotencyKey }).catch(
        (error: unknown) => new Error(`Could not reach ${this.base} (${reasonOf(error)}).`),
      );
      if (response instanceof Response && response.ok) return this.parse<T>(response);

      const status = response instanceof Response ? response.status : 503;
      const failure = response instanceof Response ? new Error(await detailOf(response)) : response;
      if (status < 500 && status !== 429) throw new Refusal(status, failure.message);
      if (attempt === ATTEMPTS || !(repeatable || status === 429)) throw failure;
      const asked = response instanceof Response ? Number(response.headers.get('retry-after')) : 0;
      await sleep(1000 * Math.min(asked || 0.25 * 2 ** attempt, LONGEST_PAUSE_SECONDS));
    }
  }

  get<T>(path: string): Promise<T> {
    return this.request<T>('GET', path);
  }

  /** The body is read here, so that a connection cut halfway through an answer counts as a failed attempt. */
  private async send(method: string, path: string, { body, idempotencyKey }: RequestOptions): Promise<Response> {
    const response = await fetch(this.base + path, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        authorization: `Bearer ${this.token}`,
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
      },
      signal: AbortSignal.timeout(REQUEST_MILLISECONDS),
    });
    await response.clone().arrayBuffer();
    return response;
  }

  private async parse<T>(response: Response): Promise<T> {
    const text = await response.text();
    try {
      return (text ? JSON.parse(text) : undefined) as T;
    } catch {
      throw new UsageError(`${response.url} did not answer in JSON. Is that a Sparring server?`);
    }
  }
}
