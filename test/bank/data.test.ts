import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { DataSets, findProblem, readRetailDb } from '../../src/bank/index.js';
import { scratchFolder } from '../support/cli.js';
import { hasSharedData, sharedPath } from '../support/shared.js';
import { generated, inputProblem, rowsOf } from './support.js';

const SALES = 'orders join order_items on order_id = order_item_order_id';
const SOLD = 'products semi join order_items on product_id = order_item_product_id';
const VALID = "order_status not in ('CANCELED', 'SUSPECTED_FRAUD')";
const TABLES = ['departments', 'categories', 'products', 'customers', 'orders', 'order_items'];

const count = (from: string) => `select count(*) from ${from}`;
const list = (value: string, from: string, order = value) => `select list(${value} order by ${order}) from ${from}`;
const soldIn = (month: string) => `select order_item_product_id from ${SALES} where order_date like '${month}%'`;

type Fact = [name: string, sql: string, value: string];

const RETAIL_FACTS: Fact[] = [
  ['table sizes', `select [${TABLES.map((table) => `(${count(table)})`)}]`, '[6, 58, 1345, 12435, 68883, 172198]'],
  [
    'status counts',
    list("order_status || ' ' || n", '(select order_status, count(*) n from orders group by 1)', 'n desc'),
    '[COMPLETE 22899, PENDING_PAYMENT 15030, PROCESSING 8275, PENDING 7610, CLOSED 7556, ON_HOLD 3798, ' +
      'SUSPECTED_FRAUD 1558, CANCELED 1428, PAYMENT_REVIEW 729]',
  ],
  [
    'dates',
    "select concat_ws(' | ', min(order_date), max(order_date), count(distinct order_date)) from orders",
    '2013-07-25 00:00:00.0 | 2014-07-24 00:00:00.0 | 364',
  ],
  ['ids out of date order', count("orders where order_date like '2013-07-25%' and order_id in (1, 57760, 67416)"), '3'],
  ['customers without orders', count('customers anti join orders on customer_id = order_customer_id'), '30'],
  ['orders without items', count('orders anti join order_items on order_id = order_item_order_id'), '11452'],
  [
    'the first orders without items',
    `select (${list('order_id', 'orders anti join order_items on order_id = order_item_order_id')})[:5]`,
    '[3, 6, 22, 26, 32]',
  ],
  ['items without orders', count('order_items anti join orders on order_id = order_item_order_id'), '0'],
  [
    'subtotals that are not quantity times price',
    count('order_items where order_item_subtotal <> order_item_quantity * order_item_product_price'),
    '0',
  ],
  ['order 2', 'select sum(order_item_subtotal) from order_items where order_item_order_id = 2', '579.98'],
  [
    'a product twice in an order',
    count('order_items where order_item_order_id = 148 and order_item_product_id = 502'),
    '2',
  ],
  [
    'the nine best sellers',
    `select list_sort((${list('id', '(select order_item_product_id id, sum(order_item_subtotal) r from order_items group by 1)', 'r desc')})[:9])`,
    '[191, 365, 403, 502, 627, 957, 1004, 1014, 1073]',
  ],
  ['products sold, and their names', `select [count(*), count(distinct product_name)] from ${SOLD}`, '[100, 100]'],
  ['sold products that need quoting', count(`${SOLD} where regexp_matches(product_name, '[",]| $')`), '0'],
  ['names with a comma', list('product_id', "products where product_name like '%,%'"), '[685]'],
  ['inch marks', count(`products where product_id in (74, 336, 485, 1048) and product_name like '%"%'`), '4'],
  [
    'names that are not ASCII',
    'select count(*) >= 7 from products where strlen(product_name) > length(product_name)',
    'true',
  ],
  ['a name that ends in a space', count("products where product_id = 1048 and product_name like '% '"), '1'],
  ['the longest name', 'select max(length(product_name)) from products', '45'],
  [
    'repeated names',
    'select count(distinct product_name) from products where product_id in (3, 4, 13, 66, 199, 496)',
    '2',
  ],
  ['descriptions', 'select count(product_description) from products', '0'],
  ['zero prices', list('product_id', 'products where product_price = 0'), '[38, 388, 414, 517, 547, 934, 1284]'],
  [
    'the dearest products',
    list('product_id', 'products where product_price > 1000', 'product_price desc, product_id'),
    '[208, 66, 199, 496, 1048]',
  ],
  [
    'products in categories 1 and 59',
    list('distinct product_category_id', 'products where product_category_id in (1, 59)', 'product_category_id'),
    '[59]',
  ],
  [
    'categories of department 8',
    count('categories anti join departments on category_department_id = department_id'),
    '10',
  ],
  [
    'repeated category names',
    list('category_name', '(select category_name from categories group by 1 having count(*) > 1)'),
    '[Accessories, Electronics]',
  ],
  [
    'departments with valid sales in each year',
    `select count(distinct (category_department_id, order_date[:4])) from ${SALES}
     join products on product_id = order_item_product_id join categories on category_id = product_category_id where ${VALID}`,
    '12',
  ],
  ['padded streets', "select [count(*), min(customer_id)] from customers where customer_street like '% '", '[97, 5]'],
  [
    'zip codes',
    "select count(distinct customer_zipcode) from customers where customer_zipcode in ('00725', '07055', '01841')",
    '3',
  ],
  [
    'namesakes',
    "select count(*) > 1500 from customers where customer_fname = 'Mary' and customer_lname = 'Smith'",
    'true',
  ],
  [
    'products sold in only one of two months',
    `select exists(${soldIn('2013-12')} except ${soldIn('2014-01')}) and exists(${soldIn('2014-01')} except ${soldIn('2013-12')})`,
    'true',
  ],
  [
    'large cancelled orders',
    `select count(*) > 100 from (select 1 from ${SALES} where order_status = 'CANCELED'
     group by order_id having sum(order_item_subtotal) >= 1000)`,
    'true',
  ],
];

