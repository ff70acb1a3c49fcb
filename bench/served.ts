import type { Problem } from '../src/bank/types.js';
import type { Client } from '../src/cli/client.js';
import type { Report } from '../src/judge/types.js';
import { repeated, timed } from './figures.js';
import { labMegabytes } from './processes.js';
import { type BenchServer, startBenchServer } from './server.js';
import { CASES, type Source, varied } from './solutions.js';

/** Milliseconds. `wait` is all of it, from sending the POST to holding the verdict. */
export type Split = Report['timings'] & { wait: number; queue: number };

export interface Served {
  /** By file name. */
  own: Map<string, Split[]>;
  first: Split[];
  hotLabMegabytes: number;
}

/** Starts when the lab is at rest, as it is after a learner has spent some seconds on an edit. */
async function submit(server: BenchServer, client: Client, problem: Problem, source: Source): Promise<Split> {
  await server.untilLabsRest();
  const { milliseconds, value } = await timed(async () => {
    const body = { problem: problem.slug, files: [source] };
    const { id } = await client.request<{ id: string }>('POST', '/submissions', { body });
    return client.get<{ report: Report | null; queueMilliseconds: number }>(`/submissions/${id}?wait=60`);
  });
  if (value.report?.verdict !== 'passed') throw new Error(`${source.name} did not pass: ${JSON.stringify(value)}`);
  return { ...value.report.timings, wait: milliseconds, queue: value.queueMilliseconds };
}

export async function timeServed(home: string, problem: Problem, repeats: number): Promise<Served> {
  const server = await startBenchServer(home);
  try {
    const firstOf = (client: Client): Promise<Split> =>
      submit(server, client, problem, varied(problem, CASES['PySpark DataFrame']));
    const { client } = await server.learner();
    const first = [await firstOf(client)];
    const own = new Map<string, Split[]>();
    for (const name of Object.values(CASES)) {
      own.set(name, await repeated(repeats, () => submit(server, client, problem, varied(problem, name))));
    }
    await server.untilLabsRest();
    const hotLabMegabytes = Math.max(...labMegabytes(server.pid));
    first.push(...(await repeated(2, async () => firstOf((await server.learner()).client))));
    return { own, first, hotLabMegabytes };
  } finally {
    await server.stop();
  }
}
