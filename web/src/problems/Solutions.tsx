import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, http, refresh } from '../api/client.js';
import type { Problem } from '../api/types.js';
import { Confirm } from '../ui/Confirm.js';
import { Markdown } from '../ui/Markdown.js';
import { Empty, Loaded } from '../ui/states.js';
import { SourceFiles } from './SourceFiles.js';

function Locked({ slug }: { slug: string }): ReactNode {
  async function giveUp() {
    await http.POST('/api/v1/problems/{slug}/give-up', { params: { path: { slug } } });
    await refresh('/api/v1/problems/{slug}');
  }
  const action = (
    <Confirm button="Give up and see them" title="See the solutions?" confirm="Show the solutions" action={giveUp}>
      <p>You can still submit and solve the problem afterwards. That pass counts half towards your readiness.</p>
    </Confirm>
  );
  return (
    <Empty icon={Lock} title="Solutions open when you pass" action={action}>
      You will remember more of what you work out yourself. Have you tried the hints?
    </Empty>
  );
}

export function Solutions({ problem: { slug, solutionsOpen } }: { problem: Problem }): ReactNode {
  const query = api.useQuery(
    'get',
    '/api/v1/problems/{slug}/solutions',
    { params: { path: { slug } } },
    { enabled: solutionsOpen },
  );
  if (!solutionsOpen) return <Locked slug={slug} />;
  return (
    <Loaded query={query}>
      {({ explanation, items }) => (
        <div className="stack">
          {explanation && <Markdown>{explanation}</Markdown>}
          {items.length > 0 ? (
            <SourceFiles label="Solution" files={items} />
          ) : (
            <Empty title="This problem has no reference solution" />
          )}
        </div>
      )}
    </Loaded>
  );
}
