import { ClipboardList, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, http, refresh } from '../../api/client.js';
import type { Assignment, Class } from '../../api/types.js';
import { describeTerms } from '../../classes/terms.js';
import { Confirm } from '../../ui/Confirm.js';
import { Card } from '../../ui/Page.js';
import { Empty, Loaded } from '../../ui/states.js';

export function SetAssignmentLink({ id }: Pick<Class, 'id'>): ReactNode {
  return (
    <Link className="button primary" to={`/teach/classes/${id}/assignments/new`}>
      <Plus /> Set an assignment
    </Link>
  );
}

function AssignmentCard({ id, assignment }: { id: string; assignment: Assignment }): ReactNode {
  const { id: assignmentId, title, problems } = assignment;
  async function remove() {
    await http.DELETE('/api/v1/classes/{id}/assignments/{assignmentId}', { params: { path: { id, assignmentId } } });
    await refresh('/api/v1/classes/{id}/assignments');
  }
  const actions = (
    <div className="row">
      <Link className="button small" to={`/teach/classes/${id}/assignments/${assignmentId}`}>
        Change
      </Link>
      <Confirm className="button small" button="Delete" title={`Delete ${title}?`} confirm="Delete it" action={remove}>
        <p>Its problems leave the gradebook. Learners keep their work on them.</p>
      </Confirm>
    </div>
  );
  return (
    <Card title={title} lead={describeTerms(assignment)} actions={actions}>
      <ol className="stack tight">
        {problems.map(({ slug, title }, index) => (
          <li key={slug}>
            <Link className="plain-link" to={`/problems/${slug}`}>
              {index + 1}. {title}
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function Assignments({ id }: Class): ReactNode {
  const query = api.useQuery('get', '/api/v1/classes/{id}/assignments', { params: { path: { id } } });
  return (
    <Loaded query={query}>
      {({ items }) =>
        items.length > 0 ? (
          <div className="stack">
            <div>
              <SetAssignmentLink id={id} />
            </div>
            {items.toReversed().map((assignment) => (
              <AssignmentCard key={assignment.id} id={id} assignment={assignment} />
            ))}
          </div>
        ) : (
          <div className="card">
            <Empty icon={ClipboardList} title="No assignment yet" action={<SetAssignmentLink id={id} />}>
              Choose problems and a due date. Learners see them when they sign in.
            </Empty>
          </div>
        )
      }
    </Loaded>
  );
}
