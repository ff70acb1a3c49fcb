import { relative } from 'node:path';
import { harmless } from '../print-report.js';
import { remarksOn, tally } from './remarks.js';
import type { Result } from './types.js';

const escapeData = (text: string): string => harmless(text).replace(/[%\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => harmless(text).replace(/[%\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows beside the lines they name. Paths count from the workspace. */
export function annotations(results: Result[], workspace: string): string[] {
  return results.flatMap(remarksOn).map(({ level, title, message, file, line }) => {
    const properties = Object.entries({ file: relative(workspace, file), line: String(line ?? 1), title });
    return `::${level} ${properties.map(([name, value]) => `${name}=${escapeProperty(value)}`).join(',')}::${escapeData(message)}`;
  });
}

/** Character references keep a learner's text from being read as Markdown or HTML. */
const plain = (text: string): string =>
  harmless(text)
    .replace(/[\\`*_[\]<>&|~$@#!:]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replaceAll('\n', '<br>');

const MARKS: Record<Result['outcome'], string> = { passed: '✅', failed: '❌', invalid: '⚠️', fault: '⚠️' };

export function stepSummary(results: Result[]): string {
  const rows = results.map((result) => {
    const remarks = remarksOn(result).map(({ title, message }) => `**${plain(title)}**: ${plain(message)}`);
    return `| ${plain(result.path)} | ${MARKS[result.outcome]} ${result.outcome} | ${remarks.join('<br>')} |`;
  });
  return [
    `### Sparring: ${tally(results)}`,
    '',
    '| Solution | Verdict | What to fix |',
    '|---|---|---|',
    ...rows,
    '',
  ].join('\n');
}
