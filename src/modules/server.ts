import type { Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { INestApplicationContext, LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AppModule } from './app.module.js';
import { Lifecycle } from './common/lifecycle.js';
import { explainListenFailure } from './common/listen-failure.js';
import { log } from './common/log.js';
import { ServerSettings } from './common/server-settings.js';
import { Database } from './database/database.js';
import { configureHttp } from './http/configure.js';
import { BundledProblems } from './problems/bundled-problems.js';
import { Sweeps } from './sweeps/sweeps.js';
import { Courier } from './webhooks/courier.js';
import type { WorkerPool } from './worker/worker-pool.js';

export interface Parts {
  api: boolean;
  worker: boolean;
}

const CLOSE_CONNECTIONS_MS = 3000;

const nestLogger: LoggerService = {
  log: (message: unknown) => log.debug(String(message)),
  warn: (message: unknown) => log.warn(String(message)),
  // An error at start is thrown as well, and the command prints it.
  error: (message: unknown) => log.debug({ err: message }, 'NestJS reported an error'),
};

function nameInUrl(host: string): string {
  if (['0.0.0.0', '::'].includes(host)) return 'localhost';
  return host.includes(':') ? `[${host}]` : host;
}

/** One process of Sparring: the API, a worker, or both. */
export class Server {
  readonly settings = new ServerSettings();
  /** Where the API listens, once it does. */
  url?: string;
  private database?: Database;
  private app?: INestApplicationContext;
  private http?: HttpServer;
  private pool?: WorkerPool;

  constructor(readonly parts: Parts) {}

  /** Call `stop` afterwards even if this fails. */
  async start(): Promise<void> {
    const database = (this.database = await Database.open());
    const worker = this.parts.worker ? await import('./worker/worker.module.js') : undefined;
    const module = AppModule.forRoot(() => Promise.resolve(database), ...(worker ? [worker.WorkerModule] : []));
    const options = { logger: nestLogger, abortOnError: false };
    if (this.parts.api) {
      const app = await NestFactory.create<NestExpressApplication>(module, { ...options, bodyParser: false });
      this.app = app;
      await this.listen(app);
    } else {
      this.app = await NestFactory.createApplicationContext(module, options);
    }
    this.app.get(Sweeps).start();
    this.app.get(Courier).start();
    this.pool = worker && this.app.get(worker.WorkerModule).pool;
    await this.pool?.start();
  }

  /** Running jobs may finish until `hurry` aborts or the time for draining is up. The API answers meanwhile. */
  async stop(hurry: AbortSignal): Promise<void> {
    const lifecycle = this.app?.get(Lifecycle);
    if (lifecycle) lifecycle.draining = true;
    const timeUp = new AbortController();
    setTimeout(() => timeUp.abort(), this.settings.drainSeconds * 1000).unref();
    try {
      await this.pool?.drain(AbortSignal.any([hurry, timeUp.signal]));
    } finally {
      lifecycle?.close();
      await this.closeApp().finally(() => this.database?.close());
    }
  }

  private async listen(app: NestExpressApplication): Promise<void> {
    const { host, port, published } = this.settings;
    configureHttp(app);
    await app.get(BundledProblems).load();
    this.http = await app.listen(port, host).catch((error: unknown) => {
      throw explainListenFailure(error, 'PORT');
    });
    const outside = published ?? { host, port: (this.http.address() as AddressInfo).port };
    this.url = `http://${nameInUrl(outside.host)}:${outside.port}`;
  }

  /** A connection is closed as soon as its last answer has gone, and a slow client is not waited for long. */
  private async closeApp(): Promise<void> {
    const closeIdle = setInterval(() => this.http?.closeIdleConnections(), 50);
    const closeAll = setTimeout(() => this.http?.closeAllConnections(), CLOSE_CONNECTIONS_MS);
    try {
      await this.app?.close();
    } finally {
      clearInterval(closeIdle);
      clearTimeout(closeAll);
    }
  }
}
