import { distance } from 'fastest-levenshtein';
import { UsageError } from '../settings.js';

export interface Mistake {
  file: string;
  line: number | null;
  message: string;
}

/** Something its author must fix in a problem's folder. */
export class ProblemError extends UsageError {
  constructor(readonly mistakes: Mistake[]) {
    super(mistakes.map(({ file, line, message }) => `${file}${line ? `, line ${line}` : ''}: ${message}`).join('\n'));
  }
}

export interface Origin {
  file: string;
  line?: number;
}

export function mistakeIn(where: Origin, message: string): ProblemError {
  return new ProblemError([{ file: where.file, line: where.line ?? null, message }]);
}

const LONGEST_COMPARED = 200;

export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.slice(0, LONGEST_COMPARED).toLowerCase();
  const [best] = [...candidates]
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, typed.length / 3) ? best.candidate : undefined;
}

/** A sentence that offers the likely spelling, or else every choice. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const likely = closest(word, candidates);
  return likely ? `Did you mean "${likely}"?` : `The choices are ${candidates.join(', ')}.`;
}
