import { Flame, ListChecks, Route, Timer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NewPassword } from '../account/NewPassword.js';
import { api } from '../api/client.js';
import { useServerInfo } from '../api/hooks.js';
import { setSession } from '../api/session.js';
import { readStored, writeStored } from '../storage.js';
import { Field, Form } from '../ui/form.js';
import { Failure } from '../ui/Notice.js';
import { useTitle } from '../ui/Page.js';
import { Brand, ThemeButton } from './Brand.js';
import { Catalogue } from './Catalogue.js';

const PROMISES = [
  {
    Icon: Route,
    title: 'Practice for the CCA175 exam',
    text: "Cloudera's Spark and Hadoop Developer exam, from a first lesson to exam level.",
  },
  {
    Icon: Flame,
    title: 'Real Spark, HDFS and Hive',
    text: 'Write Python, Scala, SQL or shell, as you would on a cluster.',
  },
  {
    Icon: ListChecks,
    title: 'Graded on the files you write',
    text: 'Place, format, codec, schema, rows and order, with what to mend.',
  },
  { Icon: Timer, title: 'Mock exams against the clock', text: 'Ten tasks, two hours, and no feedback until the end.' },
];

function SignIn(): ReactNode {
  const mayRegister = useServerInfo()?.registrationOpen ?? true;
  const [wantsAccount, setWantsAccount] = useState(() => !readStored('returning'));
  const isNew = wantsAccount && mayRegister;
  const enter = api.useMutation('post', isNew ? '/api/v1/auth/register' : '/api/v1/auth/login', {
    onSuccess(session) {
      writeStored('returning', true);
      setSession(session);
    },
  });
  const title = isNew ? 'Create your account' : 'Sign in';
  useTitle(title);
  return (
    <Form
      className="card stack sign-in"
      onSubmit={({ username = '', password = '' }) => enter.mutate({ body: { username: username.trim(), password } })}
    >
      <h2>{title}</h2>
      <Field label="Username" name="username" autoComplete="username" autoCapitalize="none" required maxLength={64} />
      {isNew ? (
        <NewPassword label="Password" name="password" required />
      ) : (
        <Field label="Password" name="password" type="password" autoComplete="current-password" required />
      )}
      <Failure error={enter.error} />
      <button className="button primary" disabled={enter.isPending}>
        {isNew ? 'Start practising' : 'Sign in'}
      </button>
      {!isNew && (
        <p className="muted small">
          Forgotten your password? Ask your instructor or this server&apos;s admin for a reset link. If it is your own
          server, run <code>sparring admin NAME --reset-password</code>.
        </p>
      )}
      {mayRegister ? (
        <button type="button" className="button quiet" onClick={() => setWantsAccount(!isNew)}>
          {isNew ? 'I already have an account' : 'Create an account'}
        </button>
      ) : (
        <p className="muted small">Accounts on this server are made by its administrator.</p>
      )}
    </Form>
  );
}

export function Welcome(): ReactNode {
  const isOpen = useServerInfo()?.registrationOpen;
  return (
    <div className="welcome">
      <header className="row apart">
        <Brand />
        <ThemeButton />
      </header>
      <main>
        <h1>
          Spar with real Spark <span>before exam day.</span>
        </h1>
        <SignIn />
        <ul className="stack">
          {PROMISES.map(({ Icon, title, text }) => (
            <li key={title}>
              <Icon />
              <div>
                <strong>{title}</strong>
                <p className="muted">{text}</p>
              </div>
            </li>
          ))}
        </ul>
        {isOpen && <Catalogue />}
      </main>
    </div>
  );
}
