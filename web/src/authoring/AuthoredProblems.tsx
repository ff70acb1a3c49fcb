import { useQuery } from '@tanstack/react-query';
import { FilePen, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, dataOf, http, refresh } from '../api/client.js';
import type { AuthoredProblem } from '../api/types.js';
import { allProblems } from '../problems/catalogue.js';
import { Confirm } from '../ui/Confirm.js';
import { Field, SelectField } from '../ui/form.js';
import { Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { keepUnsaved, readUnsaved, unsavedSlugs } from './unsaved.js';
import { latestOf } from './versions.js';

/** One that has never been saved has only a slug. */
type Listed = Pick<AuthoredProblem, 'slug'> & Partial<AuthoredProblem>;

const UNPUBLISHED = {
  verifying: ['neutral', 'Being proven'],
  proven: ['accent', 'Ready to publish'],
  rejected: ['fail', 'Not proven'],
};

function Standing({ slug, publishedNumber, retired, latest }: Listed): ReactNode {
  const badges = [
    retired ? ['neutral', 'Retired'] : publishedNumber && ['pass', 'Published'],
    latest && latest.number !== publishedNumber && UNPUBLISHED[latest.state],
    readUnsaved(slug) && ['warn', 'Unsaved changes'],
  ].filter((badge) => Array.isArray(badge));
  return (
    <div className="row">
      {badges.map(([tone, text]) => (
        <span key={text} className={`badge ${tone}`}>
          {text}
        </span>
      ))}
    </div>
  );
}

function Retire({ slug, retired }: Listed): ReactNode {
  const verb = retired ? 'Reinstate' : 'Retire';
  async function act() {
    const params = { path: { slug } };
    if (retired) await http.POST('/api/v1/problems/{slug}/reinstate', { params });
    else await http.DELETE('/api/v1/problems/{slug}', { params });
    await refresh('/api/v1/authoring/problems', '/api/v1/problems');
  }
  return (
    <Confirm className="button small" button={verb} title={`${verb} ${slug}?`} confirm={`${verb} it`} action={act}>
      <p>{retired ? 'Learners are offered it again.' : 'It leaves the list of problems. Its reports are kept.'}</p>
    </Confirm>
  );
}

const COLUMNS: Column<Listed>[] = [
  { title: 'Problem', cell: ({ slug, latest }) => <Link to={`/teach/problems/${slug}`}>{latest?.title ?? slug}</Link> },
  { title: 'Slug', className: 'muted wide-only', cell: ({ slug }) => <code>{slug}</code> },
  { title: 'State', cell: (problem) => <Standing {...problem} /> },
  {
    title: 'Actions',
    untitled: true,
    className: 'right',
    cell: (problem) => problem.publishedNumber && <Retire {...problem} />,
  },
];

function NewProblem(): ReactNode {
  const navigate = useNavigate();
  const problems = useQuery(allProblems()).data ?? [];
  async function create({ name = '', model }: Record<string, string>) {
    const slug = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-');
    if (!slug) throw new Error('The name needs some letters from a to z, or digits.');
    if (readUnsaved(slug)) throw new Error(`You have begun ${slug} already. Open it from the list.`);
    // Asked for in any case, since it refuses a slug that is taken.
    const scaffold = await dataOf(http.GET('/api/v1/problems/{slug}/scaffold', { params: { path: { slug } } }));
    const changes = model ? (await latestOf(model)).folder : scaffold.files;
    if (!keepUnsaved(slug, { version: 0, changes })) throw new Error("This browser's storage is full or switched off.");
    await navigate(`/teach/problems/${slug}`);
  }
  const button = (
    <>
      <Plus /> Write a problem
    </>
  );
  return (
    <Confirm className="button primary" button={button} title="Write a problem" confirm="Start writing" action={create}>
      <Field
        label="Short name"
        name="name"
        required
        maxLength={80}
        autoComplete="off"
        help="It becomes the problem's address, which cannot be changed."
      />
      <SelectField label="Start from" name="model">
        <option value="">A small example</option>
        {problems.map(({ slug, title }) => (
          <option key={slug} value={slug}>
            A copy of {title}
          </option>
        ))}
      </SelectField>
    </Confirm>
  );
}

export function AuthoredProblems(): ReactNode {
  const query = api.useQuery('get', '/api/v1/authoring/problems', { params: { query: { limit: 1000 } } });
  return (
    <Page
      title="Your problems"
      lead="Each is proven on Spark before a learner sees it."
      actions={query.data && <NewProblem />}
    >
      <Loaded query={query}>
        {({ items }) => {
          const begun = unsavedSlugs().filter((slug) => !items.some((problem) => problem.slug === slug));
          const problems: Listed[] = [...begun.map((slug) => ({ slug })), ...items];
          return problems.length > 0 ? (
            <Table label="Your problems" columns={COLUMNS} items={problems} itemKey={({ slug }) => slug} />
          ) : (
            <div className="card">
              <Empty icon={FilePen} title="You have not written a problem yet">
                The bundled solutions are public, so an exam that counts needs problems of your own.
              </Empty>
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
