import { randomUUID } from 'node:crypto';
import type { SourceFile } from '../engine/types.js';
import type { Report } from '../judge/types.js';
import { UsageError } from '../settings.js';
import type { Client } from './client.js';

const PAGE = 100;
const WAIT_SECONDS = 30;

interface Submission {
  id: string;
  state: string;
  report: Report | null;
}

/** Bytes travel as they are, so the server decodes a file exactly as a local run would. */
export const toUpload = ({ name, content, run }: SourceFile): object => ({
  name,
  run,
  encoding: 'base64',
  content: Buffer.from(content).toString('base64'),
});

export async function gradeOnServer(
  client: Client,
  problem: string,
  answer: SourceFile[] | 'cluster',
): Promise<Report> {
  const body = answer === 'cluster' ? { problem, from: answer } : { problem, files: answer.map(toUpload) };
  const { id } = await client.request<Submission>('POST', '/submissions', { body, idempotencyKey: randomUUID() });
  for (;;) {
    const { state, report } = await client.get<Submission>(`/submissions/${id}?wait=${WAIT_SECONDS}`);
    if (report) return report;
    if (state === 'done') throw new UsageError(`The report of submission ${id} is closed until your exam has ended.`);
    if (state !== 'queued' && state !== 'running') {
      throw new Error(`Submission ${id} ended as "${state}", which is no verdict on the solution. Send it again.`);
    }
  }
}

export async function slugsOnServer(client: Client): Promise<string[]> {
  const slugs: string[] = [];
  for (;;) {
    const path = `/problems?limit=${PAGE}&offset=${slugs.length}`;
    const { items, total } = await client.get<{ items: { slug: string }[]; total: number }>(path);
    slugs.push(...items.map(({ slug }) => slug));
    if (items.length === 0 || slugs.length >= total) return slugs;
  }
}