const AVERAGE_ORDER = 'sum(order_item_subtotal) / count(distinct order_item_order_id)';

const REAL_FACTS: Fact[] = [
  ['the average order', `select round(${AVERAGE_ORDER}, 2) from order_items`, '597.63'],
  ['the exact revenue', 'select sum(order_item_subtotal) from order_items', '34322619.93'],
];

const GENERATED_FACTS: Fact[] = [
  ['the average order', `select ${AVERAGE_ORDER} between 590 and 605 from order_items`, 'true'],
  [
    'customers with more than five orders in a month',
    count(
      `(select 1 from orders where order_date like '2013-08%' and ${VALID} group by order_customer_id having count(*) > 5)`,
    ),
    '3',
  ],
  [
    'salary by department',
    list(
      'total::int',
      '(select department_id, sum(salary) total from hr_db.employees group by 1)',
      'try_cast(department_id as int)',
    ),
    '[7000, 4400, 19000, 24900, 6500, 156400, 28800, 10000, 304500, 58000, 51600, 20300]',
  ],
  [
    'employee ids',
    'select [count(distinct employee_id), min(employee_id), max(employee_id), first(employee_id)] from employees',
    '[107, 100, 206, 127]',
  ],
  ['the word null', "select [countif(department_id = 'null'), countif(manager_id = 'null')] from employees", '[1, 1]'],
  [
    'yearly incomes',
    list('14 * salary + bonus', 'examples.employees2', 'id'),
    '[28500, 14150, 29850, 29720, 14900, 7900, 14550, 36500, 50000, 21450, 35620]',
  ],
  [
    'the small text',
    list('n', "(select count(*) n from (select unnest(split(line, ' ')) word from examples.text) group by word)"),
    '[1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 3]',
  ],
  ['the large text', count("words.random_text where regexp_full_match(line, '[a-z]+( [a-z]+)+')"), '30000'],
  [
    'crimes',
    `select [count(*), count(distinct date_trunc('month', strptime(date, '%m/%d/%Y %I:%M:%S %p'))),
       (countif(description like '%,%') > 1000)::int, (count(ward) < count(*))::int] from crimes`,
    '[50000, 24, 1, 1]',
  ],
];

function itHolds(data: DataSets, facts: Fact[]) {
  let values: unknown[];
  beforeAll(async () => {
    const sql = `select ${facts.map(([, query], at) => `(${query}) as f${at}`)}`;
    [values] = await rowsOf(data, sql, `[${facts.map((_, at) => `f${at}`)}]`);
  });
  it.each(facts.map(([name, , value], at) => ({ name, value, at })))('$name', ({ value, at }) => {
    expect(values[at]).toBe(value);
  });
}

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

describe('the generated data', () => {
  itHolds(generated, [...RETAIL_FACTS, ...GENERATED_FACTS]);

  it('is the same in every home, also when two are making it at once', async () => {
    const problem = inputProblem(['retail_db.customers']);
    const home = `${scratchFolder()}/not/made/yet`;
    const [first, second] = await Promise.all([new DataSets(home).inputs(problem), new DataSets(home).inputs(problem)]);
    const digests = [first, second, await generated.inputs(problem)].map(([file]) => sha256(file.bytes));
    expect(new Set(digests).size).toBe(1);
  });
});

describe.skipIf(!hasSharedData)('the real retail_db', () => {
  const real = new DataSets(`${process.env.SPARRING_TEST_SCRATCH}/bank-real-home`);
  beforeAll(async () => real.install(await readRetailDb(sharedPath('retail_db'))));

  itHolds(real, [...RETAIL_FACTS, ...REAL_FACTS]);

  it('reaches the lab byte for byte', async () => {
    const inputs = await real.inputs(inputProblem(TABLES));
    const original = (table: string) => gunzipSync(readFileSync(sharedPath('retail_db', table, 'part-00000.gz')));
    expect(inputs.map(({ path, bytes }) => [path, sha256(bytes)])).toEqual(
      TABLES.map((table) => [`/public/retail_db/${table}/part-00000`, sha256(original(table))]),
    );
  });

  it('gives the known daily revenue, and 2399.88 for the COMPLETED filter', async () => {
    const { outputs } = await real.answerKey(await findProblem('daily-revenue-per-product'));
    expect(outputs).toHaveLength(2);
    for (const { rows, pitfalls } of outputs) {
      expect(rows).toHaveLength(9120);
      expect(rows[0]).toEqual(['2013-07-25 00:00:00.0', 5599.72, 'Field & Stream Sportsman 16 Gun Fire Safe']);
      expect([rows[1][1], rows[2][1], pitfalls[0].rows[0][1]]).toEqual([5099.49, 4499.7, 2399.88]);
    }
  });
});
