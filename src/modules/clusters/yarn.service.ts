import { Injectable, NotFoundException } from '@nestjs/common';
import { readYarnSite, type YarnApplication } from '../../judge/index.js';
import type { User } from '../auth/user.entity.js';
import { ClusterCalls } from './calls.js';
import { ClusterRecords } from './records.js';
import type { YarnView } from './yarn.schemas.js';

const toView = ({ started, finished, ...application }: YarnApplication): YarnView['applications'][number] => ({
  ...application,
  startedAt: new Date(started).toISOString(),
  finishedAt: finished === null ? null : new Date(finished).toISOString(),
});

/** Neither of these starts a lab. */
@Injectable()
export class YarnService {
  private readonly site = readYarnSite();

  constructor(
    private readonly records: ClusterRecords,
    private readonly calls: ClusterCalls,
  ) {}

  async show(user: User): Promise<YarnView> {
    const applications = await this.applicationsOn((await this.records.current(user.id)).id);
    return { ...this.site, applications: applications.map(toView).reverse() };
  }

  async kill(user: User, id: string): Promise<void> {
    const cluster = await this.records.current(user.id);
    const exists = (await this.applicationsOn(cluster.id)).some((application) => application.id === id);
    if (!exists) throw new NotFoundException(`Your cluster has no application ${id}.`);
    await this.calls.ifRunning(cluster.id, 'killApplication', { id });
  }

  private async applicationsOn(clusterId: string): Promise<YarnApplication[]> {
    return (await this.calls.ifRunning(clusterId, 'applications', {})) ?? [];
  }
}
