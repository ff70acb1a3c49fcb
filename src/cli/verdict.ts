import type { Report } from '../judge/types.js';
import { EXIT, printJson } from './command.js';
import { printReport } from './print-report.js';

/** Prints a report, and makes its verdict the exit code. */
export function showVerdict(report: Report, { json }: { json?: boolean }): void {
  if (json) printJson(report);
  else printReport(report);
  process.exitCode = EXIT[report.verdict];
}
