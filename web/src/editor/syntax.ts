import { python } from '@codemirror/lang-python';
import { SQLDialect } from '@codemirror/lang-sql';
import { LanguageSupport, StreamLanguage } from '@codemirror/language';
import { scala } from '@codemirror/legacy-modes/mode/clike';
import { shell } from '@codemirror/legacy-modes/mode/shell';
import { type Tag, tags } from '@lezer/highlight';
import type { Language } from './languages.js';
import { SQL_KEYWORDS, SQL_TYPES, FUNCTIONS } from './vocabulary.js';

const sparkSql = SQLDialect.define({
  keywords: SQL_KEYWORDS.join(' ').toLowerCase(),
  types: SQL_TYPES.join(' ').toLowerCase(),
  builtin: FUNCTIONS.filter((name) => !SQL_KEYWORDS.includes(name.toUpperCase())).join(' '),
  backslashEscapes: true,
  doubleQuotedStrings: true,
  identifierQuotes: '`',
});

export const SYNTAX: Record<Language, LanguageSupport> = {
  python: python(),
  scala: new LanguageSupport(StreamLanguage.define(scala)),
  sql: new LanguageSupport(sparkSql.language),
  shell: new LanguageSupport(StreamLanguage.define(shell)),
};

/** The editor and code that is only shown take their colours from this one table. */
export const TOKEN_COLOURS: { tag: Tag[]; color: string }[] = [
  { tag: [tags.keyword], color: 'var(--syntax-keyword)' },
  { tag: [tags.string, tags.escape], color: 'var(--syntax-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.typeName], color: 'var(--syntax-number)' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.standard(tags.name),
      tags.attributeName,
    ],
    color: 'var(--syntax-name)',
  },
  { tag: [tags.comment, tags.meta], color: 'var(--syntax-comment)' },
];
