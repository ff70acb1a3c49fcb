import type { ReactNode } from 'react';
import { NavLink, useNavigate, useParams } from 'react-router';
import { api, http, refresh } from '../../api/client.js';
import type { Class } from '../../api/types.js';
import { count } from '../../format.js';
import { Confirm } from '../../ui/Confirm.js';
import { Checkbox, Field } from '../../ui/form.js';
import { Page } from '../../ui/Page.js';
import { Loaded } from '../../ui/states.js';
import { Assignments } from './Assignments.js';
import { Gradebook } from './Gradebook.js';
import { Learners } from './Learners.js';
import './classes.css';

const SECTIONS = [
  { path: '', title: 'Gradebook', Section: Gradebook },
  { path: 'assignments', title: 'Assignments', Section: Assignments },
  { path: 'learners', title: 'Learners', Section: Learners },
] as const;

function Actions({ id, name, joinable }: Class): ReactNode {
  const navigate = useNavigate();
  const params = { path: { id } };

  async function change(values: Record<string, string>) {
    await http.PATCH('/api/v1/classes/{id}', { params, body: { name: values.name, joinable: 'joinable' in values } });
    await refresh('/api/v1/classes/{id}');
  }

  async function remove() {
    await http.DELETE('/api/v1/classes/{id}', { params });
    await navigate('/teach', { replace: true });
  }

  return (
    <div className="row no-print">
      <Confirm button="Change" title="Change the class" confirm="Save" action={change}>
        <Field label="Name" name="name" required maxLength={200} defaultValue={name} />
        <Checkbox name="joinable" defaultChecked={joinable}>
          Learners can join with the code
        </Checkbox>
      </Confirm>
      <Confirm button="Delete" title={`Delete ${name}?`} confirm="Delete the class" action={remove}>
        <p>
          Its assignments and gradebook go for good. Learners keep their accounts and work. Accounts from a class list
          that were never used are deleted.
        </p>
      </Confirm>
    </div>
  );
}

export function ClassPage(): ReactNode {
  const { id = '', section } = useParams();
  const query = api.useQuery('get', '/api/v1/classes/{id}', { params: { path: { id } } });
  const { Section } = SECTIONS.find(({ path }) => path === section) ?? SECTIONS[0];
  return (
    <Loaded query={query}>
      {(taught) => (
        <Page title={taught.name} lead={count(taught.learners, 'learner')} actions={<Actions {...taught} />}>
          <nav aria-label="Class" className="tabs ruled no-print">
            {SECTIONS.map(({ path, title }) => (
              <NavLink key={path} end to={`/teach/classes/${id}${path && `/${path}`}`} className="tab">
                {title}
              </NavLink>
            ))}
          </nav>
          <Section {...taught} />
        </Page>
      )}
    </Loaded>
  );
}
