import { DIFFICULTIES, type Difficulty } from '../../bank/types.js';
import type { CheckName } from '../../grader/types.js';

export interface BankProblem {
  slug: string;
  title: string;
  difficulty: Difficulty | null;
  topics: string[];
}

/** Every function here takes them oldest first. */
export interface GradedSubmission {
  problem: string;
  at: Date;
  passed: boolean;
  failedChecks: CheckName[];
  inExam: boolean;
}

export interface TopicFigures {
  topic: string;
  problems: number;
  attempted: number;
  solved: number;
  mastery: number;
}

export interface NextProblem {
  problem: string;
  title: string;
  difficulty: Difficulty | null;
  reason: string;
}

export const DAY_MS = 24 * 60 * 60 * 1000;
/** One lucky answer is not mastery: a topic is measured against at least this many problems. */
const PROBLEMS_FOR_MASTERY = 5;
const RECENT_SUBMISSIONS = 100;
const SUGGESTIONS = 5;
const RETRIES_SUGGESTED = 2;

export function suggestion({ slug, title, difficulty }: BankProblem, reason: string): NextProblem {
  return { problem: slug, title, difficulty, reason };
}

/** The exam gives no feedback, so a pass within a day of a failed report on the same problem earns half. */
function creditByProblem(submissions: GradedSubmission[]): Map<string, number> {
  const credits = new Map<string, number>();
  const lastFailure = new Map<string, number>();
  for (const { problem, at, passed } of submissions) {
    if (!passed) lastFailure.set(problem, at.getTime());
    const hadFeedback = at.getTime() - (lastFailure.get(problem) ?? -Infinity) < DAY_MS;
    // Deleted first, so that the map's order is that of the latest submissions.
    credits.delete(problem);
    credits.set(problem, !passed ? 0 : hadFeedback ? 0.5 : 1);
  }
  return credits;
}

export function solvedProblems(submissions: GradedSubmission[]): Set<string> {
  return new Set(submissions.filter(({ passed }) => passed).map(({ problem }) => problem));
}

/** Weakest first, and among equals the topic with most problems. */
export function topicFigures(bank: BankProblem[], submissions: GradedSubmission[]): TopicFigures[] {
  const credits = creditByProblem(submissions);
  const solved = solvedProblems(submissions);
  return [...new Set(bank.flatMap(({ topics }) => topics))]
    .map((topic) => {
      const slugs = bank.filter(({ topics }) => topics.includes(topic)).map(({ slug }) => slug);
      const earned = slugs.flatMap((slug) => credits.get(slug) ?? []);
      const outOf = Math.max(earned.length, Math.min(slugs.length, PROBLEMS_FOR_MASTERY));
      return {
        topic,
        problems: slugs.length,
        attempted: earned.length,
        solved: slugs.filter((slug) => solved.has(slug)).length,
        mastery: Math.round((100 * earned.reduce((total, credit) => total + credit, 0)) / outOf),
      };
    })
    .sort((a, b) => a.mastery - b.mastery || b.problems - a.problems || a.topic.localeCompare(b.topic));
}

/** How many of the latest submissions failed each check, most first. */
export function mostFailedChecks(submissions: GradedSubmission[]): { check: CheckName; count: number }[] {
  const counts = new Map<CheckName, number>();
  for (const check of submissions.slice(-RECENT_SUBMISSIONS).flatMap(({ failedChecks }) => failedChecks)) {
    counts.set(check, (counts.get(check) ?? 0) + 1);
  }
  return [...counts]
    .map(([check, count]) => ({ check, count }))
    .sort((a, b) => b.count - a.count || a.check.localeCompare(b.check));
}

/** What was failed last, then the easiest untried problem of each weak topic, then any other untried one. */
export function nextProblems(bank: BankProblem[], submissions: GradedSubmission[]): NextProblem[] {
  const credits = creditByProblem(submissions);
  const next: NextProblem[] = [];
  const suggest = (problem: BankProblem | undefined, reason: string): void => {
    if (problem) next.push(suggestion(problem, reason));
  };

  const failed = [...credits].flatMap(([slug, credit]) => bank.filter((problem) => !credit && problem.slug === slug));
  for (const problem of failed.reverse().slice(0, RETRIES_SUGGESTED)) suggest(problem, 'Your last submission failed.');

  const rank = ({ difficulty }: BankProblem): number => DIFFICULTIES.indexOf(difficulty ?? 'medium');
  const untried = bank.filter(({ slug }) => !credits.has(slug)).sort((a, b) => rank(a) - rank(b));
  const isFree = ({ slug }: BankProblem): boolean => next.every(({ problem }) => problem !== slug);
  for (const { topic, attempted, mastery } of topicFigures(bank, submissions)) {
    suggest(
      untried.find((problem) => problem.topics.includes(topic) && isFree(problem)),
      attempted ? `Your mastery of ${topic} is ${mastery}%.` : `You have not tried ${topic} yet.`,
    );
  }
  for (const problem of untried.filter(isFree)) suggest(problem, 'You have not tried it yet.');
  return next.slice(0, SUGGESTIONS);
}
