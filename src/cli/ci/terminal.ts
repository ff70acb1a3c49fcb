import pc from 'picocolors';
import { harmless } from '../print-report.js';
import { failedChecks, remarksOn } from './remarks.js';
import type { Result } from './types.js';

const PAINT: Record<Result['outcome'], (text: string) => string> = {
  passed: pc.green,
  failed: pc.red,
  invalid: pc.yellow,
  fault: pc.yellow,
};

/** A CI runner obeys `::` at the start of a line, and `##[` anywhere in one. */
const inert = (text: string): string => harmless(text).replaceAll('##[', '## [');

/** A row of the table, with its remarks below it. The rows are printed as the verdicts come. */
export function tableRow(result: Result, pathWidth: number): string {
  const outcome = PAINT[result.outcome](result.outcome.padEnd(7));
  const path = inert(result.path).replaceAll('\n', ' ').padEnd(pathWidth);
  const remarks = remarksOn(result).flatMap(({ title, message, file, line }) =>
    inert(`${line ? `${file}:${line}` : title}: ${message}`).split('\n'),
  );
  const row = `${outcome}  ${path}  ${failedChecks(result)}`.trimEnd();
  return [row, ...remarks.map((line) => `${pc.dim('      │')}  ${line}`)].join('\n');
}
