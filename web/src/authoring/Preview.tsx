import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { dataOf, http } from '../api/client.js';
import type { ProblemPreview } from '../api/types.js';
import { count } from '../format.js';
import { Rows } from '../ui/tables.js';
import { TabPanel, Tabs } from '../ui/Tabs.js';
import { useSettled } from '../ui/useSettled.js';
import { Statement } from '../workspace/Statement.js';
import type { Folder } from './folder.js';
import { Mistakes } from './Mistakes.js';

const PAUSE_MS = 1000;

const VIEWS = [
  { id: 'statement', title: 'Statement' },
  { id: 'rows', title: 'Expected rows' },
];

function Expected({ path, columns, rows, rowCount, pitfalls }: ProblemPreview['outputs'][number]): ReactNode {
  return (
    <div className="stack tight">
      <p>
        <code>{path}</code>{' '}
        <span className="muted small">
          {count(rowCount, 'row')}
          {rowCount > rows.length && `, of which these are ${rows.length}`}
        </span>
      </p>
      <Rows label={`Expected rows of ${path}`} columns={columns} rows={rows} />
      {pitfalls.map((pitfall, index) => (
        <details key={index} className="disclosure">
          <summary>
            Pitfall {index + 1}: {count(pitfall.rowCount, 'row')}
          </summary>
          <div className="stack tight">
            <p>{pitfall.hint}</p>
            <Rows label={`Rows of pitfall ${index + 1} of ${path}`} columns={columns} rows={pitfall.rows} />
          </div>
        </details>
      ))}
    </div>
  );
}

let revisions = 0;

/** The statement and the expected rows, made by the server whenever the typing pauses. */
export function Preview({ slug, folder }: { slug: string; folder: Folder }): ReactNode {
  const [view, setView] = useState('statement');
  const settled = useSettled(folder, PAUSE_MS);
  // A folder may be megabytes, which is too much for a key. Without the solutions, editing one computes nothing anew.
  const { revision, files } = useMemo(() => {
    const shown = Object.entries(settled).filter(([path]) => !/^solutions\//i.test(path));
    return { revision: ++revisions, files: Object.fromEntries(shown) };
  }, [settled]);
  const { data, error, isFetching } = useQuery({
    queryKey: ['preview', revision],
    queryFn: ({ signal }) =>
      dataOf(http.POST('/api/v1/problems/{slug}/preview', { params: { path: { slug } }, body: { files }, signal })),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const isBehind = isFetching || settled !== folder;
  return (
    <section aria-label="Preview" aria-busy={isBehind} className="card flush problem-preview">
      <Tabs panel="problem-preview" label="Preview" tabs={VIEWS} selected={view} onSelect={setView} />
      {isBehind && <LoaderCircle className="spin muted" />}
      <TabPanel id="problem-preview">
        <div className="stack">
          <Mistakes error={error} folder={settled} />
          {data && view === 'statement' && (
            <>
              <h2>{data.title}</h2>
              <Statement>{data.statement}</Statement>
            </>
          )}
          {view === 'rows' && data?.outputs.map((output) => <Expected key={output.path} {...output} />)}
          {view === 'rows' && data?.outputs.length === 0 && <p className="muted">This problem has no outputs.</p>}
        </div>
      </TabPanel>
    </section>
  );
}
