import type { TypeName } from '../spark-api/members.js';
import { isGroup, nameOf, split, type Token } from './tokens.js';

export interface Import {
  /** The dotted name's parts. The last is `*` for all members. */
  path: string[];
  as: string;
}

const pathOf = (tokens: Token[]) => split(tokens, '.').map(([part]) => (part?.text === '_' ? '*' : (part?.text ?? '')));

/** `a.b`, `a.b as c`, `b => c`, or a list of those in brackets after a path. */
function clauses(tokens: Token[], parent: string[]): Import[] {
  return split(tokens, ',').flatMap((clause) => {
    const last = clause.at(-1);
    if (isGroup(last, '(')) return clauses(last!.inside, parent);
    if (isGroup(last, '{')) return clauses(last!.inside, pathOf(clause.slice(0, -2)));
    const isRenamed = ['as', '=>'].includes(clause.at(-2)?.text ?? '');
    const path = [...parent, ...pathOf(isRenamed ? clause.slice(0, -2) : clause)];
    return last ? [{ path, as: isRenamed ? last.text : path.at(-1)! }] : [];
  });
}

/** What a statement of Python or Scala imports, if it is an import. */
export function importsOf(statement: Token[]): Import[] | undefined {
  if (nameOf(statement[0]) === 'import') return clauses(statement.slice(1), []);
  const at = statement.findIndex((token) => nameOf(token) === 'import');
  if (nameOf(statement[0]) !== 'from' || at < 0) return undefined;
  return clauses(statement.slice(at + 1), pathOf(statement.slice(1, at)));
}

/** The packages whose members are resolved even when the import is in another file, or is yet to be written. */
export const USUAL_IMPORTS: TypeName[] = [
  'globals',
  'functions',
  'windowPackage',
  'types',
  'sqlPackage',
  'sparkPackage',
];
