import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api/client.js';
import type { ExamSummary } from '../api/types.js';
import { count, dateTime } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Form } from '../ui/form.js';
import { Card, Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { blueprintFrom } from './blueprint.js';
import { BlueprintFields } from './BlueprintFields.js';
import { ModeField, modeFrom } from './ModeField.js';
import { Facts, Rules, Standing } from './parts.js';
import { useStartExam } from './start.js';

const COLUMNS: Column<ExamSummary>[] = [
  {
    title: 'Exam',
    cell: ({ id, title }) => (
      <Link className="plain-link row-link" to={`/exams/${id}`}>
        {title}
      </Link>
    ),
  },
  { title: 'Started', className: 'muted', cell: ({ startedAt }) => dateTime(startedAt) },
  { title: 'Tasks', className: 'muted wide-only', cell: ({ taskCount }) => taskCount },
  { title: 'Result', className: 'right', cell: (exam) => <Standing {...exam} /> },
];

function Choices(): ReactNode {
  const { mutateAsync: start } = useStartExam();
  const navigate = useNavigate();
  return (
    <div className="columns">
      <Card title="Mock exam" lead="Drawn to span the real exam's areas, from problems you have seen least.">
        <Facts facts={{ Tasks: 10, Minutes: 120, 'To pass': '70%' }} />
        <Rules mode="cluster" />
        <div>
          <Confirm
            className="button primary"
            button="Start a mock exam"
            title="Ready?"
            confirm="Start the clock"
            action={(values) => start({ mode: modeFrom(values) })}
          >
            <ModeField initial="cluster" />
            <p>You have two hours from now, and the clock cannot be paused. You may finish early.</p>
          </Confirm>
        </div>
      </Card>
      <div className="stack exam-choices">
        <Card title="Drill" lead="A few tasks under the same rules, on the topic that you want to work on.">
          <div>
            <Confirm
              button="Set up a drill"
              title="Drill"
              confirm="Start the clock"
              action={(values) => start({ mode: modeFrom(values), blueprint: blueprintFrom(values) })}
            >
              <BlueprintFields tasks={3} />
              <ModeField initial="files" />
              <p className="muted">The time is set to fit the tasks.</p>
            </Confirm>
          </div>
        </Card>
        <Card title="Your instructor's exam" lead="Enter the code to see its terms. That does not start the clock.">
          <Form className="row" onSubmit={({ code = '' }) => void navigate(`/join/${encodeURIComponent(code.trim())}`)}>
            <input
              className="input grow"
              name="code"
              aria-label="Exam code"
              placeholder="Exam code"
              autoComplete="off"
              required
              maxLength={40}
            />
            <button className="button">Look it up</button>
          </Form>
        </Card>
      </div>
    </div>
  );
}

function InProgress({ exam: { id, title, taskCount, deadline } }: { exam: ExamSummary }): ReactNode {
  return (
    <Card title={`${title} is in progress`} lead={`${count(taskCount, 'task')}, until ${dateTime(deadline)}.`}>
      <div>
        <Link className="button primary" to={`/exams/${id}`}>
          Carry on
        </Link>
      </div>
    </Card>
  );
}

export function Exams(): ReactNode {
  const query = api.useQuery('get', '/api/v1/exams', { params: { query: { limit: 1000 } } });
  return (
    <Page title="Exams" lead="Find out how you do against the clock, with nobody to tell you what went wrong.">
      <Loaded query={query}>
        {({ items }) => (
          <>
            {items[0]?.state === 'running' ? <InProgress exam={items[0]} /> : <Choices />}
            <section className="stack tight">
              <h2 className="eyebrow">Your exams</h2>
              {items.length > 0 ? (
                <Table label="Your exams" columns={COLUMNS} items={items} itemKey={({ id }) => id} />
              ) : (
                <div className="card">
                  <Empty icon={Timer} title="You have not sat one yet">
                    Each result is kept here, with a review of every task.
                  </Empty>
                </div>
              )}
            </section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
