import { spreadsheetOf } from '../../common/spreadsheet.js';
import type { Gradebook, Standing } from './gradebook.schemas.js';

function cellOf({ status, late, sawSolutions, onCluster }: Standing): string | null {
  if (status === 'new') return null;
  return [status, late && 'late', sawSolutions && 'saw solutions', onCluster && 'on cluster']
    .filter(Boolean)
    .join(', ');
}

/** One line a learner. */
export function gradebookCsv({ assignments, items }: Gradebook): string {
  const problems = assignments.flatMap(({ title, problems }) => problems.map(({ slug }) => `${title}: ${slug}`));
  return spreadsheetOf([
    ['name', 'username', 'email', 'student_id', 'solved', ...problems],
    ...items.map(({ name, username, email, studentId, solved, standings }) => [
      ...[name, username, email, studentId, solved],
      ...standings.map(cellOf),
    ]),
  ]);
}
