import { keepPreviousData } from '@tanstack/react-query';
import { Plus, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, http, refresh } from '../api/client.js';
import type { Role, User } from '../api/types.js';
import { dateTime, label } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Field } from '../ui/form.js';
import { Card } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { NewPassword } from './NewPassword.js';
import { RoleField, UserActions } from './UserActions.js';

async function create({ username = '', password = '', role }: Record<string, string>) {
  await http.POST('/api/v1/users', { body: { username: username.trim(), password, role: role as Role } });
  await refresh('/api/v1/users');
}

const COLUMNS: Column<User>[] = [
  { title: 'Username', cell: ({ username }) => username },
  {
    title: 'Role',
    cell: ({ role, disabled }) => (
      <>
        {label(role)} {disabled && <span className="badge warn">Disabled</span>}
      </>
    ),
  },
  { title: 'Joined', className: 'muted wide-only', cell: ({ createdAt }) => dateTime(createdAt) },
  { title: 'Actions', untitled: true, className: 'right', cell: (user) => <UserActions user={user} /> },
];

export function Users(): ReactNode {
  const [words, setWords] = useState('');
  const params = { query: { q: words.trim() || undefined } };
  const query = api.useQuery('get', '/api/v1/users', { params }, { placeholderData: keepPreviousData });
  return (
    <Card
      title="Users"
      lead="Instructors set exams and write problems. Admins also manage accounts."
      actions={
        <Confirm
          button={
            <>
              <Plus /> New user
            </>
          }
          title="New user"
          confirm="Create user"
          action={create}
        >
          <Field label="Username" name="username" required maxLength={64} autoComplete="off" />
          <NewPassword label="Password" name="password" required />
          <RoleField role="learner" />
        </Confirm>
      }
    >
      <Field
        label="Find a user"
        type="search"
        maxLength={64}
        value={words}
        onChange={({ target }) => setWords(target.value)}
      />
      <Loaded query={query}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty icon={SearchX} title="No user matches" />
          ) : (
            <>
              <Table label="Users" columns={COLUMNS} items={items} itemKey={({ id }) => id} />
              {total > items.length && (
                <p className="muted small">
                  The first {items.length} of {total}. Search to find the others.
                </p>
              )}
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
