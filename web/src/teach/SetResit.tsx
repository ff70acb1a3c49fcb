import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { dataOf, http } from '../api/client.js';
import type { LearnerResult, SharedExam } from '../api/types.js';
import { percent } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Checkbox, Field } from '../ui/form.js';
import { toIso } from './terms.js';

export function SetResit({ exam, results }: { exam: SharedExam; results: LearnerResult[] }): ReactNode {
  const navigate = useNavigate();

  async function set(values: Record<string, string>) {
    const ticked = results.filter(({ examId }) => examId in values).map(({ username }) => username);
    const usernames = [...ticked, ...(values.absent?.match(/[^\s,;]+/g) ?? [])];
    if (usernames.length === 0) throw new Error('Choose at least one learner.');
    const blueprint = values.drawn ? { tasks: exam.taskCount } : undefined;
    const body = { usernames, closesAt: toIso(values.closesAt), blueprint };
    const { id } = await dataOf(
      http.POST('/api/v1/shared-exams/{id}/resits', { params: { path: { id: exam.id } }, body }),
    );
    await navigate(`/teach/${id}`);
  }

  return (
    <Confirm className="button small" button="Set a resit" title="Set a resit" confirm="Set the resit" action={set}>
      <p>It has the same length and pass mark, and a code of its own. The first results stay.</p>
      <ul className="picker" aria-label="Who may sit it">
        {results.map(({ examId, name, username, score, passed }) => (
          <li key={examId}>
            <Checkbox name={examId} defaultChecked={passed === false}>
              <span className="grow">{name ?? username}</span>
              {score !== null && <span className="muted">{percent(score)}</span>}
            </Checkbox>
          </li>
        ))}
      </ul>
      <Field label="Learners who were absent" name="absent" autoComplete="off" help="Usernames, with spaces between." />
      <Field label="Last start" name="closesAt" type="datetime-local" help="Left empty: open until you close it." />
      {exam.problems && <Checkbox name="drawn">Draw problems from the whole bank, in place of these</Checkbox>}
    </Confirm>
  );
}
