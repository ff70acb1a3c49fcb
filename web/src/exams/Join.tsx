import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../api/client.js';
import type { ExamInvitation } from '../api/types.js';
import { dateTime, duration } from '../format.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { Facts, Rules } from './parts.js';
import { useStartExam } from './start.js';

function Invitation({ invitation }: { invitation: ExamInvitation }): ReactNode {
  const { code, taskCount, durationSeconds, extraSeconds, passMark, window, opensAt, closesAt, examId } = invitation;
  const starting = useStartExam();
  return (
    <div className="card stack">
      <Facts facts={{ Tasks: taskCount, Time: duration(durationSeconds + extraSeconds), 'To pass': `${passMark}%` }} />
      <Rules mode={invitation.mode} />
      {window === 'upcoming' && opensAt && <Notice>It opens on {dateTime(opensAt)}.</Notice>}
      {window === 'open' && closesAt && <Notice>You can start it until {dateTime(closesAt)}.</Notice>}
      {window === 'closed' && <Notice tone="warn">It has closed, and can no longer be started.</Notice>}
      <Failure error={starting.error} />
      <div>
        {examId ? (
          <Link className="button primary" to={`/exams/${examId}`}>
            Go to your exam
          </Link>
        ) : (
          <button
            className="button primary"
            disabled={window !== 'open' || starting.isPending}
            onClick={() => starting.mutate({ code })}
          >
            Start the clock
          </button>
        )}
      </div>
    </div>
  );
}

export function Join(): ReactNode {
  const { code = '' } = useParams();
  const query = api.useQuery(
    'get',
    '/api/v1/exam-codes/{code}',
    { params: { path: { code } } },
    { refetchInterval: ({ state }) => (state.data?.window === 'upcoming' ? 5000 : false) },
  );
  return (
    <Page
      narrow
      title={query.data?.title ?? 'Join an exam'}
      lead={query.data && `Set by ${query.data.instructor}, who sees your progress and answers. You can sit it once.`}
    >
      <Loaded query={query}>{(invitation) => <Invitation invitation={invitation} />}</Loaded>
    </Page>
  );
}
