import { KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, dataOf, http, refresh } from '../api/client.js';
import type { Token } from '../api/types.js';
import { dateTime } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Field, SelectField } from '../ui/form.js';
import { Card } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { Secret } from './Secret.js';

async function revoke(id: string) {
  await http.DELETE('/api/v1/tokens/{id}', { params: { path: { id } } });
  await refresh('/api/v1/tokens');
}

const COLUMNS: Column<Token>[] = [
  { title: 'Name', cell: ({ name }) => name },
  { title: 'Last used', className: 'muted', cell: ({ lastUsedAt }) => (lastUsedAt ? dateTime(lastUsedAt) : 'Never') },
  {
    title: 'Expires',
    className: 'muted wide-only',
    cell: ({ expiresAt }) => (expiresAt ? dateTime(expiresAt) : 'Never'),
  },
  {
    title: 'Actions',
    untitled: true,
    className: 'right',
    cell: ({ id, name }) => (
      <Confirm
        className="button small"
        button="Revoke"
        title={`Revoke ${name}?`}
        confirm="Revoke token"
        action={() => revoke(id)}
      >
        <p>Whatever uses this token stops working at once.</p>
      </Confirm>
    ),
  },
];

export function Tokens(): ReactNode {
  const query = api.useQuery('get', '/api/v1/tokens', { params: { query: { limit: 1000 } } });
  const [issued, setIssued] = useState<{ id: string; token: string }>();

  async function create({ name = '', days }: Record<string, string>) {
    setIssued(await dataOf(http.POST('/api/v1/tokens', { body: { name, expiresInDays: Number(days) || undefined } })));
    await refresh('/api/v1/tokens');
  }

  return (
    <Card
      title="API tokens"
      lead={
        <>
          A token lets <code>sparring ci</code> and your own scripts act as you. Put it in <code>SPARRING_TOKEN</code>,
          or see the <a href="/api/v1/docs">API reference</a>.
        </>
      }
      actions={
        <Confirm
          button={
            <>
              <Plus /> New token
            </>
          }
          title="New token"
          confirm="Create token"
          action={create}
        >
          <Field
            label="Name"
            name="name"
            required
            maxLength={100}
            help="Where you will use it, such as CI or laptop."
          />
          <SelectField label="Expires" name="days" defaultValue="90">
            <option value="30">In 30 days</option>
            <option value="90">In 90 days</option>
            <option value="365">In a year</option>
            <option value="">Never</option>
          </SelectField>
        </Confirm>
      }
    >
      {issued && query.data?.items.some(({ id }) => id === issued.id) && <Secret name="token" value={issued.token} />}
      <Loaded query={query}>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Your tokens" columns={COLUMNS} items={items} itemKey={({ id }) => id} />
          ) : (
            <Empty icon={KeyRound} title="No tokens yet" />
          )
        }
      </Loaded>
    </Card>
  );
}
