import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, dataOf, http, refresh } from '../api/client.js';
import type { Webhook } from '../api/types.js';
import { Confirm } from '../ui/Confirm.js';
import { Checkbox, Field } from '../ui/form.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Deliveries } from './Deliveries.js';
import { Secret } from './Secret.js';

const EVENTS: Record<Webhook['events'][number], string> = {
  'submission.graded': 'A submission is graded',
  'exam.finished': 'An exam is finished',
};

function Hook({ webhook: { id, url, events, disabledAt }, secret }: { webhook: Webhook; secret?: string }): ReactNode {
  const params = { path: { id } };
  const ping = api.useMutation('post', '/api/v1/webhooks/{id}/ping', {
    onSuccess: () => refresh('/api/v1/webhooks/{id}/deliveries'),
  });
  const enable = api.useMutation('post', '/api/v1/webhooks/{id}/enable', {
    onSuccess: () => refresh('/api/v1/webhooks'),
  });
  const action = disabledAt ? enable : ping;
  async function remove() {
    await http.DELETE('/api/v1/webhooks/{id}', { params });
    await refresh('/api/v1/webhooks');
  }
  return (
    <div className="divided stack">
      <div className="row">
        <div className="grow roomy">
          <h3>{url}</h3>
          <p className="muted small">{events.join(', ')}</p>
        </div>
        <button className="button small" disabled={action.isPending} onClick={() => action.mutate({ params })}>
          {disabledAt ? 'Turn on again' : 'Send a test'}
        </button>
        <Confirm
          className="button small"
          button="Delete"
          title="Delete this webhook?"
          confirm="Delete webhook"
          action={remove}
        >
          <p>Nothing more is sent to {url}, and its log is deleted.</p>
        </Confirm>
      </div>
      {secret && <Secret name="signing secret" value={secret} />}
      {disabledAt && <Notice tone="warn">This webhook is off, because its address answered 410 Gone.</Notice>}
      <Failure error={action.error} />
      <Deliveries id={id} />
    </div>
  );
}

export function Webhooks(): ReactNode {
  const query = api.useQuery('get', '/api/v1/webhooks');
  const [created, setCreated] = useState<{ id: string; secret: string }>();

  async function create({ url = '', ...ticked }: Record<string, string>) {
    const events = Object.keys(ticked) as Webhook['events'];
    if (events.length === 0) throw new Error('Choose at least one event.');
    setCreated(await dataOf(http.POST('/api/v1/webhooks', { body: { url, events } })));
    await refresh('/api/v1/webhooks');
  }

  return (
    <Card
      title="Webhooks"
      lead="Sparring posts to your address when something happens, signed to the Standard Webhooks specification."
      actions={
        <Confirm
          button={
            <>
              <Plus /> New webhook
            </>
          }
          title="New webhook"
          confirm="Create webhook"
          action={create}
        >
          <Field label="Address" name="url" type="url" required maxLength={2000} placeholder="https://" />
          <fieldset className="stack tight">
            <legend>Send when</legend>
            {Object.entries(EVENTS).map(([event, text]) => (
              <Checkbox key={event} name={event} defaultChecked>
                {text}
              </Checkbox>
            ))}
          </fieldset>
        </Confirm>
      }
    >
      <Loaded query={query}>
        {({ items }) =>
          items.length > 0 ? (
            items.map((webhook) => (
              <Hook
                key={webhook.id}
                webhook={webhook}
                secret={webhook.id === created?.id ? created.secret : undefined}
              />
            ))
          ) : (
            <Empty icon={WebhookIcon} title="No webhooks yet" />
          )
        }
      </Loaded>
    </Card>
  );
}
