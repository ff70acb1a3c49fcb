import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { api, refresh } from '../api/client.js';
import { Field, Form } from '../ui/form.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';

export function WhatIsSeen({ notice }: { notice: string[] }): ReactNode {
  return (
    <Notice>
      <div className="stack tight">
        <strong>What the instructor sees</strong>
        {notice.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
    </Notice>
  );
}

export function JoinClass(): ReactNode {
  const { code = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/class-codes/{code}', { params: { path: { code } } }, { gcTime: 0 });
  const joining = api.useMutation('post', '/api/v1/classes/join', { onSuccess: () => refresh('/api/v1/me/classes') });
  if (query.data?.joined || joining.isSuccess) return <Navigate to="/classes" replace />;
  return (
    <Page narrow title={query.data?.name ?? 'Join a class'} lead={query.data && `Taught by ${query.data.instructor}.`}>
      <Loaded query={query}>
        {({ notice }) => (
          <Form className="card stack" onSubmit={({ name }) => joining.mutate({ body: { code, name } })}>
            <WhatIsSeen notice={notice} />
            <Field
              label="Your name"
              name="name"
              autoComplete="name"
              required
              maxLength={200}
              help="As the instructor knows you."
            />
            <Failure error={joining.error} />
            <div>
              <button className="button primary" disabled={joining.isPending}>
                Join the class
              </button>
            </div>
          </Form>
        )}
      </Loaded>
    </Page>
  );
}
