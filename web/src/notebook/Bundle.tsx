import type { ReactNode } from 'react';
import { Scroller } from '../ui/tables.js';
import { imageUrl, type Renderings, textOf } from './ipynb.js';
import { Rich } from './Rich.js';
import './outputs.css';

/** A file's outputs have no bound of their own, and a page would stall on megabytes of them. */
const SHOWN_CHARACTERS = { text: 100_000, html: 500_000 };

// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[[\d;?]*[A-Za-z]/g;

/** As a terminal would leave it: a progress bar goes back to the start of its line. */
const settled = (text: string): string =>
  text
    .replace(COLOURS, '')
    .split('\n')
    .map((line) => line.split('\r').findLast(Boolean) ?? '')
    .join('\n');

export function PlainText({ text, className = '' }: { text: string; className?: string }): ReactNode {
  const more = text.length > SHOWN_CHARACTERS.text ? '\n[… the rest is in the file …]' : '';
  return (
    <Scroller label="Output" className={`output-text ${className}`}>
      <pre className="printed tabular">{settled(text.slice(0, SHOWN_CHARACTERS.text)) + more}</pre>
    </Scroller>
  );
}

/** One value, in the best of its renderings that can be shown safely. */
export function Bundle({ data }: { data: Renderings }): ReactNode {
  const text = textOf(data['text/plain']);
  const url = imageUrl(data);
  if (url) return <img className="picture" src={url} alt={text.slice(0, 300) || 'A picture'} />;
  for (const kind of ['html', 'markdown'] as const) {
    const rich = textOf(data[`text/${kind}`]);
    if (rich && rich.length <= SHOWN_CHARACTERS.html) return <Rich kind={kind} text={rich} />;
  }
  return <PlainText text={text || textOf(data['text/latex'])} />;
}
