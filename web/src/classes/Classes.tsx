import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { http, refresh } from '../api/client.js';
import type { Membership } from '../api/types.js';
import { Confirm } from '../ui/Confirm.js';
import { Form } from '../ui/form.js';
import { Card, Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { byUrgency, HomeworkCard } from './Homework.js';
import { WhatIsSeen } from './JoinClass.js';
import { useMemberships } from './memberships.js';

function OneClass({ id, name, instructor, yourName, notice, assignments }: Membership): ReactNode {
  async function leave() {
    await http.DELETE('/api/v1/me/classes/{id}', { params: { path: { id } } });
    await refresh('/api/v1/me/classes');
  }
  return (
    <section className="stack">
      <div className="row apart">
        <div className="grow">
          <h2>{name}</h2>
          <p className="muted">
            Taught by {instructor}, who knows you as {yourName}.
          </p>
        </div>
        <Confirm
          className="button small"
          button="Leave"
          title={`Leave ${name}?`}
          confirm="Leave the class"
          action={leave}
        >
          <p>You keep your work, and it goes from the instructor&apos;s gradebook. To come back you need the code.</p>
        </Confirm>
      </div>
      {assignments.length === 0 && <p>Nothing is assigned yet.</p>}
      {assignments.toSorted(byUrgency).map((homework) => (
        <HomeworkCard key={homework.id} homework={homework} />
      ))}
      <WhatIsSeen notice={notice} />
    </section>
  );
}

export function Classes(): ReactNode {
  const navigate = useNavigate();
  return (
    <Page narrow title="Classes" lead="What your instructors have assigned.">
      <Loaded query={useMemberships()}>
        {({ items }) => items.map((each) => <OneClass key={each.id} {...each} />)}
      </Loaded>
      <Card title="Join a class" lead="Enter its code to see what the instructor would see of you.">
        <Form
          className="row"
          onSubmit={({ code = '' }) => void navigate(`/classes/join/${encodeURIComponent(code.trim())}`)}
        >
          <input
            className="input grow"
            name="code"
            aria-label="Class code"
            placeholder="Class code"
            autoComplete="off"
            required
            maxLength={40}
          />
          <button className="button">Look it up</button>
        </Form>
      </Card>
    </Page>
  );
}
