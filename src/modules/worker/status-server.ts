import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { numberSetting } from '../../settings.js';
import { explainListenFailure } from '../common/listen-failure.js';
import { Metrics } from '../common/metrics.js';
import { ServerSettings } from '../common/server-settings.js';
import { WorkerPool } from './worker-pool.js';

const SETTING = 'SPARRING_WORKER_PORT';

/** A worker has no API, so this is where a supervisor or Prometheus can ask it how it is. Off unless a port is set. */
@Injectable()
export class StatusServer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly port = numberSetting(SETTING, 0, { min: 1, max: 65_535 });
  private server?: Server;

  constructor(
    private readonly pool: WorkerPool,
    private readonly database: DataSource,
    private readonly metrics: Metrics,
    private readonly settings: ServerSettings,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    if (!this.port) return;
    this.server = createServer(({ url }, response) => {
      void this.answer(url)
        .catch(() => [503, 'The database is unreachable.'] as const)
        .then(([status, text]) =>
          response.writeHead(status, { 'Content-Type': this.metrics.registry.contentType }).end(text),
        );
    });
    await once(this.server.listen(this.port, this.settings.host), 'listening').catch((error: unknown) => {
      throw explainListenFailure(error, SETTING);
    });
  }

  onModuleDestroy(): void {
    this.server?.close().closeAllConnections();
  }

  private async answer(path: string | undefined): Promise<[number, string]> {
    if (path === '/metrics') return [200, await this.metrics.registry.metrics()];
    if (path !== '/health' && path !== '/ready') return [404, 'Try /health, /ready or /metrics.'];
    await this.database.query('SELECT');
    const { state } = this.pool.status;
    const isWell = path === '/ready' ? state === 'ready' : state !== 'failing';
    return [isWell ? 200 : 503, state];
  }
}
