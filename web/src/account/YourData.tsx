import { useMutation } from '@tanstack/react-query';
import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { dataOf, http } from '../api/client.js';
import { useHasRole, useUser } from '../api/hooks.js';
import { ownKey, setSession } from '../api/session.js';
import { download } from '../download.js';
import { storedKeys, writeStored } from '../storage.js';
import { Confirm } from '../ui/Confirm.js';
import { Field } from '../ui/form.js';
import { Failure } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';
import { flushDrafts } from '../workspace/drafts.js';

function Export(): ReactNode {
  const user = useUser();
  const exporting = useMutation({
    async mutationFn() {
      await flushDrafts();
      download(`sparring-${user?.username}.json`, await dataOf(http.GET('/api/v1/me/export', { parseAs: 'blob' })));
    },
  });
  return (
    <Card
      title="Take a copy"
      lead="Your code, reports, drafts and exams, in one JSON file. What an exam has closed is left out for now."
    >
      <Failure error={exporting.error} />
      <div>
        <button className="button" disabled={exporting.isPending} onClick={() => exporting.mutate()}>
          <Download /> Download my data
        </button>
      </div>
    </Card>
  );
}

function Leave(): ReactNode {
  const navigate = useNavigate();
  const isInstructor = useHasRole('instructor');
  async function leave({ password = '' }: Record<string, string>) {
    await http.DELETE('/api/v1/me', { body: { password } });
    const own = ownKey('');
    setSession(null);
    for (const key of storedKeys(own)) writeStored(key, null);
    void navigate('/');
  }
  return (
    <Card title="Delete your account" lead="This cannot be undone, by you or by an admin.">
      <div>
        <Confirm
          button={
            <>
              <Trash2 /> Delete my account
            </>
          }
          title="Delete your account?"
          confirm="Delete for good"
          action={leave}
        >
          <p>Your code, progress and exam results are deleted, from your instructors&apos; pages too.</p>
          {isInstructor && (
            <p>
              Your classes go too, though their learners keep their accounts and work. The problems you published and
              the exams you set stay, without your name.
            </p>
          )}
          <Field label="Password" name="password" type="password" autoComplete="current-password" required />
        </Confirm>
      </div>
    </Card>
  );
}

export function YourData(): ReactNode {
  return (
    <>
      <Export />
      <Leave />
    </>
  );
}
