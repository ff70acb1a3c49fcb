import type { ReactNode } from 'react';
import { Link, Navigate, useLocation, useNavigate } from 'react-router';
import { api } from '../api/client.js';
import { setSession } from '../api/session.js';
import { Brand, ThemeButton } from '../shell/Brand.js';
import { writeStored } from '../storage.js';
import { Field, Form } from '../ui/form.js';
import { Failure } from '../ui/Notice.js';
import { useTitle } from '../ui/Page.js';
import { Loading } from '../ui/states.js';
import { NewPassword } from './NewPassword.js';
import './account.css';

function ChoosePassword({ secret }: { secret: string }): ReactNode {
  const navigate = useNavigate();
  const holder = api.useQuery('post', '/api/v1/auth/link', { body: { secret } }, { staleTime: Infinity });
  const redeeming = api.useMutation('post', '/api/v1/auth/link/redeem', {
    onSuccess(session) {
      writeStored('returning', true);
      void navigate('/', { replace: true });
      setSession(session);
    },
  });
  const title = holder.data?.hasPassword ? 'Choose a new password' : 'Choose your password';
  useTitle(title);
  if (holder.isPending || redeeming.isSuccess) return <Loading />;
  if (!holder.data) {
    return (
      <div className="card stack sign-in">
        <h1>This link did not open</h1>
        <Failure error={holder.error} />
        <Link className="button" to="/">
          Sign in with a password
        </Link>
      </div>
    );
  }
  return (
    <Form
      className="card stack sign-in"
      onSubmit={({ password = '' }) => redeeming.mutate({ body: { secret, password } })}
    >
      <h1>{title}</h1>
      <Field
        label="Username"
        value={holder.data.username}
        autoComplete="username"
        readOnly
        help="Note it down: you sign in with it from now on."
      />
      <NewPassword label="Password" name="password" username={holder.data.username} required />
      <Failure error={redeeming.error} />
      <button className="button primary" disabled={redeeming.isPending}>
        Save and sign in
      </button>
    </Form>
  );
}

/** Where a one-time link leads, whoever is signed in on this browser. */
export function SignInLink(): ReactNode {
  const secret = useLocation().hash.slice(1);
  if (!secret) return <Navigate to="/" replace />;
  return (
    <div className="link-page">
      <header className="row apart">
        <Brand />
        <ThemeButton />
      </header>
      <main>
        <ChoosePassword key={secret} secret={secret} />
      </main>
    </div>
  );
}
