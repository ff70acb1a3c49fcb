import { type Change, constant, type Mutation, resolved, wholeNumberAt } from './syntax.js';
import { valueWords } from './wording.js';

export const groupingKeys: Mutation = (node) => {
  if (node.class === 'WINDOW') {
    return node.partitions.map((key) => ({
      name: `PARTITION BY without ${valueWords(key)}`,
      hint: `The window runs across different values of ${valueWords(key)} here. The task starts afresh for each.`,
      make: () => (node.partitions = node.partitions.filter((other) => other !== key)),
    }));
  }
  if (node.type !== 'SELECT_NODE' || node.group_sets.length !== 1 || node.group_expressions.length < 2) return [];
  return node.group_expressions.map((key) => {
    const words = valueWords(resolved(key, node));
    return {
      name: `GROUP BY without ${words}`,
      hint: `Rows with different values of ${words} fall into one group here. The task keeps them apart.`,
      make: () => {
        node.group_expressions = node.group_expressions.filter((other) => other !== key);
        node.group_sets = [[...node.group_expressions.keys()]];
      },
    };
  });
};

const MISTAKEN_FOR: Record<string, { other: string; here: string; asked: string }> = {
  sum: { other: 'avg', here: 'mean of', asked: 'sum' },
  avg: { other: 'sum', here: 'sum of', asked: 'mean' },
  min: { other: 'max', here: 'highest', asked: 'lowest' },
  max: { other: 'min', here: 'lowest', asked: 'highest' },
  arg_min: { other: 'arg_max', here: 'row with the highest', asked: 'lowest' },
  arg_max: { other: 'arg_min', here: 'row with the lowest', asked: 'highest' },
};

export const aggregates: Mutation = (node) => {
  const operand = node.function_name ? node.children.at(-1) : undefined;
  if (!operand) return [];
  const [name, value, mistaken] = [node.function_name, valueWords(operand), MISTAKEN_FOR[node.function_name]];
  const changes: Change[] = [];
  if (mistaken) {
    changes.push({
      name: `${mistaken.other}(${value}) for ${name}`,
      hint: `This takes the ${mistaken.here} ${value}. The task asks for the ${mistaken.asked}.`,
      make: () => (node.function_name = mistaken.other),
    });
  }
  if (node.distinct) {
    const hint = `Every row counts here, even if its ${value} is a repeat. The task counts each different value once.`;
    changes.push({ name: `${name}(${value}) without DISTINCT`, hint, make: () => (node.distinct = false) });
  } else if (name === 'sum') {
    const hint = `Equal values of ${value} are added only once here, as after dropping repeats. The task adds every row.`;
    changes.push({ name: `sum(DISTINCT ${value})`, hint, make: () => (node.distinct = true) });
  }
  return changes;
};

const REPEATS_KEPT = 'Repeated rows are kept here. The task counts each once, so remove the duplicates.';
const REPEATS_LOST = 'Rows that are alike are merged into one here. The task keeps every one of them.';

export const repeats: Mutation = (node) => {
  if (node.setop_type?.startsWith('UNION')) {
    const [name, hint] = node.setop_all ? ['UNION for UNION ALL', REPEATS_LOST] : ['UNION ALL for UNION', REPEATS_KEPT];
    return [{ name, hint, make: () => (node.setop_all = !node.setop_all) }];
  }
  const others = node.modifiers?.filter(({ type }) => type !== 'DISTINCT_MODIFIER');
  if (others?.length === node.modifiers?.length) return [];
  return [{ name: 'no DISTINCT', hint: REPEATS_KEPT, make: () => (node.modifiers = others) }];
};

export const roundings: Mutation = (node) => {
  const [value, digits] = node.function_name === 'round' ? node.children : [];
  const decimals = digits && wholeNumberAt(digits);
  if (!value || !decimals) return [];
  return [
    {
      name: 'round to whole numbers',
      hint: `Values are rounded to whole numbers here. The task keeps ${decimals} decimals of ${valueWords(value)}.`,
      make: () => (node.children = [value, constant(0)]),
    },
  ];
};
