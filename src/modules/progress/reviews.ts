import { DAY_MS, type GradedSubmission } from './figures.js';

const DAYS_BETWEEN_REVIEWS = [1, 4, 14];

/**
 * When each failed problem is next due, soonest first. A failure starts the intervals again, and a pass moves on to the
 * next of them only once the problem is due: mending it a minute later shows nothing about remembering it.
 */
export function reviewDates(submissions: GradedSubmission[]): { problem: string; dueAt: Date }[] {
  const waiting = new Map<string, { round: number; dueAt: Date }>();
  for (const { problem, at, passed } of submissions) {
    const review = waiting.get(problem);
    if (passed && (!review || at < review.dueAt)) continue;
    const round = passed && review ? review.round + 1 : 0;
    const days = DAYS_BETWEEN_REVIEWS[round];
    if (days) waiting.set(problem, { round, dueAt: new Date(at.getTime() + days * DAY_MS) });
    else waiting.delete(problem);
  }
  return [...waiting]
    .map(([problem, { dueAt }]) => ({ problem, dueAt }))
    .sort((a, b) => a.dueAt.getTime() - b.dueAt.getTime());
}
