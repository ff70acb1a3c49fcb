import { highlightCode, tagHighlighter } from '@lezer/highlight';
import { type ReactNode, useMemo } from 'react';
import { CopyButton } from '../ui/buttons.js';
import type { Language } from './languages.js';
import { SYNTAX, TOKEN_COLOURS } from './syntax.js';
import './code.css';

const HIGHLIGHT_LIMIT = 50_000;

const highlighter = tagHighlighter(TOKEN_COLOURS.map(({ tag }, index) => ({ tag, class: String(index) })));

function highlighted(code: string, language: Language | undefined): ReactNode {
  if (!language || code.length > HIGHLIGHT_LIMIT) return code;
  const parts: ReactNode[] = [];
  const put = (text: string, classes: string) => {
    const color = classes && TOKEN_COLOURS[parseInt(classes)]?.color;
    parts.push(
      color ? (
        <span key={parts.length} style={{ color }}>
          {text}
        </span>
      ) : (
        text
      ),
    );
  };
  highlightCode(code, SYNTAX[language].language.parser.parse(code), highlighter, put, () => parts.push('\n'));
  return parts;
}

interface Props {
  code: string;
  language?: Language;
  /** What the code is, for those who cannot see it: `solution.py`. */
  name: string;
}

export function CodeBlock({ code, language, name }: Props): ReactNode {
  const parts = useMemo(() => highlighted(code.trimEnd(), language), [code, language]);
  return (
    <div className="code-block">
      <pre>{parts}</pre>
      <CopyButton text={code} what={name} />
    </div>
  );
}
