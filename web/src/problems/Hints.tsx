import { Lightbulb } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, refresh } from '../api/client.js';
import type { Problem } from '../api/types.js';
import { count } from '../format.js';
import { Markdown } from '../ui/Markdown.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Empty } from '../ui/states.js';

export function Hints({ problem: { slug, hints, hintCount } }: { problem: Problem }): ReactNode {
  const asking = api.useMutation('post', '/api/v1/problems/{slug}/hints', {
    onSuccess: () => refresh('/api/v1/problems/{slug}'),
  });
  if (hintCount === 0) return <Empty icon={Lightbulb} title="This problem has no hints" />;
  const ask = hints.length < hintCount && (
    <button
      className="button"
      disabled={asking.isPending}
      onClick={() => asking.mutate({ params: { path: { slug } } })}
    >
      Show hint {hints.length + 1} of {hintCount}
    </button>
  );
  return (
    <div className="stack" aria-live="polite">
      {hints.map((hint, index) => (
        <Notice key={index} tone="accent">
          <Markdown>{hint}</Markdown>
        </Notice>
      ))}
      {hints.length === 0 ? (
        <Empty icon={Lightbulb} title="Need a nudge?" action={ask}>
          This problem has {count(hintCount, 'hint')}. They come one at a time. A pass after a hint counts half towards
          your readiness.
        </Empty>
      ) : (
        <div>{ask}</div>
      )}
      <Failure error={asking.error} />
    </div>
  );
}
