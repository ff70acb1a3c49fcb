import { XMLBuilder } from 'fast-xml-parser';
import type { CheckResult } from '../../grader/types.js';
import { harmless } from '../print-report.js';
import { explain } from './remarks.js';
import type { Result } from './types.js';

interface Case {
  '@_name': string;
  failure?: object;
  skipped?: object;
  error?: object;
}

/** XML 1.0 has no way to write control characters, lone surrogates, U+FFFE or U+FFFF. */
const legal = (text = ''): string => harmless(text).replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');

function caseOf(check: CheckResult): Case {
  const outcome = { '@_message': legal(check.message), '#text': legal(explain(check)) };
  return {
    '@_name': legal(`${check.check} of ${check.output}`),
    ...(check.status === 'failed' && { failure: outcome }),
    ...(check.status === 'skipped' && { skipped: { '@_message': outcome['@_message'] } }),
  };
}

const casesOf = (result: Result): Case[] =>
  'error' in result
    ? [{ '@_name': 'grading', error: { '@_message': legal(result.error) } }]
    : result.report.checks.map(caseOf);

const counts = (cases: Case[]): object => ({
  '@_tests': cases.length,
  '@_failures': cases.filter(({ failure }) => failure).length,
  '@_errors': cases.filter(({ error }) => error).length,
  '@_skipped': cases.filter(({ skipped }) => skipped).length,
});

function suiteOf(result: Result): object {
  const cases = casesOf(result);
  const path = legal(result.path);
  const report = 'report' in result ? result.report : undefined;
  return {
    '@_name': path,
    ...counts(cases),
    '@_time': (report?.timings.run ?? 0) / 1000,
    testcase: cases.map((each) => ({ '@_classname': path, '@_file': path, ...each })),
    'system-out': legal(report?.run.stdout),
    'system-err': legal(report?.run.stderr || report?.run.error?.message),
  };
}

/** One suite for each solution, and one case for each check. */
export function junitXml(results: Result[]): string {
  const builder = new XMLBuilder({
    ignoreAttributes: false,
    format: true,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });
  return builder.build({
    '?xml': { '@_version': '1.0', '@_encoding': 'UTF-8' },
    testsuites: { '@_name': 'sparring', ...counts(results.flatMap(casesOf)), testsuite: results.map(suiteOf) },
  });
}
