import { randomUUID } from 'node:crypto';
import type { Problem } from '../../src/bank/types.js';
import type { Client } from '../../src/cli/client.js';
import type { Report } from '../../src/judge/types.js';
import { repeated, timed } from '../figures.js';
import type { BenchServer } from '../server.js';
import { CASES, varied } from '../solutions.js';

const WAIT_SECONDS = 60;
const MOST_WAITS = 15;

export interface Answer {
  solution: string;
  /** False misspells a status, which must fail the records and nothing else. */
  isRight: boolean;
}

export const USUAL_ANSWER: Answer = { solution: CASES['PySpark DataFrame'], isRight: true };

function outcomeOf(state: string, report: Report | null): string {
  if (!report) return state;
  const failed = new Set(report.checks.filter(({ status }) => status === 'failed').map(({ check }) => check));
  return [report.verdict, ...failed].join(' ');
}

/** The learners who submit. They are kept from one part to the next, and so are their labs. */
export class Class {
  readonly failures: string[] = [];
  private readonly clients: Client[] = [];

  constructor(
    readonly server: BenchServer,
    readonly problem: Problem,
  ) {}

  /** This many learners, each of whom has had a first verdict. */
  async gather(count: number): Promise<Client[]> {
    const newcomers = await repeated(count - this.clients.length, async () => (await this.server.learner()).client);
    if (newcomers.length > 0) console.error(`First submissions of ${newcomers.length} more`);
    await Promise.all(newcomers.map((client) => this.submit(client, USUAL_ANSWER)));
    this.clients.push(...newcomers);
    return this.clients.slice(0, count);
  }

  /** Returns the milliseconds from sending to the verdict. Any verdict but the right one is noted as a failure. */
  async submit(client: Client, { solution, isRight }: Answer): Promise<number> {
    const { name, content } = varied(this.problem, solution);
    const files = [{ name, content: isRight ? content : content.replace(/\bCOMPLETE\b/g, 'COMPLETED') }];
    const request = { body: { problem: this.problem.slug, files }, idempotencyKey: randomUUID() };
    const { milliseconds, value } = await timed(async () => {
      const { id } = await client.request<{ id: string }>('POST', '/submissions', request);
      for (let waits = 1; ; waits++) {
        const found = await client.get<{ state: string; report: Report | null }>(
          `/submissions/${id}?wait=${WAIT_SECONDS}`,
        );
        if (!['queued', 'running'].includes(found.state) || waits === MOST_WAITS) return found;
      }
    });
    const [outcome, expected] = [outcomeOf(value.state, value.report), isRight ? 'passed' : 'failed records'];
    if (outcome !== expected) {
      this.failures.push(`${name} ended as "${outcome}", not "${expected}". ${value.report?.run.error?.message ?? ''}`);
    }
    return milliseconds;
  }

  /** Each learner submits again as soon as they have a verdict, until the time is up. Returns every wait. */
  async keepSubmitting(clients: Client[], seconds: number): Promise<number[]> {
    const end = performance.now() + seconds * 1000;
    const waits: number[] = [];
    const loop = async (client: Client): Promise<void> => {
      while (performance.now() < end) waits.push(await this.submit(client, USUAL_ANSWER));
    };
    await Promise.all(clients.map(loop));
    return waits;
  }
}
