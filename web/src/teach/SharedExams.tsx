import { Plus, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import type { SharedExam } from '../api/types.js';
import { count, duration } from '../format.js';
import { Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { NewClass, YourClasses } from './classes/YourClasses.js';
import { describeWindow } from './terms.js';

const COLUMNS: Column<SharedExam>[] = [
  {
    title: 'Exam',
    cell: ({ id, title }) => (
      <Link className="plain-link row-link" to={`/teach/${id}`}>
        {title}
      </Link>
    ),
  },
  { title: 'Code', cell: ({ code }) => <code>{code}</code> },
  {
    title: 'Length',
    className: 'muted wide-only',
    cell: ({ taskCount, durationSeconds }) => `${count(taskCount, 'task')}, ${duration(durationSeconds)}`,
  },
  { title: 'Can be started', className: 'muted wide-only', cell: describeWindow },
  { title: 'Learners', className: 'right', cell: ({ started }) => started },
];

export function SharedExams(): ReactNode {
  const query = api.useQuery('get', '/api/v1/shared-exams', { params: { query: { limit: 1000 } } });
  const set = query.data && (
    <div className="row">
      <Link className="button" to="/teach/problems">
        Your problems
      </Link>
      <Link className="button primary" to="/teach/new">
        <Plus /> Set an exam
      </Link>
    </div>
  );
  return (
    <Page title="Teach" lead="Set homework and exams for your classes, and see how everyone is doing." actions={set}>
      <div className="row apart">
        <h2>Classes</h2>
        <NewClass />
      </div>
      <YourClasses />
      <h2>Exams</h2>
      <Loaded query={query}>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Exams you have set" columns={COLUMNS} items={items} itemKey={({ id }) => id} />
          ) : (
            <div className="card">
              <Empty icon={Timer} title="You have not set an exam yet">
                Choose the problems yourself, or let each learner get a draw of their own.
              </Empty>
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
