import type { CheckName } from '../../grader/types.js';

interface Graded {
  verdict: 'passed' | 'failed';
  checks: { check: CheckName; status: string }[];
}

export interface TaskResult {
  number: number;
  answered: boolean;
  passed: boolean;
  failedChecks: CheckName[];
}

export interface ExamResult {
  score: number;
  passed: boolean;
  tasks: TaskResult[];
}

/** Each name once, however many outputs failed it. */
export function failedChecksOf({ checks }: Graded): CheckName[] {
  return [...new Set(checks.filter(({ status }) => status === 'failed').map(({ check }) => check))];
}

/** Every task weighs the same and is all or nothing. One with no answer has no report. */
export function scoreExam(answers: { number: number; report: Graded | null }[], passMark: number): ExamResult {
  const tasks = answers.map(({ number, report }) => ({
    number,
    answered: report !== null,
    passed: report?.verdict === 'passed',
    // With no answer there is nothing at the output's place, which is what the grader would say too.
    failedChecks: report ? failedChecksOf(report) : (['location'] satisfies CheckName[]),
  }));
  // Rounded down, so that a score shown as the pass mark has really reached it.
  const score = Math.floor((1000 * tasks.filter(({ passed }) => passed).length) / tasks.length) / 10;
  return { score, passed: score >= passMark, tasks };
}
