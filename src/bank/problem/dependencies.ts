import type { Origin } from '../errors.js';
import type { Input, Problem } from '../types.js';

/** An input, after those that its SQL may read: the named ones above it. */
export function inputsBehind(problem: Problem, input: Input): Input[] {
  const above = 'sql' in input.source ? problem.inputs.slice(0, problem.inputs.indexOf(input)) : [];
  return [...above.filter(({ name }) => name), input];
}

/** Where to send an author whose input cannot be built. */
export function originOf({ source }: Input): Origin {
  if ('sql' in source) return source;
  return 'table' in source ? { file: 'problem.yaml', line: source.line } : { file: source.upload };
}
