import { spreadsheetOf } from '../../common/spreadsheet.js';
import type { LearnerResult } from '../shared-exam.schemas.js';

const COLUMNS = ['username', 'state', 'score', 'passed', 'started_at', 'deadline', 'ended_at'];

/** They follow the tasks, so that no column of an older export has moved. */
const LAST_COLUMNS = ['name', 'changed_marks', 'resit_score'];

function taskCells(task: LearnerResult['tasks'][number] | undefined): (string | null)[] {
  if (!task) return [null, null, null];
  if (!task.answered && !task.passed) return [task.problem, 'unanswered', null];
  return [task.problem, task.passed ? 'passed' : 'failed', task.failedChecks.join(' ')];
}

/** One line a learner. */
export function resultsCsv(results: LearnerResult[]): string {
  const indexes = [...Array(Math.max(0, ...results.map(({ tasks }) => tasks.length))).keys()];
  const taskColumns = indexes.flatMap((index) =>
    ['problem', 'result', 'failed_checks'].map((name) => `task_${index + 1}_${name}`),
  );
  const lines = results.map(({ username, state, score, passed, startedAt, deadline, endedAt, tasks, name, resit }) => [
    ...[username, state, score, passed, startedAt, deadline, endedAt],
    ...indexes.flatMap((index) => taskCells(tasks[index])),
    ...[name, tasks.flatMap(({ number, markChanged }) => (markChanged ? number : [])).join(' '), resit?.score ?? null],
  ]);
  return spreadsheetOf([[...COLUMNS, ...taskColumns, ...LAST_COLUMNS], ...lines]);
}
