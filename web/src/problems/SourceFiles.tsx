import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { SourceFile } from '../api/types.js';
import { CodeBlock } from '../editor/CodeBlock.js';
import { isNotebook, languageOf } from '../editor/languages.js';
import { readStored } from '../storage.js';
import { Segmented } from '../ui/form.js';

const NotebookPreview = lazy(async () => ({
  default: (await import('../notebook/NotebookPreview.js')).NotebookPreview,
}));

/** One of some files at a time, beginning with one in the learner's language. */
export function SourceFiles({ label, files }: { label: string; files: SourceFile[] }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const preferred = readStored('language') ?? 'python';
  const file =
    files.find(({ name }) => name === chosen) ?? files.find(({ name }) => languageOf(name) === preferred) ?? files[0];
  if (!file) return null;
  const { name, content, encoding } = file;
  return (
    <div className="stack tight">
      <Segmented small label={label} options={files.map((each) => each.name)} value={name} onChange={setChosen} />
      {encoding === 'base64' ? (
        <p className="muted">{name} is not UTF-8 text.</p>
      ) : isNotebook(name) ? (
        <Suspense>
          <NotebookPreview name={name} content={content} />
        </Suspense>
      ) : (
        <CodeBlock name={name} code={content} language={languageOf(name)} />
      )}
    </div>
  );
}
