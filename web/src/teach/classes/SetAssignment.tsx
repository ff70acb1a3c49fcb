import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { api, http, refresh } from '../../api/client.js';
import type { Assignment, ProblemSummary } from '../../api/types.js';
import { allProblems } from '../../problems/catalogue.js';
import { Checkbox, Field, Form } from '../../ui/form.js';
import { Failure, Notice } from '../../ui/Notice.js';
import { Card, Page } from '../../ui/Page.js';
import { Loaded } from '../../ui/states.js';
import { ProblemPicker } from '../ProblemPicker.js';
import { toIso, toLocal } from '../terms.js';

const MAX_PROBLEMS = 200;

interface Props {
  id: string;
  assignment?: Assignment;
  bank: ProblemSummary[];
}

function AssignmentForm({ id, assignment, bank }: Props): ReactNode {
  const navigate = useNavigate();
  const assigned = assignment?.problems.map(({ slug }) => slug) ?? [];
  const [chosen, setChosen] = useState(() => assigned.flatMap((slug) => bank.filter((each) => each.slug === slug)));
  // The picker cannot show them, and leaving them out would take learners' passes from the gradebook.
  const retired = assigned.filter((slug) => !bank.some((each) => each.slug === slug));
  const back = `/teach/classes/${id}/assignments`;

  const saving = useMutation({
    async mutationFn({ title = '', dueAt, requiresFile }: Record<string, string>) {
      const problems = [...chosen.map(({ slug }) => slug), ...retired];
      if (problems.length === 0) throw new Error('Choose at least one problem.');
      const body = { title, problems, dueAt: toIso(dueAt), requiresFile: Boolean(requiresFile) };
      if (assignment) {
        const params = { path: { id, assignmentId: assignment.id } };
        await http.PATCH('/api/v1/classes/{id}/assignments/{assignmentId}', { params, body });
      } else {
        await http.POST('/api/v1/classes/{id}/assignments', { params: { path: { id } }, body });
      }
      await refresh('/api/v1/classes/{id}/assignments');
    },
    onSuccess: () => navigate(back, { replace: true }),
  });

  return (
    <Form onSubmit={(values) => saving.mutate(values)}>
      <Card title="Terms">
        <div className="columns">
          <Field label="Title" name="title" required maxLength={200} defaultValue={assignment?.title} />
          <Field
            label="Due"
            name="dueAt"
            type="datetime-local"
            defaultValue={toLocal(assignment?.dueAt)}
            help="A later pass counts, and is marked late. Left empty: no due date."
          />
        </div>
        <Checkbox name="requiresFile" defaultChecked={assignment?.requiresFile}>
          Require a submitted file. A pass that was only checked on the cluster does not count
        </Checkbox>
      </Card>
      <Card title="Problems">
        <ProblemPicker chosen={chosen} onChange={setChosen} noun="problem" limit={MAX_PROBLEMS} />
        {retired.length > 0 && <Notice>Retired, and kept in the assignment: {retired.join(', ')}.</Notice>}
      </Card>
      <Failure error={saving.error} />
      <div className="row end">
        <Link className="button" to={back}>
          Cancel
        </Link>
        <button className="button primary" disabled={saving.isPending}>
          {assignment ? 'Save' : 'Set the assignment'}
        </button>
      </div>
    </Form>
  );
}

export function SetAssignment(): ReactNode {
  const { id = '', assignmentId } = useParams();
  const assignments = api.useQuery('get', '/api/v1/classes/{id}/assignments', { params: { path: { id } } });
  const problems = useQuery(allProblems());
  const assignment = assignments.data?.items.find((each) => each.id === assignmentId);
  return (
    <Page narrow title={assignment ? 'Change the assignment' : 'Set an assignment'}>
      <Loaded query={assignments}>
        {() => (
          <Loaded query={problems}>
            {(bank) => <AssignmentForm key={assignment?.id} id={id} assignment={assignment} bank={bank} />}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
