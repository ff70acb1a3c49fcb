import { type ReactNode, useMemo } from 'react';
import { CodeBlock } from '../editor/CodeBlock.js';
import { isCode, kindOf, languageOf, sourceOf } from './cells.js';
import { type Notebook, readNotebook } from './ipynb.js';
import { Rich } from './Rich.js';

function attempt(content: string): Notebook | undefined {
  try {
    return readNotebook(content);
  } catch {
    return undefined;
  }
}

/** The cells of a notebook that was submitted or put aside. */
export function NotebookPreview({ name, content }: { name: string; content: string }): ReactNode {
  const notebook = useMemo(() => attempt(content), [content]);
  if (!notebook) return <CodeBlock name={name} code={content} />;
  return notebook.cells.map((cell) => {
    const kind = kindOf(cell, languageOf(notebook));
    if (kind === 'markdown') return <Rich key={cell.key} kind={kind} text={sourceOf(cell)} />;
    return (
      <CodeBlock key={cell.key} name="the cell" code={sourceOf(cell)} language={isCode(kind) ? kind : undefined} />
    );
  });
}
