import type { CheckName } from '../../grader/types.js';

export interface Answer {
  number: number;
  /** Null for a task that was not answered. */
  verdict: 'passed' | 'failed' | null;
  failedChecks: CheckName[];
  /** Whether an instructor has passed or failed it, whatever its verdict. */
  mark?: boolean | null;
}

export interface ExamResult {
  score: number;
  passed: boolean;
  tasks: { number: number; answered: boolean; passed: boolean; failedChecks: CheckName[]; markChanged?: true }[];
}

/** Every task weighs the same and is all or nothing. */
export function scoreExam(answers: Answer[], passMark: number): ExamResult {
  const tasks = answers.map(({ number, verdict, failedChecks, mark = null }) => ({
    number,
    answered: verdict !== null,
    passed: verdict === 'passed',
    // With no answer there is nothing at the output's place, which is what the grader would say too.
    failedChecks: verdict ? failedChecks : (['location'] satisfies CheckName[]),
    ...(mark !== null && { passed: mark, markChanged: true as const }),
    ...(mark && { failedChecks: [] }),
  }));
  // Rounded down, so that a score shown as the pass mark has really reached it.
  const score = Math.floor((1000 * tasks.filter(({ passed }) => passed).length) / tasks.length) / 10;
  return { score, passed: score >= passMark, tasks };
}
