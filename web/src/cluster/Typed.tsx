import type { ReactNode } from 'react';
import type { SourceFile } from '../api/types.js';
import { CodeBlock } from '../editor/CodeBlock.js';

/** The commands behind a submission from the cluster, which are its one file. */
export function Typed({ files: [history] }: { files: SourceFile[] }): ReactNode {
  return (
    <div className="stack tight">
      <h2 className="eyebrow">Commands typed</h2>
      {history?.content ? <CodeBlock name="the commands" code={history.content} /> : <p className="muted">None.</p>}
    </div>
  );
}
