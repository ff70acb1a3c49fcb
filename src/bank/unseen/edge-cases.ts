import { findTable } from '../data/tables.js';
import { type Edit, unmentioned, UNSOLD } from './variations.js';

const MOST_OF_A_KIND = 4;
const MONTH = /(?:like|(?<![<>!])=|in\s*\(|,)\s*'(\d{4}-\d\d)-?%?'/gi;
/** Only whole amounts: code that reads money as a float cannot be asked to hit 99.99 exactly. */
const BOUND = /(?:[<>]=?|between|and)\s*(\d{2,7})(?:\.0+)?(?![\d.])/gi;
const PRICES = [
  { table: 'retail_db.products', column: 'product_price', where: UNSOLD },
  { table: 'hr_db.employees', column: 'salary', where: 'true' },
  { table: 'examples.employees', column: 'salary', where: 'true' },
];

const ORDERS = findTable('orders')!;

function found(sql: string, pattern: RegExp): string[] {
  return [...new Set([...sql.matchAll(pattern)].map(([, text]) => text!))].slice(0, MOST_OF_A_KIND);
}

/** The year is the data's other one, so that code which knows of two years meets no third. */
const monthInTwoYears = (month: string): Edit => ({
  table: ORDERS,
  rule: 'A month belongs to one year: the same month of another year does not count.',
  sql: `
    UPDATE retail_db.orders
    SET order_date = (SELECT min(order_date[:4]) FROM retail_db.orders WHERE order_date[:4] <> '${month.slice(0, 4)}')
      || order_date[5:]
    WHERE order_date LIKE '${month}%' AND order_date[6:10] <> '02-29' AND ${unmentioned(ORDERS)}
      AND secret(concat('year', order_id)) < 0.3
      AND EXISTS (FROM retail_db.orders WHERE order_date[:4] <> '${month.slice(0, 4)}')`,
});

/** One order of each status and month gets equal lines of a whole amount, which add up exactly in any arithmetic. */
const orderOfExactly = (total: string): Edit => ({
  table: findTable('order_items')!,
  rule: `Mind a total of exactly ${total}.`,
  sql: `
    WITH line AS (
      FROM retail_db.order_items
      WHERE order_item_product_price % 1 = 0 AND order_item_subtotal > 0 AND ${total} % order_item_subtotal = 0
      ORDER BY order_item_subtotal DESC, order_item_id LIMIT 1
    ), chosen AS (
      SELECT order_id FROM retail_db.orders JOIN retail_db.order_items ON order_item_order_id = order_id
      WHERE ${unmentioned(ORDERS)} GROUP BY order_id, order_status, order_date
      HAVING count(*) = (SELECT ${total} / order_item_subtotal FROM line)
      QUALIFY row_number() OVER (PARTITION BY order_status, order_date[:7] ORDER BY secret(concat(${total}, order_id))) = 1
    )
    UPDATE retail_db.order_items AS item
    SET order_item_product_id = line.order_item_product_id, order_item_quantity = line.order_item_quantity,
      order_item_subtotal = line.order_item_subtotal, order_item_product_price = line.order_item_product_price
    FROM line WHERE item.order_item_order_id IN (FROM chosen)`,
});

function pricedExactly(amount: string, { table: name, column, where }: (typeof PRICES)[number]): Edit {
  const table = findTable(name)!;
  const rows = `SELECT rowid FROM ${name} WHERE ${unmentioned(table)} AND ${where}`;
  return {
    table,
    rule: `Mind a ${column} of exactly ${amount}.`,
    sql: `UPDATE ${name} SET ${column} = ${amount} WHERE rowid IN (${rows} ORDER BY secret(concat(${amount}, rowid)) LIMIT 2)`,
  };
}

/** Rows on the edges that an expected query draws, which every problem gets without asking. */
export function edgeCases(sql: string): Edit[] {
  const comparedWith = (column: string): string[] =>
    found(sql, new RegExp(`\\b${column}\\s*${BOUND.source}`, BOUND.flags));
  return [
    ...(/\border_date\b/i.test(sql) ? found(sql, MONTH).map(monthInTwoYears) : []),
    ...(/\bsum\(\s*(\w+\.)?order_item_subtotal\b/i.test(sql) ? found(sql, BOUND).map(orderOfExactly) : []),
    ...PRICES.flatMap((price) => comparedWith(price.column).map((amount) => pricedExactly(amount, price))),
  ];
}
