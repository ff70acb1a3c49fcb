import { basename, join } from 'node:path';
import type { CheckResult } from '../../grader/types.js';
import type { Result } from './types.js';

/** One thing to tell the author of a solution, whichever way it is shown. */
export interface Remark {
  level: 'error' | 'warning' | 'notice';
  title: string;
  message: string;
  file: string;
  line?: number;
}

export const explain = ({ message, hint }: CheckResult): string => [message, hint].filter(Boolean).join('\n');

function locate(
  path: string,
  at: { file: string | null; line: number | null; cell?: number },
): Pick<Remark, 'file' | 'line'> {
  const file = !at.file || basename(path) === at.file ? path : join(path, at.file);
  // A notebook's lines are counted inside a cell, and mean nothing in its JSON.
  return { file, line: at.cell ? undefined : (at.line ?? undefined) };
}

export function remarksOn(result: Result): Remark[] {
  const { path } = result;
  if ('error' in result) return [{ level: 'error', title: 'not graded', message: result.error, file: path }];

  const { run, checks } = result.report;
  const remarks: Remark[] = [];
  if (run.error) {
    const level = result.outcome === 'passed' ? 'warning' : 'error';
    const title = run.error.cell ? `${run.status} in cell ${run.error.cell}` : run.status;
    remarks.push({ level, title, message: run.error.message, ...locate(path, run.error) });
  }
  for (const check of checks.filter(({ status }) => status === 'failed')) {
    remarks.push({ level: 'error', title: `${check.check} of ${check.output}`, message: explain(check), file: path });
  }
  for (const notice of run.notices) {
    remarks.push({ level: 'notice', title: 'notice', message: notice.message, ...locate(path, notice) });
  }
  return remarks;
}

export function failedChecks(result: Result): string {
  const checks = 'report' in result ? result.report.checks : [];
  return [...new Set(checks.filter(({ status }) => status === 'failed').map(({ check }) => check))].join(', ');
}

export function tally(results: Result[]): string {
  const count = (...outcomes: Result['outcome'][]): number =>
    results.filter(({ outcome }) => outcomes.includes(outcome)).length;
  const ungraded = count('invalid', 'fault');
  return `${count('passed')} passed, ${count('failed')} failed${ungraded ? `, ${ungraded} not graded` : ''}`;
}
