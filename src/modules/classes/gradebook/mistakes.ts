import type { EntityManager } from 'typeorm';
import type { CheckName } from '../../../grader/types.js';
import type { Report } from '../../../judge/types.js';
import { Submission } from '../../submissions/submission.entity.js';
import { IS_VISIBLE } from '../visible-work.js';
import type { Mistake } from './gradebook.schemas.js';

const SHOWN = 10;
/** Reports are large, and PostgreSQL cannot look into one that holds a NUL, so a few are read to find what most say. */
const SAMPLED = 9;

interface Group {
  problem: string;
  check: CheckName;
  learners: number;
  sample: string[];
}

function explain({ run, checks }: Report): Pick<Mistake['example'], 'crashed' | 'explanation'> {
  const failed = checks.find(({ status }) => status === 'failed');
  const explanation = run.error?.message.split('\n')[0] ?? failed?.hint ?? failed?.message ?? '';
  return { crashed: run.status !== 'ok', explanation };
}

async function commonestExample(manager: EntityManager, ids: string[]): Promise<Mistake['example'] | undefined> {
  const select = { id: true, userId: true, report: true };
  const sample = await manager.find(Submission, { select, where: ids.map((id) => ({ id })), order: { id: 'ASC' } });
  const examples = sample.flatMap(({ id, userId, report }) =>
    report ? { submissionId: id, userId, ...explain(report) } : [],
  );
  const times = (explanation: string): number => examples.filter((each) => each.explanation === explanation).length;
  return examples.sort((a, b) => times(b.explanation) - times(a.explanation))[0];
}

/** Counts learners and not submissions, so that one who tries forty times does not speak for the class. */
export async function commonestMistakes(
  manager: EntityManager,
  classId: string,
  titles: Map<string, string>,
): Promise<Mistake[]> {
  const groups = await manager.query<Group[]>(
    `SELECT problem, "check", count(*)::int AS learners, (array_agg(id ORDER BY created_at DESC))[:${SAMPLED}] AS sample
     FROM (
       SELECT DISTINCT ON (problem_slug, failed_checks[1], user_id)
         problem_slug AS problem, failed_checks[1] AS "check", id, created_at
       FROM submissions s WHERE ${IS_VISIBLE} AND verdict = 'failed' AND failed_checks[1] IS NOT NULL
       ORDER BY problem_slug, failed_checks[1], user_id, created_at DESC
     ) latest GROUP BY problem, "check" ORDER BY learners DESC, problem, "check" LIMIT ${SHOWN}`,
    [classId, [...titles.keys()]],
  );
  const mistakes: Mistake[] = [];
  for (const { sample, ...group } of groups) {
    const example = await commonestExample(manager, sample);
    if (example) mistakes.push({ ...group, title: titles.get(group.problem) ?? group.problem, example });
  }
  return mistakes;
}
