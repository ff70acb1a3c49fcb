import { Plus, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, dataOf, http } from '../../api/client.js';
import type { Class } from '../../api/types.js';
import { Confirm } from '../../ui/Confirm.js';
import { Field } from '../../ui/form.js';
import { Empty, Loaded } from '../../ui/states.js';
import { type Column, Table } from '../../ui/tables.js';

const COLUMNS: Column<Class>[] = [
  {
    title: 'Class',
    cell: ({ id, name }) => (
      <Link className="plain-link row-link" to={`/teach/classes/${id}`}>
        {name}
      </Link>
    ),
  },
  {
    title: 'Code',
    cell: ({ code, joinable }) => (joinable ? <code>{code}</code> : <span className="muted">Off</span>),
  },
  { title: 'Learners', className: 'right', cell: ({ learners }) => learners },
];

export function NewClass(): ReactNode {
  const navigate = useNavigate();
  async function create({ name = '' }: Record<string, string>) {
    const { id } = await dataOf(http.POST('/api/v1/classes', { body: { name } }));
    await navigate(`/teach/classes/${id}/learners`);
  }
  const button = (
    <>
      <Plus /> New class
    </>
  );
  return (
    <Confirm button={button} title="New class" confirm="Make the class" action={create}>
      <Field label="Name" name="name" required maxLength={200} autoComplete="off" />
    </Confirm>
  );
}

export function YourClasses(): ReactNode {
  const query = api.useQuery('get', '/api/v1/classes', { params: { query: { limit: 1000 } } });
  return (
    <Loaded query={query}>
      {({ items }) =>
        items.length > 0 ? (
          <Table label="Your classes" columns={COLUMNS} items={items} itemKey={({ id }) => id} />
        ) : (
          <div className="card">
            <Empty icon={UsersRound} title="You have no class yet">
              Paste your class list, set homework, and see who is stuck on what.
            </Empty>
          </div>
        )
      }
    </Loaded>
  );
}
