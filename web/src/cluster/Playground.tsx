import { lazy, type ReactNode, Suspense } from 'react';
import { useSearchParams } from 'react-router';
import { label } from '../format.js';
import { Segmented } from '../ui/form.js';
import { Notice } from '../ui/Notice.js';
import { useTitle } from '../ui/Page.js';
import { Split } from '../ui/Split.js';
import { Loading } from '../ui/states.js';
import { ClusterLink } from '../yarn/ClusterLink.js';
import { useCluster } from './cluster.js';
import { Files } from './Files.js';
import { Terminals } from './Terminals.js';

const Notebook = lazy(async () => ({
  default: (await import('../notebook/PlaygroundNotebook.js')).PlaygroundNotebook,
}));

const MODES = ['terminal', 'notebook'] as const;

export function Playground(): ReactNode {
  useTitle('Playground');
  const inExam = Boolean(useCluster().data?.examId);
  const [search, setSearch] = useSearchParams();
  const mode = MODES.find((each) => each === search.get('mode')) ?? 'terminal';
  const choose = (next: string) => setSearch({ ...Object.fromEntries(search), mode: next }, { replace: true });
  return (
    <div className="workspace">
      <Split name="terminals" initialPercent={68}>
        <div className="modes">
          <div className="row">
            <Segmented small label="Work in" options={MODES} value={mode} display={label} onChange={choose} />
          </div>
          {mode === 'terminal' ? (
            <Terminals notice={inExam && <Notice tone="accent">Until your exam ends, this is its cluster.</Notice>} />
          ) : (
            <Suspense fallback={<Loading />}>
              <Notebook />
            </Suspense>
          )}
        </div>
        <section className="pane playground-files" aria-label="Files">
          <div className="pane-body stack">
            <div className="stack tight">
              <div className="row apart">
                <h1>Playground</h1>
                <ClusterLink />
              </div>
              <p className="muted">
                Your own cluster, with the data sets under <code>/public</code>. Start <code>pyspark</code>,{' '}
                <code>spark-shell</code>, <code>spark-sql</code>, <code>hive</code> or <code>mysql</code>. Files and
                tables stay until you reset it.
              </p>
            </div>
            <Files />
          </div>
        </section>
      </Split>
    </div>
  );
}
