import { type DataSets, isBundled } from '../bank/index.js';
import type { Problem } from '../bank/types.js';
import type { ReadBytes, SavedCluster } from '../engine/cluster/types.js';
import type { Labs } from '../engine/types.js';
import { nameCauses } from './causes.js';
import { reportOn, tryCluster } from './cluster.js';
import { countsFiles, hasFailed, rounded, tryOn, type Work } from './trial.js';
import type { Report, Scratch, Verification } from './types.js';
import { UnseenCheck } from './unseen.js';
import { examine, faultsOfSolutions, UNFAIR_EDITION } from './verification.js';
import { describeWritten } from './written.js';
import { bringsOwnCluster } from './yarn.js';

/** Joins the bank, the engine and the grader. A rejection is a fault of the platform, and never a verdict. */
export class Judge {
  private readonly unseen: UnseenCheck;

  constructor(
    private readonly labs: Labs,
    private readonly data: DataSets,
  ) {
    this.unseen = new UnseenCheck(labs);
  }

  async grade({ problem, ...work }: Work & { problem: Problem }): Promise<Report> {
    const editions = await this.data.editions(problem);
    // Built meanwhile, the first time. Whatever goes wrong is met again if the edition is needed.
    editions.quickest().catch(() => undefined);
    const trial = await tryOn(this.labs, problem, editions.installed, work);
    const { run } = trial;
    const timings = { ...trial.timings, grading: trial.gradingMs };
    if (trial.checks.some(hasFailed)) {
      const checks = await nameCauses(editions, trial, await this.data.previews(problem));
      return { verdict: 'failed', run, checks, timings: rounded(timings) };
    }

    const started = performance.now();
    const unseen = await this.unseen.check(editions, trial, work);
    if (!unseen) return { verdict: 'passed', run, checks: trial.checks, timings: rounded(timings) };
    return {
      verdict: hasFailed(unseen) ? 'failed' : 'passed',
      run,
      checks: [...trial.checks, unseen],
      timings: rounded({ ...timings, unseen: performance.now() - started }),
    };
  }

  /** Grades files that no code comes with, so there is no unseen run. It needs no lab. */
  async gradeCluster(problem: Problem, saved: SavedCluster, read: ReadBytes): Promise<Report> {
    const data = await this.data.pinned();
    const trial = await tryCluster(problem, (await data.editions(problem)).installed, saved, read);
    return reportOn(trial, saved, { data, problem });
  }

  /** Runs without grading: on the problem's inputs, or in an empty lab when there is no problem. */
  async run({ problem, ...work }: Work & { problem?: Problem }): Promise<Scratch> {
    const inputs = problem ? await this.data.inputs(problem) : [];
    const { run, written } = await this.labs.run({
      ...work,
      inputs,
      collect: [],
      countsFiles: countsFiles(problem),
      refusesLaunches: !(problem && (await bringsOwnCluster(problem))),
    });
    return { run, files: await describeWritten(written.entries), tables: written.tables };
  }

  /** Only a head start: whatever goes wrong here goes wrong again in the run itself, and is reported there. */
  warm(owner: string, problem?: Problem): void {
    if (!problem) return this.labs.warm(owner);
    this.data
      .editions(problem)
      .then((editions) => {
        this.labs.warm(owner, editions.installed.inputs);
        return editions.quickest();
      })
      .catch(() => undefined);
  }

  /** Proves a problem. Its solutions are code like any other, so they run in the lab of `owner` and no one else's. */
  async verify(problem: Problem, owner = `verify:${problem.digest}`): Promise<Verification> {
    const { editions, findings, gaps, warnings, mutants } = await examine(problem, this.data);
    if (editions) findings.push(...(await faultsOfSolutions(this.labs, problem, editions.installed, owner)));
    const unseen = editions && findings.length === 0 ? (await editions.whole()).edition : undefined;
    const faults = unseen ? await faultsOfSolutions(this.labs, problem, unseen, owner) : [];
    gaps.push(...faults.map((fault) => `${UNFAIR_EDITION} ${fault}`));
    ((await isBundled(problem)) ? findings : warnings).push(...gaps);
    return { proven: findings.length === 0, findings, warnings, mutants };
  }
}
