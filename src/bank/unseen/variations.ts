import { findTable, type Table } from '../data/tables.js';

/** An `UPDATE` of one of the data sets' tables. */
export interface Edit {
  table: Table;
  sql: string;
  /** The rule that its rows put to the test, for a learner who fails on them. */
  rule?: string;
}

const SOLD_PRODUCTS = 'SELECT order_item_product_id FROM retail_db.order_items';
export const UNSOLD = `product_id NOT IN (${SOLD_PRODUCTS})`;
const SOLD_CATEGORIES = `SELECT product_category_id FROM retail_db.products WHERE product_id IN (${SOLD_PRODUCTS})`;

/** Columns that depend on each other change together, and what was sold keeps its name, price and place. */
const VARIED: { table: string; groups: string[]; where?: string }[] = [
  { table: 'retail_db.orders', groups: ['order_status', 'order_date', 'order_customer_id'] },
  {
    table: 'retail_db.order_items',
    groups: ['order_item_product_id order_item_quantity order_item_subtotal order_item_product_price'],
    where: 'order_item_order_id NOT IN (FROM "$figures")',
  },
  {
    table: 'retail_db.customers',
    groups: ['customer_fname customer_lname', 'customer_street customer_city customer_state customer_zipcode'],
  },
  { table: 'retail_db.products', groups: ['product_price', 'product_category_id'], where: UNSOLD },
  {
    table: 'retail_db.categories',
    groups: ['category_department_id'],
    where: `category_id NOT IN (${SOLD_CATEGORIES})`,
  },
  { table: 'hr_db.employees', groups: ['salary', 'department_id'] },
  { table: 'examples.employees', groups: ['salary', 'dep_id'] },
  { table: 'examples.employees2', groups: ['salary', 'dep_id'] },
  { table: 'words.random_text', groups: ['line'] },
  {
    table: 'crime.crimes',
    groups: ['primary_type description', 'block district ward location', 'date year', 'arrest'],
  },
];

/** True of the rows that the statement neither shows nor names. */
export function unmentioned({ columns: [key] }: Table): string {
  return key?.type === 'int' ? `${key.name} NOT IN (FROM "$figures")` : 'rowid >= 3';
}

/**
 * A secret share of each table's rows take some of their values from other rows. So the answer changes, while the ids,
 * the row counts and the values that can occur do not.
 */
export function variations(share: number): Edit[] {
  return VARIED.flatMap(({ table: name, groups, where = 'true' }) => {
    const table = findTable(name)!;
    return groups.map((group) => {
      const columns = group.split(' ');
      const sql = `
        UPDATE ${name} AS changed SET ${columns.map((column) => `${column} = donor.${column}`).join()}
        FROM (
          SELECT rowid AS target, floor(secret(concat('from', rowid, '${group}')) * (SELECT count(*) FROM ${name})) AS place
          FROM ${name} WHERE secret(concat(rowid, '${group}')) < ${share} AND ${unmentioned(table)} AND ${where}
        ) AS chosen JOIN ${name} AS donor ON donor.rowid = chosen.place::BIGINT
        WHERE changed.rowid = chosen.target`;
      return { table, sql };
    });
  });
}

/** Keeps a secret share of the large tables. A customer is kept with all their orders, and an order with its items. */
export function thinnings(share: number): Edit[] {
  const keeping = (name: string, condition: string): Edit => ({
    table: findTable(name)!,
    sql: `DELETE FROM ${name} WHERE NOT (${condition})`,
  });
  const named = '(FROM "$figures")';
  const buyers = 'SELECT order_customer_id FROM retail_db.orders';
  return [
    keeping('retail_db.orders', `secret(order_customer_id) < ${share} OR order_id IN ${named}`),
    keeping('retail_db.customers', `secret(customer_id) < ${share} OR customer_id IN (${buyers})`),
    keeping('retail_db.order_items', 'order_item_order_id IN (SELECT order_id FROM retail_db.orders)'),
    keeping('words.random_text', `secret(rowid) < ${share} OR rowid < 3`),
    keeping('crime.crimes', `secret(id) < ${share} OR id IN ${named}`),
  ];
}
