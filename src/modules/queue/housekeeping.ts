import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { log } from '../common/log.js';
import { Metrics } from '../common/metrics.js';
import { Schedule } from '../common/schedule.js';
import { Claims, LEASE_SECONDS } from './claims.js';
import { Tickets } from './tickets.js';

const RUN_KEPT_DAYS = 7;
const EXPIRE_MS = 1000;

/** Every process does this, so that it goes on whichever of them are left. */
@Injectable()
export class Housekeeping implements OnApplicationBootstrap {
  private leasesCountFrom = 0;

  constructor(
    private readonly database: DataSource,
    private readonly schedule: Schedule,
    private readonly claims: Claims,
    private readonly tickets: Tickets,
    private readonly metrics: Metrics,
  ) {}

  onApplicationBootstrap(): void {
    this.schedule.every('take work back from lost workers', EXPIRE_MS, () => this.expireLeases());
    this.schedule.every('clear away old runs', 60_000, () =>
      this.database.query(`
        DELETE FROM workers WHERE alive_until < now();
        DELETE FROM submissions WHERE kind = 'run' AND finished_at < now() - interval '${RUN_KEPT_DAYS} days';
        DELETE FROM live_output WHERE NOT EXISTS (
          SELECT FROM submissions
          WHERE id = submission_id AND (finished_at IS NULL OR finished_at > now() - interval '1 minute'))`),
    );
  }

  private async expireLeases(): Promise<void> {
    if (Date.now() < this.leasesCountFrom) return;
    const ids = await this.claims.expire().catch((error: unknown) => {
      // No worker can renew a lease while the database is away, so they get time to do so once it is back.
      this.leasesCountFrom = Date.now() + (LEASE_SECONDS * 1000) / 2;
      throw error;
    });
    for (const id of ids) {
      log.warn({ submissionId: id }, 'Took a submission back from a worker that went silent');
      this.metrics.faults.inc({ cause: 'worker_lost' });
      this.tickets.issue(id);
    }
  }
}
