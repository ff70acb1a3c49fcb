import { type Change, type Mutation, resolved, type Syntax } from './syntax.js';
import { valueWords } from './wording.js';

const RANKINGS: Record<string, { here: string; asked: string }> = {
  rank: {
    here: 'Ties get the same rank here and the next rank is skipped.',
    asked: 'The task numbers them 1, 2, 2, 4, as rank() does.',
  },
  dense_rank: {
    here: 'Ties get the same rank here and no rank is skipped after them, as with dense_rank().',
    asked: 'The task numbers them 1, 2, 2, 3, as dense_rank() does.',
  },
  row_number: {
    here: 'Rows that tie get different numbers here, as with row_number().',
    asked: 'The task numbers them 1, 2, 3, 4, as row_number() does, with its tie-break.',
  },
};

function rename(window: Syntax, name: string): void {
  window.function_name = name;
  window.type = `WINDOW_${name === 'dense_rank' ? 'RANK_DENSE' : name.toUpperCase()}`;
}

export const rankings: Mutation = (node) => {
  const asked = node.class === 'WINDOW' && RANKINGS[node.function_name];
  if (!asked) return [];
  const used = node.function_name;
  return Object.entries(RANKINGS)
    .filter(([name]) => name !== used)
    .map(([name, { here }]) => ({
      name: `${name}() for ${used}()`,
      hint: `${here} ${asked.asked}`,
      aboutTies: true,
      make: () => {
        // With the tie-break nothing ties, and all three functions agree.
        if (used === 'row_number' && node.orders.length > 1) node.orders = node.orders.slice(0, -1);
        rename(node, name);
      },
    }));
};

function reversals(orders: Syntax['orders'], select: Syntax): Change[] {
  return orders.map((order, at) => {
    const key = valueWords(resolved(order.expression, select));
    const [here, asked] = order.type === 'DESCENDING' ? ['lowest', 'highest'] : ['highest', 'lowest'];
    return {
      name: `${at > 0 ? 'tie-break' : 'order'} by ${here} ${key}`,
      hint:
        at > 0
          ? `Ties are broken the wrong way here, or not at all. The task puts the ${asked} ${key} first.`
          : `The ${here} ${key} comes first here. The task starts from the ${asked}.`,
      aboutTies: at > 0,
      make: () => (order.type = order.type === 'DESCENDING' ? 'ASCENDING' : 'DESCENDING'),
    };
  });
}

/** An `ORDER BY` with no `LIMIT` changes no row. */
export const directions: Mutation = (node) => {
  if (node.class === 'WINDOW') return reversals(node.orders, node);
  const modifier = (type: string): Syntax | undefined => node.modifiers?.find((found) => found.type === type);
  return modifier('LIMIT_MODIFIER') ? reversals(modifier('ORDER_MODIFIER')?.orders ?? [], node) : [];
};

export const frames: Mutation = (node) => {
  if (node.class !== 'WINDOW' || node.end !== 'UNBOUNDED_FOLLOWING' || node.orders.length === 0) return [];
  return [
    {
      name: 'the default window frame',
      hint: 'A window with an order ends at the current row here. The task needs its frame to reach the last row.',
      make: () => (node.end = 'CURRENT_ROW_RANGE'),
    },
  ];
};
