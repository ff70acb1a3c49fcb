import { type Editions, isBundled } from '../bank/index.js';
import type { UnseenEdition } from '../bank/types.js';
import type { Labs, Run, SourceFile } from '../engine/types.js';
import { recognise } from '../grader/index.js';
import type { CheckResult } from '../grader/types.js';
import { findCause } from './causes.js';
import { faultsIn, type Trial, tryOn, type Work } from './trial.js';
import { faultsOfSolutions } from './verification.js';

const PASTED =
  'The same rows were written although the input was different. Work them out from the input, with no value pasted in.';
const OR_PASTED = 'An answer that is pasted in goes wrong in the same way.';
const UNSORTED = 'The rows come out in order only while the input is. Sort them by every key that the task names.';
const UNKNOWN = 'Read the task again for a rule that your code skips, such as a bound, a tie, a repeat or a null.';

/** All that is told of how the run ended. Its message and what it printed could hold the rows. */
function endingOf({ status, error }: Run, files: SourceFile[]): string {
  if (status === 'ok') return '';
  if (status !== 'error') return ' There the run reached a limit.';
  const { content } = files.find(({ name }) => name === error?.file) ?? {};
  const lineCount = content && Buffer.from(content).toString().split('\n').length;
  const isInFile = error?.line && !error.cell && error.line <= (lineCount || 0);
  return ` There the run ended with an error${isInFile ? ` in ${error.file}, line ${error.line}` : ''}.`;
}

/** Runs code that has passed once more, on data that its author has not seen. */
export class UnseenCheck {
  /** By problem and edition. */
  private readonly referenceVerdicts = new Map<string, Promise<boolean>>();

  constructor(private readonly labs: Labs) {}

  /** Gives nothing where the problem has no unseen edition that could fairly fail anyone. */
  async check(editions: Editions, first: Trial, { owner, files, signal }: Work): Promise<CheckResult | undefined> {
    const { problem, installed } = editions;
    const extraTime = first.run.status !== 'timeout';
    const unheard = { owner, files, signal, nextInputs: installed.inputs, extraTime, withoutJobs: true };
    const passed = (): CheckResult => ({ output: problem.outputs[0]!.place.path, check: 'unseen', status: 'passed' });

    // A sample may lack what right code relies on, such as five products on every day, so it can only pass code.
    const sample = await editions.sample();
    if (sample && faultsIn(await tryOn(this.labs, problem, sample, unheard)).length === 0) return passed();

    const { edition } = await editions.whole();
    if (!edition) return undefined;
    const trial = await tryOn(this.labs, problem, edition, unheard);
    const [fault] = faultsIn(trial);
    if (!fault) return passed();

    if (!(await this.referencesPass(editions, edition))) return undefined;
    return {
      output: fault.output,
      check: 'unseen',
      status: 'failed',
      message: `The output is right on the data that you can see, but wrong on other data of the same kind.${endingOf(trial.run, files)}`,
      hint: await this.explain(editions, edition, trial, fault),
    };
  }

  /** Only words that were written before the run. The grader's own messages quote rows. */
  private async explain(
    editions: Editions,
    { rules }: UnseenEdition,
    trial: Trial,
    fault: CheckResult,
  ): Promise<string> {
    if (fault.check === 'order') return UNSORTED;
    const cause = await findCause(editions, trial, fault);
    const seen = editions.installed.key.outputs.find(({ requirement }) => requirement.place.path === fault.output);
    const pitfalls = seen ? [{ hint: cause ? `${cause} ${OR_PASTED}` : PASTED, rows: seen.rows }] : [];
    const pasted = seen && fault.difference && (await recognise({ ...seen, pitfalls }, trial.written, trial.clues));
    return (
      pasted ?? cause ?? (rules.length > 0 ? `The other data has rows that test this: ${rules.join(' ')}` : UNKNOWN)
    );
  }

  /** An author's solutions may lean on the installed data as the statement invites. They never enter a learner's lab. */
  private referencesPass({ problem }: Editions, edition: UnseenEdition): Promise<boolean> {
    const prove = async (): Promise<boolean> =>
      (await isBundled(problem)) ||
      (await faultsOfSolutions(this.labs, problem, edition, `verify:${problem.digest}`)).length === 0;
    const key = JSON.stringify([problem.digest, edition.inputs.map((input) => 'digest' in input && input.digest)]);
    const verdict = this.referenceVerdicts.get(key) ?? prove();
    this.referenceVerdicts.set(key, verdict);
    verdict.catch(() => this.referenceVerdicts.delete(key));
    return verdict;
  }
}
