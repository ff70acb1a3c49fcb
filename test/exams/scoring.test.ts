import { expect, it } from 'vitest';
import { scoreExam } from '../../src/modules/exams/scoring.js';

it.each([
  [7, 10, 70, 70, true],
  [6, 10, 70, 60, false],
  [2, 3, 67, 66.6, false],
  [2, 3, 66, 66.6, true],
  [0, 1, 70, 0, false],
  [12, 12, 100, 100, true],
])('%i of %i tasks at a pass mark of %i scores %d', (right, tasks, passMark, score, passed) => {
  const answers = Array.from({ length: tasks }, (_, index) => ({
    number: index + 1,
    verdict: index < right ? ('passed' as const) : ('failed' as const),
    failedChecks: [],
  }));
  expect(scoreExam(answers, passMark)).toMatchObject({ score, passed });
});
