// The shell has no packages, and a file that stands alone needs none: its classes can all see each other.
const CLAUSE = /(?<=^|[{;])[ \t]*package +(?!object\b)([\w.]+)(?:\s*(\{)|[ \t]*;?)/gm;
const PACKAGE_OBJECT = /\bpackage(?= +object +(\w+)[^{]{0,200}\{)/g;
const DECLARED = /\b(?:object|class|trait) +(\w+)/g;
const IMPORT = /\bimport +([\w.]+)\.(\w+|\{[\w\s,]{0,2000}\})(?=[ \t]*(?:[;}]|$))/gm;
const PATH = /(?<![\w.])\w+(?:\.\w+){1,20}/g;

/** Real files have a few. Each costs a pass over the text. */
const MAX_CLAUSES = 50;

interface Edit {
  start: number;
  length: number;
  /** Put after the blanks that take the place of what was there. */
  added?: string;
}

interface Clause {
  /** With the names of the packages around it. */
  path: string;
  end: number;
  edits: Edit[];
}

function closingBrace(masked: string, opening: number): number {
  let depth = 0;
  for (let at = opening; at < masked.length; at++) {
    if (masked[at] === '{') depth++;
    if (masked[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

const firstMatches = (masked: string, pattern: RegExp): RegExpExecArray[] =>
  [...masked.matchAll(pattern)].slice(0, MAX_CLAUSES);

function clausesOf(masked: string): Clause[] {
  const clauses: Clause[] = [];
  for (const { 0: text, 1: name = '', 2: brace, index: start } of firstMatches(masked, CLAUSE)) {
    const closing = brace ? closingBrace(masked, start) : -1;
    const outer = clauses.findLast(({ end }) => end > start);
    const edits = [{ start, length: text.length }, ...(closing < 0 ? [] : [{ start: closing, length: 1 }])];
    clauses.push({ path: outer ? `${outer.path}.${name}` : name, end: closing < 0 ? masked.length : closing, edits });
  }
  return clauses;
}

/** Each becomes a plain object, whose members are imported. */
const packageObjects = (masked: string): Edit[] =>
  firstMatches(masked, PACKAGE_OBJECT).flatMap(({ 0: text, 1: name, index: start }) => [
    { start, length: text.length },
    { start: closingBrace(masked, start) + 1 || masked.length, length: 0, added: `; import ${name}._` },
  ]);

/** Imports from the file's own packages, and their names before its classes. */
function mentions(masked: string, clauses: Clause[]): Edit[] {
  const declared = new Set([...masked.matchAll(DECLARED)].map(([, name]) => name));
  const isOwn = (name: string): boolean => clauses.some(({ path }) => `._root_.${path}`.endsWith(`.${name}`));
  const imports = [...masked.matchAll(IMPORT)]
    .filter(([, from = '', what = '']) => isOwn(from) && what.match(/\w+/g)?.every((n) => n === '_' || declared.has(n)))
    .map(({ 0: text, index: start }) => ({ start, length: text.length }));
  const qualified = [...masked.matchAll(PATH)].flatMap(({ 0: text, index: start }) => {
    const parts = text.split('.');
    const qualifiers = parts.flatMap((part, at) => (at > 0 && declared.has(part) ? parts.slice(0, at).join('.') : []));
    const qualifier = qualifiers.findLast(isOwn);
    return qualifier ? [{ start, length: qualifier.length + 1 }] : [];
  });
  return [...imports, ...qualified];
}

/** `masked` is the code with its strings and comments hidden. Lines stay where they are. */
export function dropPackages(code: string, masked: string): string {
  const clauses = clausesOf(masked);
  const edits = [...clauses.flatMap(({ edits }) => edits), ...packageObjects(masked), ...mentions(masked, clauses)];
  const characters = code.split('');
  for (const { start, length } of edits) {
    for (let at = start; at < start + length; at++) if (characters[at] !== '\n') characters[at] = ' ';
  }
  for (const { start, added } of edits) if (added) characters[start] = added + (characters[start] ?? '');
  return characters.join('');
}
