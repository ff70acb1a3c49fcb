import { become, type Change, comparison, type Mutation, type Syntax, wholeNumberAt } from './syntax.js';
import { conditionWords, valueWords } from './wording.js';

/** Each comparison, the one that differs from it only at the bound, and the step that moves the bound further. */
const COMPARISONS: Record<string, { sign: string; other: string; step: number }> = {
  COMPARE_GREATERTHANOREQUALTO: { sign: '>=', other: 'COMPARE_GREATERTHAN', step: -1 },
  COMPARE_GREATERTHAN: { sign: '>', other: 'COMPARE_GREATERTHANOREQUALTO', step: 1 },
  COMPARE_LESSTHANOREQUALTO: { sign: '<=', other: 'COMPARE_LESSTHAN', step: 1 },
  COMPARE_LESSTHAN: { sign: '<', other: 'COMPARE_LESSTHANOREQUALTO', step: -1 },
};

/** People miscount a rank or a number of rows by one, but do not write 999 for 1000. */
const MISCOUNTED_UP_TO = 20;

const leftOut = (subject: Syntax, bound: Syntax): string =>
  `Where ${valueWords(subject)} is exactly ${valueWords(bound)}, the row is left out here. The task counts it`;

export const comparisons: Mutation = (node) => {
  const compared = COMPARISONS[node.type];
  if (!compared) return [];
  const { sign, other, step } = compared;
  const [subject, bound, otherSign] = [valueWords(node.left), valueWords(node.right), COMPARISONS[other]!.sign];
  const mistake = sign.endsWith('=')
    ? leftOut(node.left, node.right)
    : `Where ${subject} is exactly ${bound}, the row is counted here. The task leaves it out`;
  const changes: Change[] = [
    {
      name: `${subject} ${otherSign} ${bound}`,
      hint: `${mistake}: compare with ${sign}, not ${otherSign}.`,
      make: () => (node.type = other),
    },
  ];
  const number = wholeNumberAt(node.right);
  if (number && number <= MISCOUNTED_UP_TO) {
    changes.push({
      name: `${subject} ${sign} ${number + step}`,
      hint: `The bound is off by one here. The task counts the rows where ${conditionWords(node)}.`,
      make: () => (node.right.value.value = number + step),
    });
  }
  return changes;
};

export const ranges: Mutation = (node) => {
  if (node.type !== 'COMPARE_BETWEEN') return [];
  const { input, lower, upper } = node;
  const without = (end: Syntax, above: string, below: string): Change => ({
    name: `BETWEEN without ${valueWords(end)}`,
    hint: `${leftOut(input, end)}: both ends of the range belong to it.`,
    make: () => {
      const children = [comparison(above, input, lower), comparison(below, input, upper)];
      become(node, { class: 'CONJUNCTION', type: 'CONJUNCTION_AND', children } as Syntax);
    },
  });
  return [
    without(lower, 'COMPARE_GREATERTHAN', 'COMPARE_LESSTHANOREQUALTO'),
    without(upper, 'COMPARE_GREATERTHANOREQUALTO', 'COMPARE_LESSTHAN'),
  ];
};

export const limits: Mutation = (node) => {
  const limit = node.type === 'LIMIT_MODIFIER' && wholeNumberAt(node.limit);
  if (!limit) return [];
  return [limit - 1, limit + 1].filter(Boolean).map((kept) => ({
    name: `LIMIT ${kept}`,
    hint: `The first ${kept} rows are kept here. The task keeps ${limit}.`,
    make: () => (node.limit!.value.value = kept),
  }));
};
