import { type DataSets, savedSolution } from '../bank/index.js';
import type { Problem } from '../bank/types.js';
import { codeOf } from '../engine/sources/index.js';
import type { Labs, RunRequest } from '../engine/types.js';
import { grade, warmGrader } from '../grader/index.js';
import type { Report, Scratch, Verification } from './types.js';
import { examine, findFault } from './verification.js';
import { describeWritten } from './written.js';

/** What a learner hands in, and how to follow or stop its run. */
export type Work = Omit<RunRequest, 'inputs' | 'collect' | 'countsFiles'>;

const placesOf = ({ outputs, paths }: Problem): RunRequest['collect'] => [
  ...outputs.map(({ place }) => place),
  ...paths.map(({ disk, path }) => ({ kind: disk, path })),
];

const countsFiles = (problem?: Problem): boolean => problem?.outputs.some(({ files }) => files !== undefined) ?? false;

const rounded = <T extends object>(timings: T): T =>
  Object.fromEntries(Object.entries(timings).map(([part, time]) => [part, Math.round(time as number)])) as T;

/** Joins the bank, the engine and the grader. A rejection is a fault of the platform, and never a verdict. */
export class Judge {
  constructor(
    private readonly labs: Labs,
    private readonly data: DataSets,
  ) {}

  async grade({ problem, ...work }: Work & { problem: Problem }): Promise<Report> {
    // An import that lands meanwhile must not give the lab one edition of the data and the key another.
    const data = await this.data.pinned();
    const [key, inputs] = await Promise.all([data.answerKey(problem), data.inputs(problem)]);
    warmGrader(problem.outputs.length);
    const request = { ...work, inputs, collect: placesOf(problem), countsFiles: countsFiles(problem) };
    const { run, written, timings } = await this.labs.run(request);

    const started = performance.now();
    const checks = await grade(key, written, { code: () => codeOf(work.files) });
    const verdict = checks.some(({ status }) => status === 'failed') ? 'failed' : 'passed';
    return { verdict, run, checks, timings: rounded({ ...timings, grading: performance.now() - started }) };
  }

  /** Runs without grading: on the problem's inputs, or in an empty lab when there is no problem. */
  async run({ problem, ...work }: Work & { problem?: Problem }): Promise<Scratch> {
    const inputs = problem ? await this.data.inputs(problem) : [];
    const { run, written } = await this.labs.run({
      ...work,
      inputs,
      collect: [],
      countsFiles: countsFiles(problem),
    });
    return { run, files: await describeWritten(written.entries), tables: written.tables };
  }

  /** Only a head start: whatever goes wrong here goes wrong again in the run itself, and is reported there. */
  warm(owner: string, problem?: Problem): void {
    if (!problem) return this.labs.warm(owner);
    Promise.all([this.data.inputs(problem), this.data.answerKey(problem)])
      .then(([inputs]) => this.labs.warm(owner, inputs))
      .catch(() => undefined);
  }

  /** Proves a problem. Its solutions are code like any other, so they run in the lab of `owner` and no one else's. */
  async verify(problem: Problem, owner = `verify:${problem.digest}`): Promise<Verification> {
    const { findings, warnings, runnable } = await examine(problem, this.data);
    for (const solution of runnable ? problem.solutions : []) {
      const [{ name }, content] = [solution, savedSolution(problem, solution)];
      const fault = await findFault(() => this.grade({ problem, owner, files: [{ name, content }] }));
      if (fault) findings.push(`solutions/${name} ${fault}`);
    }
    return { proven: findings.length === 0, findings, warnings };
  }
}
