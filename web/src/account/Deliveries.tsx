import { type ReactNode, useEffect } from 'react';
import { api, refresh } from '../api/client.js';
import type { Delivery } from '../api/types.js';
import { count, dateTime, label } from '../format.js';
import { Failure } from '../ui/Notice.js';
import { Loaded } from '../ui/states.js';

const SHOWN = 20;
const TONES = { pending: 'warn', held: 'neutral', delivered: 'pass', failed: 'fail' };

function Entry({ delivery, onRedeliver }: { delivery: Delivery; onRedeliver: () => void }): ReactNode {
  const { type, state, createdAt, attempts, nextAttemptAt, payload } = delivery;
  return (
    <details className="disclosure">
      <summary>
        <code>{type}</code>
        <span className={`badge ${TONES[state]}`}>{label(state)}</span>{' '}
        <span className="muted small">
          {dateTime(createdAt)} · {count(attempts.length, 'attempt')}
        </span>
      </summary>
      <div className="stack tight small">
        {attempts.map(({ at, status, error, milliseconds }, index) => (
          <p key={index}>
            <span className="muted">{dateTime(at)}:</span> {error ?? `Answered ${status} in ${milliseconds} ms.`}
          </p>
        ))}
        {state === 'pending' && nextAttemptAt && <p className="muted">Next attempt: {dateTime(nextAttemptAt)}</p>}
        {payload ? (
          <pre className="printed muted">{JSON.stringify(payload, null, 2)}</pre>
        ) : (
          <p className="muted">It waits for your exam to end.</p>
        )}
        <div>
          <button className="button small" onClick={onRedeliver}>
            Send again
          </button>
        </div>
      </div>
    </details>
  );
}

export function Deliveries({ id }: { id: string }): ReactNode {
  const query = api.useQuery(
    'get',
    '/api/v1/webhooks/{id}/deliveries',
    { params: { path: { id }, query: { limit: SHOWN } } },
    { refetchInterval: ({ state }) => (state.data?.items.some((each) => each.state === 'pending') ? 2000 : false) },
  );
  const again = api.useMutation('post', '/api/v1/webhooks/{id}/deliveries/{deliveryId}/redeliver', {
    onSuccess: () => query.refetch(),
  });
  // An answer of 410 has turned the webhook off.
  const goneAnswers = query.data?.items
    .flatMap(({ attempts }) => attempts)
    .filter(({ status }) => status === 410).length;
  useEffect(() => {
    if (goneAnswers) void refresh('/api/v1/webhooks');
  }, [goneAnswers]);
  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <div className="stack tight">
          <Failure error={again.error} />
          {items.map((delivery) => (
            <Entry
              key={delivery.id}
              delivery={delivery}
              onRedeliver={() => again.mutate({ params: { path: { id, deliveryId: delivery.id } } })}
            />
          ))}
          {total === 0 && <p className="muted">Nothing has been sent yet.</p>}
          {total > SHOWN && (
            <p className="muted small">
              The latest {SHOWN} of {total}.
            </p>
          )}
        </div>
      )}
    </Loaded>
  );
}
