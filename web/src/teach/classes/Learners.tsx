import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, dataOf, http, refresh } from '../../api/client.js';
import type { Class, ClassMember, MemberLink } from '../../api/types.js';
import { count } from '../../format.js';
import { Confirm } from '../../ui/Confirm.js';
import { Field } from '../../ui/form.js';
import { Card } from '../../ui/Page.js';
import { Loaded } from '../../ui/states.js';
import { type Column, Table } from '../../ui/tables.js';
import { ShareCode } from '../ShareCode.js';
import { SignInSheet } from './SignInSheet.js';

interface Props {
  id: string;
  member: ClassMember;
  onLink: (link: MemberLink) => void;
}

function MemberActions({ id, member: { userId, name, resettable, hasPassword }, onLink }: Props): ReactNode {
  const params = { path: { id, userId } };
  const reset = async () => onLink(await dataOf(http.POST('/api/v1/classes/{id}/members/{userId}/link', { params })));

  async function rename(values: Record<string, string>) {
    await http.PATCH('/api/v1/classes/{id}/members/{userId}', { params, body: { name: values.name ?? '' } });
    await refresh('/api/v1/classes/{id}/members');
  }

  async function remove() {
    await http.DELETE('/api/v1/classes/{id}/members/{userId}', { params });
    await refresh('/api/v1/classes/{id}/members', '/api/v1/classes/{id}');
  }

  const className = 'button quiet small';
  return (
    <div className="row end">
      {resettable && (
        <Confirm
          className={className}
          button="New link"
          title={`A link for ${name}`}
          confirm="Make the link"
          action={reset}
        >
          <p>Whoever opens it chooses the password, so give it to {name} alone. It replaces any earlier link.</p>
        </Confirm>
      )}
      <Confirm className={className} button="Rename" title={`Rename ${name}`} confirm="Save" action={rename}>
        <Field label="Name" name="name" required maxLength={200} defaultValue={name} help="In this class only." />
      </Confirm>
      <Confirm className={className} button="Remove" title={`Remove ${name}?`} confirm="Remove them" action={remove}>
        <p>
          {resettable && !hasPassword
            ? 'Their account was never used, so it is deleted.'
            : 'They keep their account and work, and you no longer see it. They can join again with the code.'}
        </p>
      </Confirm>
    </div>
  );
}

function Members({
  id,
  members,
  onLinks,
}: {
  id: string;
  members: ClassMember[];
  onLinks: (links: MemberLink[]) => void;
}) {
  const waiting = members.filter(({ resettable, hasPassword }) => resettable && !hasPassword).length;
  const reissue = async () =>
    onLinks((await dataOf(http.POST('/api/v1/classes/{id}/links', { params: { path: { id } } }))).items);
  const columns: Column<ClassMember>[] = [
    {
      title: 'Learner',
      className: 'person',
      cell: ({ userId, name, username, hasPassword }) => (
        <>
          <Link to={`/teach/classes/${id}/learners/${userId}`}>{name}</Link>{' '}
          {!hasPassword && <span className="badge neutral">Not signed in yet</span>}
          <div className="muted small">{username}</div>
        </>
      ),
    },
    { title: 'E-mail or id', className: 'muted wide-only', cell: ({ email, studentId }) => email ?? studentId },
    {
      title: 'Actions',
      untitled: true,
      cell: (member) => <MemberActions id={id} member={member} onLink={(link) => onLinks([link])} />,
    },
  ];
  return (
    <>
      {waiting > 0 && (
        <div className="row apart">
          <p className="muted">Not signed in yet: {count(waiting, 'learner')}.</p>
          <Confirm
            className="button small"
            button="Make their links again"
            title="Make new links?"
            confirm="Make the links"
            action={reissue}
          >
            <p>The links that they were given before stop working.</p>
          </Confirm>
        </div>
      )}
      <Table label="Learners" columns={columns} items={members} itemKey={({ userId }) => userId} />
    </>
  );
}

export function Learners({ id, name, code, joinable }: Class): ReactNode {
  const query = api.useQuery('get', '/api/v1/classes/{id}/members', { params: { path: { id } } });
  const [links, setLinks] = useState<MemberLink[]>();
  if (links) return <SignInSheet title={name} links={links} onDone={() => setLinks(undefined)} />;
  return (
    <div className="stack">
      <div className="columns">
        <Card title="From a class list" lead="Each learner gets an account, and a sign-in link to print or send.">
          <div>
            <Link className="button primary" to={`/teach/classes/${id}/list`}>
              Add a class list
            </Link>
          </div>
        </Card>
        <Card
          title="By its code"
          lead={joinable ? 'For learners who have an account.' : 'The code is off. Turn it on under Change.'}
        >
          {joinable && <ShareCode code={code} path={`/classes/join/${code}`} />}
        </Card>
      </div>
      <Loaded query={query}>
        {({ items }) => items.length > 0 && <Members id={id} members={items} onLinks={setLinks} />}
      </Loaded>
    </div>
  );
}
