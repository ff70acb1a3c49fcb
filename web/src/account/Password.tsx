import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { Field, Form } from '../ui/form.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';

export function Password(): ReactNode {
  const changing = api.useMutation('post', '/api/v1/auth/password');
  return (
    <Card title="Change your password" lead="This signs you out everywhere else.">
      <Form
        onSubmit={({ currentPassword = '', newPassword = '' }, form) =>
          changing.mutate({ body: { currentPassword, newPassword } }, { onSuccess: () => form.reset() })
        }
      >
        <div className="columns fields">
          <Field
            label="Current password"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
            required
          />
          <Field
            label="New password"
            name="newPassword"
            type="password"
            autoComplete="new-password"
            required
            minLength={8}
            help="At least 8 characters."
          />
        </div>
        <Failure error={changing.error} />
        {changing.isSuccess && (
          <Notice tone="pass" role="status">
            Your password is changed.
          </Notice>
        )}
        <div>
          <button className="button primary" disabled={changing.isPending}>
            Change password
          </button>
        </div>
      </Form>
    </Card>
  );
}
