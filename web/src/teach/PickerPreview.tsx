import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { Loaded } from '../ui/states.js';
import { Scroller } from '../ui/tables.js';
import { Statement } from '../workspace/Statement.js';

export function PickerPreview({ slug, title }: { slug: string; title: string }): ReactNode {
  const query = api.useQuery('get', '/api/v1/problems/{slug}', { params: { path: { slug } } });
  return (
    <Scroller label={`Statement of ${title}`} className="card picker-preview">
      <h2>{title}</h2>
      <Loaded query={query}>{({ statement }) => <Statement>{statement}</Statement>}</Loaded>
    </Scroller>
  );
}
