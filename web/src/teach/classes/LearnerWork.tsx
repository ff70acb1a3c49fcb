import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import { api } from '../../api/client.js';
import type { Gradebook, GradebookRow } from '../../api/types.js';
import { dateTime, label } from '../../format.js';
import { SourceFiles } from '../../problems/SourceFiles.js';
import { Card, Page } from '../../ui/Page.js';
import { Empty, Loaded } from '../../ui/states.js';
import { type Column, Table } from '../../ui/tables.js';
import { Outcome } from '../../workspace/Outcome.js';
import { addressOfWork, columnsOf, describeStanding, type GradebookColumn } from './standings.js';
import './classes.css';

const SHOWN = 100;

function OneSubmission({ id, submissionId }: { id: string; submissionId: string }): ReactNode {
  const params = { path: { id, submissionId } };
  const query = api.useQuery('get', '/api/v1/classes/{id}/submissions/{submissionId}', { params });
  return (
    <Loaded query={query}>
      {(submission) => (
        <div className="columns wide submission">
          <div className="card stack">
            <Outcome result={submission} />
          </div>
          {submission.files.length > 0 && (
            <Card title={submission.source === 'cluster' ? 'What they typed on the cluster' : 'Their code'}>
              <SourceFiles label="Submitted file" files={submission.files} />
            </Card>
          )}
        </div>
      )}
    </Loaded>
  );
}

function Submissions({ id, userId, problem }: { id: string; userId: string; problem: string }): ReactNode {
  const wanted = useSearchParams()[0].get('submission');
  const params = { path: { id }, query: { userId, problem, limit: SHOWN } };
  const query = api.useQuery('get', '/api/v1/classes/{id}/submissions', { params });
  const shown = wanted ?? query.data?.items[0]?.id;
  return (
    <Loaded query={query}>
      {({ items, total }) =>
        shown ? (
          <div className="stack">
            <nav aria-label="Submissions" className="row">
              {items.map(({ id: each, source, verdict, createdAt }, at) => (
                <Link
                  key={each}
                  replace
                  to={`?problem=${problem}&submission=${each}`}
                  className={`badge plain-link attempt ${verdict === 'passed' ? 'pass' : 'fail'}`}
                  aria-current={each === shown}
                >
                  {total - at}. {label(verdict)}
                  {source === 'cluster' && ' on the cluster'}, {dateTime(createdAt)}
                </Link>
              ))}
            </nav>
            <OneSubmission id={id} submissionId={shown} />
          </div>
        ) : (
          <Empty title="No submission to this problem yet" />
        )
      }
    </Loaded>
  );
}

function Overview({ id, learner, gradebook }: { id: string; learner: GradebookRow; gradebook: Gradebook }): ReactNode {
  const columns: Column<GradebookColumn>[] = [
    {
      title: 'Problem',
      cell: ({ slug, title }) => (
        <Link className="plain-link row-link" to={addressOfWork(id, learner.userId, slug)}>
          {title}
        </Link>
      ),
    },
    { title: 'Assignment', className: 'muted wide-only', cell: ({ assignment }) => assignment.title },
    { title: 'Standing', cell: ({ at }) => describeStanding(learner.standings[at]!) },
  ];
  return <Table label="Assigned problems" columns={columns} items={columnsOf(gradebook)} itemKey={({ at }) => at} />;
}

/** One learner of a class: where they stand on each problem, or with `?problem=` their submissions to one. */
export function LearnerWork(): ReactNode {
  const { id = '', userId = '' } = useParams();
  const problem = useSearchParams()[0].get('problem');
  const query = api.useQuery('get', '/api/v1/classes/{id}/gradebook', { params: { path: { id } } });
  const learner = query.data?.items.find((each) => each.userId === userId);
  const title = query.data && columnsOf(query.data).find(({ slug }) => slug === problem)?.title;
  const back = (
    <Link className="button" to={`/teach/classes/${id}`}>
      <ArrowLeft /> Gradebook
    </Link>
  );
  return (
    <Page title={learner?.name ?? 'Learner'} lead={title ?? learner?.username} actions={back}>
      <Loaded query={query}>
        {(gradebook) => {
          if (!learner) return <Empty title="They are not in this class" />;
          if (problem) return <Submissions id={id} userId={userId} problem={problem} />;
          return <Overview id={id} learner={learner} gradebook={gradebook} />;
        }}
      </Loaded>
    </Page>
  );
}
