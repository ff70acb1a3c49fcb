import { setTimeout as sleep } from 'node:timers/promises';
import { HttpException, Injectable, ServiceUnavailableException } from '@nestjs/common';
import { type Link, Relay } from '../database/relay.js';
import { Workers } from '../queue/workers.js';
import type { Call, Calls, Reply } from './call-table.js';
import { ClusterRecords, type ClusterSummary } from './records.js';

/** Long enough for a worker that was killed to be taken for dead, twice over. */
const PATIENCE_MS = 45_000;
const RETRY_MS = 250;

type Given<Name extends keyof Calls> = Calls[Name]['given'];
type Answer<Name extends keyof Calls> = Calls[Name]['answer'];

export class NoWorkerException extends ServiceUnavailableException {}

/** Reaches a cluster's lab from any process, on whichever worker it is. */
@Injectable()
export class ClusterCalls {
  constructor(
    private readonly records: ClusterRecords,
    private readonly workers: Workers,
    private readonly relay: Relay,
  ) {}

  /** Starts the cluster if it is not running. `prepare` sees the link before its answer, and then has to close it. */
  async call<Name extends keyof Calls>(
    cluster: ClusterSummary,
    name: Name,
    given: Given<Name>,
    prepare?: (link: Link) => void,
  ): Promise<Answer<Name>> {
    const full = new Set<string>();
    for await (const holder of this.holders(cluster.id)) {
      const workerId = holder ?? (await this.pickWorker(cluster.userId, full));
      const reply = await this.send(workerId, { name, clusterId: cluster.id, start: true, given }, prepare);
      if (reply && 'answer' in reply) return reply.answer;
      if (reply?.absence === 'full') full.add(workerId);
    }
    throw new NoWorkerException('The worker that has your cluster does not answer. Try again shortly.');
  }

  /** Nothing if the cluster is not running, and then all of it is in the database. */
  async ifRunning<Name extends keyof Calls>(
    clusterId: string,
    name: Name,
    given: Given<Name>,
  ): Promise<Answer<Name> | undefined> {
    for await (const holder of this.holders(clusterId)) {
      if (!holder) return undefined;
      const reply = await this.send(holder, { name, clusterId, start: false, given });
      if (reply) return 'answer' in reply ? reply.answer : undefined;
    }
    throw new NoWorkerException('The worker that has your cluster does not answer. Try again shortly.');
  }

  /** The live worker that holds the cluster, if any, looked up afresh for each try. */
  private async *holders(clusterId: string): AsyncGenerator<string | undefined> {
    for (const giveUpAt = Date.now() + PATIENCE_MS; Date.now() < giveUpAt; await sleep(RETRY_MS)) {
      const workerId = (await this.records.find(clusterId))?.workerId;
      if (!workerId) yield undefined;
      else if ((await this.workers.alive()).some(({ id }) => id === workerId)) yield workerId;
      else if (await this.workers.haveHadTimeToReport()) yield undefined;
    }
  }

  private async pickWorker(userId: string, full: Set<string>): Promise<string> {
    const worker = (await this.workers.bestFor(userId)).find(({ id }) => !full.has(id));
    if (worker) return worker.id;
    if (full.size > 0) {
      throw new ServiceUnavailableException(
        'Every lab that can hold a cluster is in use. Try again in a few minutes; Run and Submit still work.',
      );
    }
    const failure = await this.workers.failure();
    if (failure) throw new ServiceUnavailableException(`This server cannot run code at present. ${failure}`);
    throw new NoWorkerException('No worker is running, so the cluster cannot start. Try again shortly.');
  }

  /** Nothing if the link was lost first. */
  private async send<Name extends keyof Calls>(
    workerId: string,
    call: Call<Name>,
    prepare?: (link: Link) => void,
  ): Promise<Exclude<Reply<Answer<Name>>, { status: number }> | undefined> {
    const link = this.relay.connect(workerId, call);
    const reply = await new Promise<Reply<Answer<Name>> | undefined>((resolve) => {
      link
        .once('message', (message) => resolve(message as Reply<Answer<Name>>))
        .once('close', () => resolve(undefined));
      prepare?.(link);
    });
    if (!prepare || !reply || !('answer' in reply)) link.close();
    if (reply && 'status' in reply) throw new HttpException(reply.message, reply.status);
    return reply;
  }
}
