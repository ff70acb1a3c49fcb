import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { api, http, refresh } from '../api/client.js';
import type { SharedExam } from '../api/types.js';
import { MODE_NAMES } from '../exams/ModeField.js';
import { Facts } from '../exams/parts.js';
import { duration, listed } from '../format.js';
import { useTitles } from '../problems/catalogue.js';
import { Confirm } from '../ui/Confirm.js';
import { Field } from '../ui/form.js';
import { Card, Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { Hold } from './Hold.js';
import { PassRates } from './PassRates.js';
import { Results } from './Results.js';
import { ShareCode } from './ShareCode.js';
import { describeWindow, termsFrom } from './terms.js';
import { TermsFields } from './TermsFields.js';
import './teach.css';

function Actions({ exam }: { exam: SharedExam }): ReactNode {
  const navigate = useNavigate();
  const params = { path: { id: exam.id } };

  async function grant({ username = '', minutes }: Record<string, string>) {
    const body = { username: username.trim() || undefined, seconds: Number(minutes) * 60 };
    await http.PUT('/api/v1/shared-exams/{id}/extra-time', { params, body });
    await refresh('/api/v1/shared-exams/{id}');
  }

  async function change(values: Record<string, string>) {
    await http.PATCH('/api/v1/shared-exams/{id}', { params, body: termsFrom(values) });
    await refresh('/api/v1/shared-exams/{id}');
  }

  async function remove() {
    await http.DELETE('/api/v1/shared-exams/{id}', { params });
    await navigate('/teach', { replace: true });
  }

  return (
    <div className="row">
      <Confirm button="Extra time" title="Grant extra time" confirm="Grant" action={grant}>
        <Field
          label="Learner"
          name="username"
          maxLength={64}
          autoComplete="off"
          help="A username. Left empty: everyone."
        />
        <Field
          label="Extra minutes"
          name="minutes"
          type="number"
          min={0}
          max={24 * 60}
          required
          help="In all: this replaces an earlier grant."
        />
      </Confirm>
      <Confirm button="Change" title="Change the exam" confirm="Save" action={change}>
        <TermsFields exam={exam} />
      </Confirm>
      {exam.started === 0 && (
        <Confirm button="Delete" title={`Delete ${exam.title}?`} confirm="Delete the exam" action={remove}>
          <p>Its code stops working.</p>
        </Confirm>
      )}
    </div>
  );
}

function Details({ exam }: { exam: SharedExam }): ReactNode {
  const { code, taskCount, durationSeconds, passMark, problems, extraSeconds, extraTime, resit } = exam;
  const titleOf = useTitles();
  const grants = [{ username: 'everyone', seconds: extraSeconds }, ...extraTime]
    .filter(({ seconds }) => seconds > 0)
    .map(({ username, seconds }) => `${duration(seconds)} for ${username}`);
  return (
    <div className="columns">
      <Card title="Share it" lead="Learners enter the code under Exams, or open the link.">
        <ShareCode code={code} path={`/join/${code}`} />
        {resit && (
          <p>
            It is a resit of <Link to={`/teach/${resit.of}`}>an earlier exam</Link>, for {listed(resit.usernames)}.
          </p>
        )}
      </Card>
      <Card title="Terms" lead={MODE_NAMES[exam.mode]}>
        <Facts facts={{ Tasks: taskCount, Time: duration(durationSeconds), 'To pass': `${passMark}%` }} />
        {grants.length > 0 && <p>Extra time: {listed(grants)}.</p>}
        {problems ? (
          <ol className="stack tight">
            {problems.map((slug, index) => (
              <li key={slug}>
                <Link className="plain-link" to={`/problems/${slug}`}>
                  {index + 1}. {titleOf(slug)}
                </Link>
              </li>
            ))}
          </ol>
        ) : (
          <p className="muted">The problems are drawn for each learner.</p>
        )}
      </Card>
    </div>
  );
}

export function SharedExamPage(): ReactNode {
  const { id = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/shared-exams/{id}', { params: { path: { id } } });
  return (
    <Loaded query={query}>
      {(exam) => (
        <Page title={exam.title} lead={`It can be started ${describeWindow(exam)}.`} actions={<Actions exam={exam} />}>
          <div className="stack">
            <Hold exam={exam} />
            <Details exam={exam} />
            <Results key={exam.id} exam={exam} />
            <PassRates id={exam.id} />
          </div>
        </Page>
      )}
    </Loaded>
  );
}
