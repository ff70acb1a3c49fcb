import { type ReactNode, useState } from 'react';
import { api } from '../api/client.js';
import { useUser } from '../api/hooks.js';
import { Field, Form } from '../ui/form.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';
import { NewPassword } from './NewPassword.js';

export function Password(): ReactNode {
  const user = useUser();
  const [changes, setChanges] = useState(0);
  const changing = api.useMutation('post', '/api/v1/auth/password');
  return (
    <Card title="Change your password" lead="This signs you out everywhere else.">
      <Form
        key={changes}
        onSubmit={({ currentPassword = '', newPassword = '' }) =>
          changing.mutate({ body: { currentPassword, newPassword } }, { onSuccess: () => setChanges(changes + 1) })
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
          <NewPassword label="New password" name="newPassword" username={user?.username} required />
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
