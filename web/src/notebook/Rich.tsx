import { memo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize, { type Options as Allowed } from 'rehype-sanitize';
import remarkGfm from 'remark-gfm';
import { COMPONENTS } from '../ui/Markdown.js';
import { Scroller } from '../ui/tables.js';

/** Text and its structure. Nothing here can run, style the page or name a file to fetch, but for `img`: see below. */
const ALLOWED: Allowed = {
  tagNames: [
    ...'h1 h2 h3 h4 h5 h6 p div span br hr blockquote pre code kbd a img details summary'.split(' '),
    ...'b strong i em u s del ins mark small sub sup ul ol li dl dt dd'.split(' '),
    ...'table caption thead tbody tfoot tr th td'.split(' '),
  ],
  attributes: {
    a: ['href'],
    img: ['src', 'alt'],
    ol: ['start'],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan'],
  },
  protocols: { href: ['http', 'https', 'mailto'], src: ['data', 'attachment'] },
  strip: ['script', 'style', 'svg', 'template', 'title', 'iframe', 'object', 'noscript'],
};

const OUTPUT_COMPONENTS: Components = {
  ...COMPONENTS,
  // pandas leaves the corner of a table as an empty heading, which a screen reader would take for a column's name.
  th: ({ children, colSpan, rowSpan }) => {
    const Tag = children ? 'th' : 'td';
    return <Tag {...{ colSpan, rowSpan }}>{children}</Tag>;
  },
  table: ({ children }) => (
    <Scroller label="Table" className="rows">
      <table>{children}</table>
    </Scroller>
  ),
};

/** Only an image that is in the notebook itself is shown. */
const imagesFrom = (attached: (name: string) => string | undefined): Components => ({
  img: ({ src = '', alt = '' }) => {
    const url = src.startsWith('attachment:') ? attached(src.slice('attachment:'.length)) : src;
    return url?.startsWith('data:image/') ? <img className="picture" src={url} alt={alt} /> : alt;
  },
});

interface Props {
  text: string;
  kind: 'markdown' | 'html';
  /** The data URL of a Markdown cell's attachment. */
  attached?: (name: string) => string | undefined;
}

/** Markdown or HTML from a lab or a file, rebuilt from the elements that are allowed. */
export const Rich = memo(function Rich({ text, kind, attached = () => undefined }: Props): ReactNode {
  const isHtml = kind === 'html';
  const asHtml = () => () => ({ type: 'root', children: [{ type: 'raw', value: text }] });
  return (
    <div className="prose">
      <ReactMarkdown
        remarkPlugins={[remarkGfm]}
        rehypePlugins={[...(isHtml ? [asHtml] : []), rehypeRaw, [rehypeSanitize, ALLOWED]]}
        urlTransform={(url) => url}
        components={{ ...(isHtml ? OUTPUT_COMPONENTS : COMPONENTS), ...imagesFrom(attached) }}
      >
        {isHtml ? '' : text}
      </ReactMarkdown>
    </div>
  );
});
