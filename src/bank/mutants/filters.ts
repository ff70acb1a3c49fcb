import { become, call, type Change, constant, type Mutation, type Syntax, textAt } from './syntax.js';
import { conditionWords, valueWords } from './wording.js';

const CLAUSES = ['where_clause', 'having', 'qualify'] as const;

/** Without it, tables that are listed with commas would be multiplied. */
const joinsTables = ({ type, left, right }: Syntax): boolean =>
  type === 'COMPARE_EQUAL' && left.class === 'COLUMN_REF' && right.class === 'COLUMN_REF';

export const droppedFilters: Mutation = (node) => {
  if (node.type !== 'SELECT_NODE') return [];
  return CLAUSES.flatMap((clause) => {
    const whole = node[clause];
    if (!whole) return [];
    const conditions = whole.type === 'CONJUNCTION_AND' ? whole.children : [whole];
    return conditions
      .filter((condition) => !joinsTables(condition))
      .map((condition) => ({
        name: `no filter that ${conditionWords(condition)}`,
        hint: `A filter is missing here, or has no effect. The task counts only the rows where ${conditionWords(condition)}.`,
        make: () => {
          const rest = conditions.filter((other) => other !== condition);
          node[clause] = rest.length > 1 ? { ...whole, children: rest } : (rest[0] ?? null);
        },
      }));
  });
};

export const droppedChoices: Mutation = (node) => {
  if (node.type !== 'COMPARE_IN' && node.type !== 'COMPARE_NOT_IN') return [];
  const [subject, ...choices] = node.children;
  if (!subject || choices.length < 2) return [];
  const [here, asked] = node.type === 'COMPARE_IN' ? ['left out', 'counts them'] : ['counted', 'leaves them out'];
  return choices.map((choice) => ({
    name: `${valueWords(subject)} list without ${valueWords(choice)}`,
    hint:
      `The rows where ${valueWords(subject)} is ${valueWords(choice)} are ${here} here. ` +
      `The task ${asked}: check that your filter has it, spelt exactly ${valueWords(choice)}.`,
    make: () => (node.children = node.children.filter((child) => child !== choice)),
  }));
};

const anyYear = (make: () => unknown): Change[] => [
  {
    name: 'the month in any year',
    hint: 'The month is matched here in every year. The task names one year, so filter on that too.',
    make,
  },
];

export const droppedYears: Mutation = (node) => {
  const operands = node.type === 'COMPARE_EQUAL' ? [node.left, node.right] : (node.children ?? []);
  const [subject, ...values] = operands;
  const allMatch = (pattern: RegExp): boolean =>
    values.length > 0 && values.every((value) => pattern.test(textAt(value) ?? ''));
  if (node.function_name === '~~' && allMatch(/^\d{4}-\d\d-?%$/)) {
    return anyYear(() => (node.children[1] = constant(`____${textAt(values[0])!.slice(4)}`)));
  }
  if (!subject || !['COMPARE_EQUAL', 'COMPARE_IN'].includes(node.type) || !allMatch(/^\d{4}-\d\d$/)) return [];
  return anyYear(() => {
    for (const operand of operands) become(operand, call('right', { ...operand }, constant(2)));
  });
};
