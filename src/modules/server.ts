import type { AddressInfo } from 'node:net';
import { type INestApplicationContext, type LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { UsageError } from '../settings.js';
import { AppModule } from './app.module.js';
import { Lifecycle } from './common/lifecycle.js';
import { log } from './common/log.js';
import { ServerSettings } from './common/server-settings.js';
import { Database } from './database/database.js';
import { configureHttp } from './http/configure.js';
import { BundledProblems } from './problems/bundled-problems.js';

export interface Parts {
  api: boolean;
  worker: boolean;
}

export interface Server {
  /** Where the API listens, if it runs. */
  url?: string;
  registrationOpen: boolean;
  /** Takes no more jobs, lets those that run finish until `hurry` aborts, hands back the rest, and closes. */
  stop(hurry: AbortSignal): Promise<void>;
}

const CLOSE_CONNECTIONS_MS = 3000;

const nestLogger: LoggerService = {
  log: (message: unknown) => log.debug(String(message)),
  warn: (message: unknown) => log.warn(String(message)),
  // An error at start is thrown as well, and the command prints it.
  error: (message: unknown) => log.debug({ err: message }, 'NestJS reported an error'),
};

async function listen(app: NestExpressApplication, { host, port }: ServerSettings): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    const cause = code === 'EADDRINUSE' ? 'it is in use. Is Sparring running already?' : `${code}.`;
    throw new UsageError(`Cannot listen on port ${port} of ${host}: ${cause} Set PORT or HOST to another.`);
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${(app.getHttpServer().address() as AddressInfo).port}`;
}

export async function startServer(parts: Parts): Promise<Server> {
  const settings = new ServerSettings();
  const database = await Database.open();
  const module = AppModule.forRoot(() => Promise.resolve(database));
  const options = { logger: nestLogger, abortOnError: false };
  let app: INestApplicationContext | undefined;
  let http: NestExpressApplication | undefined;
  let url: string | undefined;

  const close = async (): Promise<void> => {
    app?.get(Lifecycle).close();
    const server = http?.getHttpServer();
    const closeIdle = setInterval(() => server?.closeIdleConnections(), 50);
    const closeAll = setTimeout(() => server?.closeAllConnections(), CLOSE_CONNECTIONS_MS);
    try {
      await app?.close();
    } finally {
      clearInterval(closeIdle);
      clearTimeout(closeAll);
      await database.close();
    }
  };

  try {
    if (parts.api) {
      app = http = await NestFactory.create<NestExpressApplication>(module, { ...options, bodyParser: false });
      configureHttp(http);
      await app.get(BundledProblems).load();
      url = await listen(http, settings);
    } else {
      app = await NestFactory.createApplicationContext(module, options);
    }
  } catch (error) {
    await close();
    throw error;
  }

  const lifecycle = app.get(Lifecycle);
  return {
    url,
    registrationOpen: settings.registrationOpen,
    async stop() {
      lifecycle.draining = true;
      await close();
    },
  };
}
