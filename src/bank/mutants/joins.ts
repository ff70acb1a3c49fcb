import { type Change, columnsIn, type Mutation, type Syntax } from './syntax.js';

/** In every edition of retail_db, each of these columns finds its row in the table. No statement need say so. */
const ALWAYS_FOUND: Record<string, string> = {
  orders: 'order_item_order_id',
  products: 'order_item_product_id',
  customers: 'order_customer_id',
};

const findsEveryPartner = ({ right, condition }: Syntax): boolean =>
  columnsIn(condition).includes(ALWAYS_FOUND[right.table_name ?? ''] ?? '');

/** The joins of a FROM clause, last first. */
const joinsOf = (from: Syntax): Syntax[] => (from.type === 'JOIN' ? [from, ...joinsOf(from.left)] : []);

export const joinKinds: Mutation = (node) => {
  if (node.type !== 'SELECT_NODE') return [];
  const joins = joinsOf(node.from_table);
  return joins.flatMap((join, at): Change[] => {
    const table = join.right.table_name ?? 'the other side';
    const isOnKeys = join.condition !== null || join.using_columns.length > 0;
    if (join.join_type === 'INNER' && isOnKeys && !findsEveryPartner(join)) {
      // A later inner join would drop the same rows again.
      const widened = joins.slice(0, at + 1).filter(({ join_type }) => join_type === 'INNER');
      const hint = `Rows with no partner in ${table} are kept here, as by an outer join. The task leaves them out.`;
      return [{ name: `LEFT JOIN ${table}`, hint, make: () => widened.forEach((one) => (one.join_type = 'LEFT')) }];
    }
    if (['LEFT', 'RIGHT', 'FULL', 'OUTER'].includes(join.join_type)) {
      const hint = `Rows with no partner are lost here in the join to ${table}. The task keeps them: use an outer join.`;
      return [{ name: `INNER JOIN ${table}`, hint, make: () => (join.join_type = 'INNER') }];
    }
    if (join.join_type !== 'SEMI') return [];
    const hint = `A row is repeated here for each partner that it has in ${table}. The task asks for it once.`;
    return [{ name: `INNER JOIN ${table}`, hint, make: () => (join.join_type = 'INNER') }];
  });
};
