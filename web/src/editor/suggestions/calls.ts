import type { Meaning } from '../spark-api/meanings.js';
import { chainsOf, keywordOf, lambdaOf, LIST_MAKERS } from './expressions.js';
import type { Scope } from './scope.js';
import { isSymbol, nameOf, split, type Token } from './tokens.js';
import { elementOf, meaningAt, type Value } from './values.js';

/** A bracket that is open at the cursor. */
export interface Call {
  /** What stands before the bracket. */
  callee?: Value;
  /** The tokens of the argument being typed, without its keyword. */
  argument: Token[];
  /** What a string would stand for as that argument. */
  meaning?: Meaning;
}

function callOf(statement: Token[], inside: Token[], scope: Scope, outer?: Call): Call {
  const chain = chainsOf(statement).at(-1)!.slice(0, -1);
  const callee = scope.follow(chain);
  const args = split(inside, ',');
  const keyword = keywordOf(args.at(-1)!);
  const argument = args.at(-1)!.slice(keyword ? 2 : 0);
  const lambda = lambdaOf(argument);
  if (lambda) scope.names.set(lambda.parameter, elementOf(callee?.method?.receiver));
  if (callee?.method) {
    const first = scope.valueOf(args[0]!);
    return { callee, argument, meaning: meaningAt(callee.method.member, args.length - 1, keyword, first) };
  }
  if (callee?.type === 'DataFrame' || callee?.type === 'Row') return { callee, argument, meaning: 'column' };
  // An element of a list means what the list does.
  const isList = chain.length === 0 || LIST_MAKERS.has(nameOf(chain[0]));
  const isWholeArgument = outer?.argument.length === chain.length + 1;
  return { callee, argument, meaning: isList && isWholeArgument ? outer.meaning : undefined };
}

/** Takes in the code before the cursor. Returns the open brackets, innermost first, and the last statement. */
export function readUpToCursor(levels: Token[][], scope: Scope): { calls: Call[]; statement: Token[] } {
  const calls: Call[] = [];
  let statement: Token[] = [];
  levels.forEach((tokens, depth) => {
    if (depth > 0) calls.unshift(callOf(statement, tokens, scope, calls[0]));
    const start = tokens.findLastIndex((token) => isSymbol(token, '\n', ';')) + 1;
    scope.learn(tokens.slice(0, start));
    statement = tokens.slice(start);
    scope.learnAnnotations(statement);
  });
  return { calls, statement };
}
