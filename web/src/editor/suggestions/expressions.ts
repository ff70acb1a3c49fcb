import { isGroup, isSymbol, nameOf, type Token } from './tokens.js';

/** Words that stand between expressions, and that a bracket after them does not call. */
const OPERATORS = new Set('and or not in is if else return new yield lambda import from'.split(' '));
export const LIST_MAKERS = new Set(['Seq', 'List', 'Array']);

/** Runs such as `a.b(c)[d]`, which operators and keywords part. The last is empty if nothing follows those. */
export function chainsOf(tokens: Token[]): Token[][] {
  const chains: Token[][] = [[]];
  for (const token of tokens) {
    const chain = chains.at(-1)!;
    if (isSymbol(token, '.') || isSymbol(chain.at(-1), '.') || token.kind === 'group') chain.push(token);
    else if (token.kind === 'symbol' || OPERATORS.has(nameOf(token))) chains.push([]);
    else chains.push([token]);
  }
  return chains;
}

/** The `sep` of `sep=","`. */
export const keywordOf = ([name, equals]: Token[]): string | undefined =>
  isSymbol(equals, '=') ? nameOf(name) : undefined;

/** The first parameter and the body of `lambda x: …`, `x => …`, or Scala's `_.…`. */
export function lambdaOf(argument: Token[]): { parameter: string; body: Token[] } | undefined {
  const tokens = argument.filter((token) => !isSymbol(token, '\n'));
  const [first, second] = tokens;
  const body = tokens.slice(tokens.findIndex((token) => isSymbol(token, ':', '=>')) + 1);
  if (nameOf(first) === 'lambda') return { parameter: nameOf(second), body };
  return isSymbol(second, '=>') || nameOf(first) === '_' ? { parameter: nameOf(first), body } : undefined;
}

/** Whether a function ends in `(key, value)` or `key -> value`. */
export function givesPair(tokens: Token[]): boolean {
  const body = tokens.filter((token) => !isSymbol(token, '\n'));
  const last = body.at(-1);
  if (isGroup(last, '{')) return givesPair(last!.inside);
  const isTuple = isGroup(last, '(') && last!.inside.filter((token) => isSymbol(token, ',')).length === 1;
  return (isTuple && isSymbol(body.at(-2), ':', '=>')) || body.some((token) => isSymbol(token, '->'));
}
