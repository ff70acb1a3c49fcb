import { LoaderCircle, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { dataOf, http } from '../api/client.js';
import type { Lesson } from '../api/types.js';
import { CodeBlock } from '../editor/CodeBlock.js';
import { EXTENSIONS, type Language } from '../editor/languages.js';
import { Failure } from '../ui/Notice.js';
import { Outcome } from '../workspace/Outcome.js';
import { statusOf } from '../workspace/ResultPane.js';
import { type Send, useJob } from '../workspace/useJob.js';

interface Props {
  lesson: Lesson;
  number: number;
  language: Language;
  code: string;
}

export function Example({ lesson: { slug, inputs, samples }, number, language, code }: Props): ReactNode {
  const send: Send = (_, files, key) =>
    dataOf(
      http.POST('/api/v1/runs', { params: { header: { 'Idempotency-Key': key } }, body: { problem: inputs, files } }),
    );
  const job = useJob(`lesson.${slug}.${number}.${language}`, send, () => undefined);
  const file = { name: `example${EXTENSIONS[language]}`, content: code };
  return (
    <div className="stack tight" role="group" aria-label={`Example ${number}`}>
      <CodeBlock name={`example ${number}`} code={code} language={language} />
      <div className="row">
        <button
          className="button small"
          aria-disabled={job.busy}
          onClick={() => job.busy || job.start('run', [file, ...samples])}
        >
          {job.busy ? <LoaderCircle className="spin" /> : <Play />} Run
        </button>
        <p className="muted small" role="status">
          {(job.busy || job.result) && statusOf(job)}
        </p>
      </div>
      <Failure error={job.error} />
      {job.result && <Outcome result={job.result} />}
    </div>
  );
}
