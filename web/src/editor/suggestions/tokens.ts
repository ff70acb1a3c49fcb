import type { Language } from '../languages.js';

export interface Token {
  /** A `column` is Scala's `$"name"` or `'name`. */
  kind: 'name' | 'number' | 'string' | 'column' | 'symbol' | 'group';
  /** Of a string, what is between the quotes. Of a group, its opening bracket. */
  text: string;
  from: number;
  /** What is between a group's brackets. */
  inside: Token[];
}

export interface Scan {
  /** The tokens of the whole text, then those of each bracket that is still open. */
  levels: Token[][];
  /** The string that the cursor is in, with its text after the cursor too. It is not among the tokens. */
  string?: Token;
  /** The word that ends at the cursor. It is not among the tokens either. */
  word?: Token;
  isInComment?: boolean;
}

/** Deeper brackets are plain symbols, which bounds every recursion over groups. */
const MAX_DEPTH = 40;

const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;

const pattern = (comment: string, quote: string, name = NAME) =>
  new RegExp(
    String.raw`(?<comment>${comment})|(?<quote>${quote})|(?<name>${name})|(?<number>\d[\w.]*)` +
      String.raw`|\\\r?\n|(?<symbol>=>|->|<-|[=!<>]=+|[\n\S])`,
    'gu',
  );

const PATTERNS: Record<Language, RegExp> = {
  python: pattern('#.*', `[rbfRBF]{0,2}(?:"""|'''|"|')`),
  scala: pattern(`//.*|${BLOCK_COMMENT}`, String.raw`(?:\$|s|f|raw)?(?:"""|")|'(?=\\|.')`, `'?${NAME}`),
  sql: pattern(`--.*|${BLOCK_COMMENT}`, '["\'`]'),
  shell: pattern(String.raw`(?<!\S)#.*`, `["']`, String.raw`[a-zA-Z_\-][\w\-]*`),
};

/** Where a string's text ends. One that is not closed ends with its line, where the language lets it go no further. */
function endOfString(text: string, from: number, quote: string, language: Language): number {
  const isOneLine = quote.length === 1 && language !== 'shell';
  const hasEscapes = !(language === 'scala' && quote.length === 3);
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(quote, at) || (isOneLine && text[at] === '\n')) return at;
    if (hasEscapes && text[at] === '\\') at++;
  }
  return text.length;
}

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text);

export const isGroup = (token: Token | undefined, bracket: string): boolean =>
  token?.kind === 'group' && token.text === bracket;

/** The token's text if it is a name, else an empty text. */
export const nameOf = (token: Token | undefined): string => (token?.kind === 'name' ? token.text : '');

export function split(tokens: Token[], ...separators: string[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isSymbol(token, ...separators)) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

/**
 * Reads code up to the cursor into a tree of brackets. Code being typed seldom parses, and CodeMirror has no grammar
 * of Scala, so this knows only strings, comments and brackets. A line break is kept where it ends a statement.
 */
export function scan(text: string, language: Language, cursor = Infinity): Scan {
  const before = text.slice(0, cursor);
  const next = new RegExp(PATTERNS[language]);
  const root: Token = { kind: 'group', text: '{', from: 0, inside: [] };
  const open = [root];
  const found = (more?: Omit<Scan, 'levels'>): Scan => ({ levels: open.map(({ inside }) => inside), ...more });

  for (let match; (match = next.exec(before));) {
    const { comment, quote, name, number, symbol } = match.groups!;
    const { text: bracket, inside: tokens } = open.at(-1)!;
    const token: Token = { kind: 'symbol', text: match[0], from: match.index, inside: [] };
    const endsAtCursor = next.lastIndex === cursor;

    if (comment) {
      if (endsAtCursor && !/^\/\*[^]*\*\/$/.test(comment)) return found({ isInComment: true });
    } else if (quote) {
      const mark = quote.replace(/^[\w$]+/, '');
      const from = next.lastIndex;
      const to = endOfString(text, from, mark, language);
      const kind = quote.startsWith('$') ? 'column' : mark === '`' ? 'name' : 'string';
      const string: Token = { ...token, kind, text: text.slice(from, to), from };
      if (cursor <= to) return found({ string });
      tokens.push(string);
      next.lastIndex = text.startsWith(mark, to) ? to + mark.length : to;
    } else if (name || number) {
      const word: Token = name?.startsWith("'")
        ? { ...token, kind: 'column', text: name.slice(1), from: token.from + 1 }
        : { ...token, kind: name ? 'name' : 'number' };
      if (endsAtCursor) return found({ word });
      tokens.push(word);
    } else if (symbol === '\n') {
      const goesOn = language === 'sql' || bracket !== '{' || isSymbol(tokens.at(-1), '.', '=', '\n');
      if (!goesOn) tokens.push(token);
    } else if (symbol && '([{'.includes(symbol) && open.length < MAX_DEPTH) {
      token.kind = 'group';
      tokens.push(token);
      open.push(token);
    } else if (symbol && ')]}'.includes(symbol)) {
      if (open.length > 1) open.pop();
    } else if (symbol) {
      if (symbol === '.' && isSymbol(tokens.at(-1), '\n')) tokens.pop();
      tokens.push(token);
    }
  }
  return found();
}

export const tokensOf = (text: string, language: Language): Token[] => scan(text, language).levels[0]!;
