import { useMutation } from '@tanstack/react-query';
import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { http } from '../api/client.js';
import { useHasRole, useUser } from '../api/hooks.js';
import { setSession } from '../api/session.js';
import { Page } from '../ui/Page.js';
import { flushDrafts } from '../workspace/drafts.js';
import { Password } from './Password.js';
import { Storage } from './Storage.js';
import { Tokens } from './Tokens.js';
import { Users } from './Users.js';
import { Webhooks } from './Webhooks.js';
import { YourData } from './YourData.js';
import './account.css';

const SECTIONS = [
  { path: 'tokens', title: 'API tokens', Section: Tokens },
  { path: 'webhooks', title: 'Webhooks', Section: Webhooks },
  { path: 'password', title: 'Password', Section: Password },
  { path: 'storage', title: 'Storage', Section: Storage },
  { path: 'data', title: 'Your data', Section: YourData },
  { path: 'users', title: 'Users', Section: Users, adminOnly: true },
];

export function Account(): ReactNode {
  const user = useUser();
  const isAdmin = useHasRole('admin');
  const navigate = useNavigate();
  const { section } = useParams();
  const sections = SECTIONS.filter(({ adminOnly }) => isAdmin || !adminOnly);
  const current = sections.find(({ path }) => path === section) ?? sections[0]!;

  const signingOut = useMutation({
    async mutationFn() {
      await flushDrafts();
      await http.POST('/api/v1/auth/logout');
    },
    // Whoever leaves a shared computer must be signed out of it, whether or not the server heard.
    onSettled() {
      setSession(null);
      void navigate('/');
    },
  });

  return (
    <Page
      narrow
      title="Account"
      lead={`Signed in as ${user?.username}, ${user?.role}.`}
      actions={
        <button className="button" disabled={signingOut.isPending} onClick={() => signingOut.mutate()}>
          <LogOut /> Sign out
        </button>
      }
    >
      <nav aria-label="Account" className="tabs ruled account-sections">
        {sections.map(({ path, title }) => (
          <Link
            key={path}
            className="tab"
            to={`/account/${path}`}
            aria-current={path === current.path ? 'page' : undefined}
          >
            {title}
          </Link>
        ))}
      </nav>
      <current.Section />
    </Page>
  );
}
