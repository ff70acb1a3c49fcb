import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice.js';
import { useTitle } from '../ui/Page.js';
import { Split } from '../ui/Split.js';
import { ClusterLink } from '../yarn/ClusterLink.js';
import { useCluster } from './cluster.js';
import { Files } from './Files.js';
import { Terminals } from './Terminals.js';

export function Playground(): ReactNode {
  useTitle('Playground');
  const inExam = Boolean(useCluster().data?.examId);
  return (
    <div className="workspace">
      <Split name="terminals" initialPercent={68}>
        <Terminals notice={inExam && <Notice tone="accent">Until your exam ends, this is its cluster.</Notice>} />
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
