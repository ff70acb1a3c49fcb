import type { Assignment, Gradebook, Standing } from '../../api/types.js';
import { count } from '../../format.js';

export interface GradebookColumn {
  /** Its place in a learner's standings. */
  at: number;
  slug: string;
  title: string;
  assignment: Assignment;
}

export const TONES = { new: 'neutral', attempted: 'neutral', stuck: 'fail', solved: 'pass' } as const;

export const CAVEATS = [
  { key: 'late', letter: 'L', text: 'late' },
  { key: 'sawSolutions', letter: 'S', text: 'after opening the solutions' },
  { key: 'onCluster', letter: 'C', text: 'checked on the cluster' },
] as const;

export const columnsOf = ({ assignments }: Gradebook): GradebookColumn[] =>
  assignments
    .flatMap((assignment) => assignment.problems.map((problem) => ({ ...problem, assignment })))
    .map((column, at) => ({ ...column, at }));

export function describeFailures({ failures, lastFailedCheck }: Standing): string {
  const last = lastFailedCheck ? `, ${failures > 1 ? 'the last ' : ''}on ${lastFailedCheck}` : '';
  return count(failures, 'failure') + last;
}

export function describeStanding(standing: Standing): string {
  const { status, onCluster } = standing;
  if (status === 'new') return 'Not tried';
  if (status === 'solved')
    return ['Solved', ...CAVEATS.flatMap(({ key, text }) => (standing[key] ? text : []))].join(', ');
  if (onCluster) return 'Passed on the cluster, but not with a file';
  return `${status === 'stuck' ? 'Stuck: ' : ''}${describeFailures(standing)}`;
}

export const addressOfWork = (classId: string, userId: string, slug?: string): string =>
  `/teach/classes/${classId}/learners/${userId}${slug ? `?problem=${slug}` : ''}`;
