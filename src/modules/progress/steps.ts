import type { Lesson } from '../../bank/lessons.js';
import { type BankProblem, type NextProblem, solvedProblems, suggestion } from './figures.js';
import { outcomesOf } from './readiness.js';
import type { Work } from './work.js';

/** The rest of a step's problems are there for more practice. */
const PASSES_FOR_A_STEP = 3;
const TO_PRACTISE = 3;
const RETRIES_TO_PRACTISE = 2;

type Outline = Pick<Lesson, 'slug' | 'title' | 'area' | 'summary' | 'problems'>;

/** A lesson, and where a learner stands with those of its problems that are on offer. */
export interface Step<Problem extends BankProblem = BankProblem> extends Omit<Outline, 'problems'> {
  problems: Problem[];
  solved: number;
  needed: number;
}

export function stepsOf<Problem extends BankProblem>(lessons: Outline[], bank: Problem[], work: Work): Step<Problem>[] {
  const onOffer = new Map(bank.map((problem) => [problem.slug, problem]));
  const solved = solvedProblems(work.submissions);
  return lessons.map(({ slug, title, area, summary, problems: named }) => {
    const problems = named.flatMap((each) => onOffer.get(each) ?? []);
    const standing = {
      solved: problems.filter((problem) => solved.has(problem.slug)).length,
      needed: Math.min(PASSES_FOR_A_STEP, problems.length),
    };
    return { slug, title, area, summary, problems, ...standing };
  });
}

const isDone = ({ solved, needed }: Step): boolean => solved >= needed;

/**
 * The step that the learner last practised in, until it is done, and then the first that is not. `isBegun` is false
 * while they have practised none of its problems, and so have its lesson still before them.
 */
export function nextOnTrack(steps: Step[], work: Work): { step: Step; problem: BankProblem; isBegun: boolean } | null {
  const solved = solvedProblems(work.submissions);
  const practised = work.submissions.filter(({ inExam }) => !inExam).map(({ problem }) => problem);
  const isLatest = ({ slug }: BankProblem): boolean => slug === practised.at(-1);
  const isUntried = ({ slug }: BankProblem): boolean => !practised.includes(slug);
  const unfinished = steps.filter((step) => !isDone(step));
  for (const step of [...unfinished.filter(({ problems }) => problems.some(isLatest)), ...unfinished]) {
    const left = step.problems.filter(({ slug }) => !solved.has(slug) && !work.closed.has(slug));
    const problem = left.find(isLatest) ?? left.find(isUntried) ?? left[0];
    if (problem) return { step, problem, isBegun: !step.problems.every(isUntried) };
  }
  return null;
}

/** What was failed last, then something new from each step, unfinished ones first, and last what needed help. */
export function toPractise(steps: Step[], work: Work): NextProblem[] {
  const outcomes = outcomesOf(work);
  const isOpen = ({ slug }: BankProblem): boolean => !work.closed.has(slug);
  const open = steps.flatMap(({ problems }) => problems).filter(isOpen);
  const latestThat = (wanted: string, reason: string): NextProblem[] =>
    [...outcomes]
      .reverse()
      .flatMap(([slug, outcome]) => open.filter((problem) => outcome === wanted && problem.slug === slug))
      .map((problem) => suggestion(problem, reason));

  const untried = steps
    .flatMap((step) =>
      step.problems
        .filter((problem) => isOpen(problem) && !outcomes.has(problem.slug))
        .map((problem, turn) => ({ step, problem, turn })),
    )
    .sort((a, b) => Number(isDone(a.step)) - Number(isDone(b.step)) || a.turn - b.turn)
    .map(({ step, problem }) => suggestion(problem, `New to you, from "${step.title}".`));
  const failed = latestThat('failed', 'Your last submission failed.');
  return [
    ...failed.slice(0, RETRIES_TO_PRACTISE),
    ...untried,
    ...failed.slice(RETRIES_TO_PRACTISE),
    ...latestThat('aided', 'You passed it with help.'),
  ].slice(0, TO_PRACTISE);
}
