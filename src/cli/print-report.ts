import pc from 'picocolors';
import type { Run } from '../engine/types.js';
import type { Cell, CheckResult, Row, RowDifference } from '../grader/types.js';
import type { Report } from '../judge/types.js';

const PRINTED_TAIL_LINES = 15;
const CELL_WIDTH = 48;

const MARKS: Record<CheckResult['status'], string> = {
  passed: pc.green('✓'),
  failed: pc.red('✗'),
  skipped: pc.dim('–'),
};

const RUN_ENDINGS: Record<Exclude<Run['status'], 'ok'>, string> = {
  error: 'The run ended with an error',
  timeout: 'The run reached the time limit',
  memory_limit: 'The run reached the memory limit',
  disk_limit: 'The run reached the disk limit',
  process_limit: 'The run reached the limit on processes',
};

/** Spells out whatever a terminal would obey in place of showing: escape sequences, and marks that reorder text. */
export function harmless(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(
      /(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

const indented = (text: string, depth: number): string[] =>
  harmless(text)
    .split('\n')
    .map((line) => ' '.repeat(depth) + line);

function position({ file, line, cell }: { file: string | null; line: number | null; cell?: number }): string {
  const parts = [file, cell && `cell ${cell}`, line && `line ${line}`].filter(Boolean);
  return harmless(parts.join(', '));
}

function printedTail(title: string, text: string): string[] {
  if (!text.trim()) return [];
  const lines = indented(text.trimEnd(), 2);
  const heading = lines.length > PRINTED_TAIL_LINES ? `${title} (last ${PRINTED_TAIL_LINES} lines)` : title;
  return [pc.dim(heading), ...lines.slice(-PRINTED_TAIL_LINES), ''];
}

export function runLines({ status, error, notices, stdout, stderr }: Run): string[] {
  const lines = printedTail('Printed', stdout);
  if (status !== 'ok') {
    if (!error) lines.push(...printedTail('Printed as errors', stderr));
    const where = error && position(error);
    lines.push(pc.bold(pc.red(RUN_ENDINGS[status] + (where ? ` in ${where}` : ''))));
    lines.push(...(error ? indented(error.message, 2) : []), '');
  }
  for (const notice of notices) {
    const where = position(notice);
    lines.push(pc.yellow(where ? `Notice for ${where}` : 'Notice'), ...indented(notice.message, 2), '');
  }
  return lines;
}

/** Quotes show what would otherwise be invisible: an empty string, or spaces at either end. */
function cellText(cell: Cell | undefined): string {
  const text = String(cell ?? null);
  const shown = harmless(text === '' || /^\s|\s$|[\n\t]/.test(text) ? JSON.stringify(text) : text);
  return shown.length > CELL_WIDTH ? `${shown.slice(0, CELL_WIDTH - 1)}…` : shown;
}

function differenceLines({ columns, near, missing, extra }: RowDifference): string[] {
  const rows: { label: string; row: Row; marked?: number[]; paint: (text: string) => string }[] = [
    { label: '', row: columns, paint: pc.dim },
    ...near.flatMap(({ expected, actual, differing }) => [
      { label: 'expected', row: expected, marked: differing, paint: pc.green },
      { label: 'found', row: actual, marked: differing, paint: pc.red },
    ]),
    ...missing.map((row) => ({ label: 'missing', row, paint: pc.green })),
    ...extra.map((row) => ({ label: 'extra', row, paint: pc.red })),
  ];
  // Brackets mark a differing cell where there is no colour, as in a CI log.
  const texts = rows.map(({ row, marked }) =>
    row.map((cell, index) => (marked?.includes(index) ? `[${cellText(cell)}]` : cellText(cell))),
  );
  const widths = columns.map((_, index) => Math.max(...texts.map((row) => row[index]?.length ?? 0)));
  return rows.map(({ label, marked, paint }, at) => {
    const cells = (texts[at] ?? []).map((text, index, all) => {
      const padded = index < all.length - 1 ? text.padEnd(widths[index] ?? 0) : text;
      return !marked || marked.includes(index) ? paint(padded) : padded;
    });
    return `      ${pc.dim(label.padEnd(8))}  ${cells.join('  ')}`;
  });
}

function checkLines({ check, status, message, hint, difference }: CheckResult): string[] {
  if (status === 'passed') return [`  ${MARKS.passed} ${check}`];
  if (status === 'skipped') return [`  ${MARKS.skipped} ${pc.dim(`${check} (skipped)`)}`];
  return [
    `  ${MARKS.failed} ${pc.bold(check)}`,
    ...indented(message ?? '', 6),
    ...(difference ? ['', ...differenceLines(difference), ''] : []),
    ...(hint ? indented(`Hint: ${hint}`, 6).map((line) => pc.cyan(line)) : []),
  ];
}

function verdictLine({ verdict, checks }: Report): string {
  if (verdict === 'passed') return pc.bold(pc.green('Passed'));
  const failed = checks.filter(({ status }) => status === 'failed');
  return `${pc.bold(pc.red('Failed'))}: ${[...new Set(failed.map(({ check }) => check))].join(', ')}`;
}

export function printReport(report: Report): void {
  const outputs = [...new Set(report.checks.map(({ output }) => output))];
  const checklists = outputs.flatMap((output) => [
    pc.bold(harmless(output)),
    ...report.checks.filter((check) => check.output === output).flatMap(checkLines),
    '',
  ]);
  process.stdout.write(`${[...runLines(report.run), ...checklists, verdictLine(report)].join('\n')}\n`);
}
