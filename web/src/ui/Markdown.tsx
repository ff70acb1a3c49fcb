import { memo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { Scroller } from './tables.js';
import './markdown.css';

export const COMPONENTS: Components = {
  // The page has its own first heading.
  h1: 'h2',
  // An image would be fetched from wherever its author chose.
  img: ({ alt }) => alt,
  a: ({ href, children }) => (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  ),
  pre: ({ children }) => (
    <Scroller label="Code" className="prose-code">
      <pre>{children}</pre>
    </Scroller>
  ),
  table: ({ children }) => (
    <Scroller label="Table" className="prose-table">
      <table>{children}</table>
    </Scroller>
  ),
};

/** Builds elements and never HTML, so a tag in the source is shown as the text it is. */
export const Markdown = memo(function Markdown({ children }: { children: string }): ReactNode {
  return (
    <div className="prose">
      <ReactMarkdown remarkPlugins={[remarkGfm]} components={COMPONENTS}>
        {children}
      </ReactMarkdown>
    </div>
  );
});
