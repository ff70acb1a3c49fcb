import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '../../src/cli/client.js';
import { percentile, printTable, repeated } from '../figures.js';
import { type Source, varied } from '../solutions.js';
import { type Class, USUAL_ANSWER } from './class.js';

const INTERVAL_MS = 5000;
const GIVE_UP_MS = 30_000;

interface Writer {
  client: Client;
  token: string;
  task: string;
  /** The last draft that the server said it had. */
  saved?: Source;
}

async function seat({ server, problem }: Class): Promise<Writer> {
  const { client, token } = await server.learner();
  const { id } = await client.request<{ id: string }>('POST', '/exams', { body: { problems: [problem.slug] } });
  const task = `/exams/${id}/tasks/1`;
  // As the web app does when it shows a task.
  await client.request('POST', `${task}/visit`);
  return { client, token, task };
}

/** Not through `Client`, whose retries would hide a failure. */
async function save({ server, problem }: Class, writer: Writer): Promise<boolean> {
  const draft = varied(problem, USUAL_ANSWER.solution);
  try {
    const response = await fetch(`${server.url}/api/v1${writer.task}/draft`, {
      method: 'PUT',
      headers: { authorization: `Bearer ${writer.token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ files: [draft] }),
      signal: AbortSignal.timeout(GIVE_UP_MS),
    });
    await response.arrayBuffer();
    if (response.ok) writer.saved = draft;
    return response.ok;
  } catch {
    return false;
  }
}

async function isKept({ client, task, saved }: Writer): Promise<boolean> {
  const { draft } = await client.get<{ draft: Source[] | null }>(task);
  return draft?.[0]?.content === saved?.content;
}

/** Learners in an exam save a draft every five seconds, while others keep the labs busy. */
export async function saveDrafts(
  learners: Class,
  sizes: Record<'learners' | 'busy' | 'seconds', number>,
): Promise<void> {
  const busy = await learners.gather(sizes.busy);
  console.error(`Drafts: ${sizes.learners} learners start an exam`);
  const writers = await repeated(sizes.learners, () => seat(learners));
  console.error(`Drafts: saving for ${sizes.seconds} s`);
  const began = performance.now();
  const times: number[] = [];
  let failed = 0;

  async function type(writer: Writer, index: number): Promise<void> {
    const first = began + (index * INTERVAL_MS) / writers.length;
    for (let due = first; due < began + sizes.seconds * 1000; due += INTERVAL_MS) {
      await sleep(Math.max(0, due - performance.now()));
      if (!(await save(learners, writer))) failed++;
      // From when it was due, so that a slow answer which delays the next save is charged for that too.
      times.push(performance.now() - due);
    }
  }
  const [graded] = await Promise.all([learners.keepSubmitting(busy, sizes.seconds), ...writers.map(type)]);

  let lost = 0;
  for (const writer of writers) if (!(await isKept(writer))) lost++;
  if (failed + lost > 0) learners.failures.push(`${failed} saves failed, and ${lost} drafts were lost.`);
  const latencies = [0.5, 0.95, 0.99, 1].map((share) => `${Math.round(percentile(times, share))} ms`);
  printTable(`${sizes.learners} learners saving drafts for ${sizes.seconds} s`, [
    ['Saves', 'Failed', 'Lost', 'Median', 'p95', 'p99', 'Slowest', 'Graded meanwhile'],
    [`${times.length}`, `${failed}`, `${lost}`, ...latencies, `${graded.length}`],
  ]);
}
