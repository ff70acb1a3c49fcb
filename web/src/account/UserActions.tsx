import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { dataOf, http, refresh } from '../api/client.js';
import type { Role, User } from '../api/types.js';
import { dateTime } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Dialog } from '../ui/Dialog.js';
import { Checkbox, Field, SelectField } from '../ui/form.js';
import { NewPassword } from './NewPassword.js';
import { Secret } from './Secret.js';

export function RoleField({ role }: { role: Role }): ReactNode {
  return (
    <SelectField label="Role" name="role" defaultValue={role}>
      <option value="learner">Learner</option>
      <option value="instructor">Instructor</option>
      <option value="admin">Admin</option>
    </SelectField>
  );
}

function Change({ id, username, role, disabled }: User): ReactNode {
  async function change(values: Record<string, string>) {
    const body = { role: values.role as Role, password: values.password || undefined, disabled: 'disabled' in values };
    await http.PATCH('/api/v1/users/{id}', { params: { path: { id } }, body });
    await refresh('/api/v1/me', '/api/v1/users');
  }
  return (
    <Confirm className="button small" button="Change" title={`Change ${username}`} confirm="Save" action={change}>
      <RoleField role={role} />
      <NewPassword
        label="New password"
        name="password"
        username={username}
        help="Leave it empty to keep the present one."
      />
      <Checkbox name="disabled" defaultChecked={disabled}>
        Disabled: signed out everywhere, with the work kept
      </Checkbox>
    </Confirm>
  );
}

function ResetLink({ id, username }: User): ReactNode {
  const [open, setOpen] = useState(false);
  const issuing = useMutation({
    mutationFn: () => dataOf(http.POST('/api/v1/users/{id}/link', { params: { path: { id } } })),
  });
  const link = issuing.data;
  function close() {
    setOpen(false);
    issuing.reset();
  }
  return (
    <>
      <button className="button small" onClick={() => setOpen(true)}>
        Reset link
      </button>
      {open && (
        <Dialog
          title={`Reset link for ${username}`}
          confirm={link ? 'Done' : 'Make the link'}
          request={issuing}
          onConfirm={() => (link ? close() : issuing.mutate())}
          onClose={close}
        >
          <p>Whoever opens it chooses the password, so give it to {username} alone. It replaces any earlier link.</p>
          {link && <Secret name="link" value={location.origin + link.path} />}
          {link && <p className="muted small">It works once, until {dateTime(link.expiresAt)}.</p>}
        </Dialog>
      )}
    </>
  );
}

function Remove({ id, username }: User): ReactNode {
  async function remove({ typed }: Record<string, string>) {
    if (typed?.trim().toLowerCase() !== username.toLowerCase()) throw new Error(`Type ${username} to go ahead.`);
    await http.DELETE('/api/v1/users/{id}', { params: { path: { id } } });
    await refresh('/api/v1/users');
  }
  return (
    <Confirm
      className="button small"
      button="Delete"
      title={`Delete ${username}?`}
      confirm="Delete for good"
      action={remove}
    >
      <p>
        Their code, progress, exam results and the classes they teach are deleted. Problems they published and exams
        they set stay.
      </p>
      <Field label="Type the username" name="typed" autoComplete="off" autoCapitalize="none" required />
    </Confirm>
  );
}

export function UserActions({ user }: { user: User }): ReactNode {
  return (
    <div className="row end">
      <Change {...user} />
      {!user.disabled && <ResetLink {...user} />}
      <Remove {...user} />
    </div>
  );
}
