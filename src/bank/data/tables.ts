import type { ColumnType, Row } from '../../grader/types.js';
import type { Column, Input } from '../types.js';
import { categories, departments, products } from './generators/catalogue.js';
import { crimes } from './generators/crimes.js';
import { customers } from './generators/customers.js';
import { employees } from './generators/employees.js';
import { exampleDepartments, exampleEmployees, exampleText, randomText } from './generators/examples.js';
import { orderItems, orders } from './generators/orders.js';

export interface Table {
  /** `data_set.table` */
  name: string;
  /** A `double` is money: SQL sees it as an exact decimal. */
  columns: Column[];
  generate: () => Row[];
  /** The table whose rows these are, when this is another copy of them. */
  copyOf?: string;
  /** Where and how learners expect to find it. */
  customary: Pick<Input, 'place'> & Partial<Pick<Input, 'asFile' | 'format' | 'delimiter' | 'header' | 'files'>>;
  partPrefix?: string;
}

/** Names apart by spaces, each a string unless `:type` follows. */
function columns(list: string): Column[] {
  return list.split(/\s+/).map((entry) => {
    const [name = '', type = 'string'] = entry.split(':');
    return { name, type: type as ColumnType };
  });
}

const inHdfs = (path: string): Input['place'] => ({ kind: 'hdfs', path });

function retail(table: string, generate: () => Row[], list: string): Table {
  const customary = { place: inHdfs(`/public/retail_db/${table}`) };
  return { name: `retail_db.${table}`, columns: columns(list), generate, customary };
}

function example(table: string, file: string, generate: () => Row[], list: string): Table {
  const customary = { place: inHdfs(`/user/ubuntu/data/examples/${file}`), asFile: true };
  return { name: `examples.${table}`, columns: columns(list), generate, customary };
}

export const shortName = (table: Table): string => table.name.slice(table.name.indexOf('.') + 1);

const ORDER_ITEMS = retail(
  'order_items',
  orderItems,
  `order_item_id:int order_item_order_id:int order_item_product_id:int order_item_quantity:int
   order_item_subtotal:double order_item_product_price:double`,
);

/** The tables that `sparring data import` replaces. */
export const RETAIL_TABLES: Table[] = [
  retail('departments', departments, 'department_id:int department_name'),
  retail('categories', categories, 'category_id:int category_department_id:int category_name'),
  retail(
    'products',
    products,
    'product_id:int product_category_id:int product_name product_description product_price:double product_image',
  ),
  retail(
    'customers',
    customers,
    `customer_id:int customer_fname customer_lname customer_email customer_password
     customer_street customer_city customer_state customer_zipcode`,
  ),
  retail('orders', orders, 'order_id:int order_date order_customer_id:int order_status'),
  ORDER_ITEMS,
];

/** In SQL, a name without its data set means the first table here that has it. */
export const TABLES: Table[] = [
  ...RETAIL_TABLES,
  {
    ...ORDER_ITEMS,
    name: 'retail_db.order_items_nopk',
    copyOf: ORDER_ITEMS.name,
    customary: { place: { kind: 'jdbc', path: 'retail_db.order_items_nopk' } },
  },
  ...RETAIL_TABLES.map((table): Table => ({
    ...table,
    name: `retail_db_json.${shortName(table)}`,
    copyOf: table.name,
    customary: { place: inHdfs(`/public/retail_db_json/${shortName(table)}`), format: 'json' },
  })),
  {
    name: 'hr_db.employees',
    columns: columns(`employee_id:int first_name last_name email phone_number hire_date job_id salary:double
      commission_pct manager_id department_id`),
    generate: employees,
    customary: { place: inHdfs('/public/hr_db/employees'), delimiter: '\t' },
  },
  example(
    'employees',
    'employees.csv',
    () => exampleEmployees().map((row) => row.slice(0, -1)),
    'id:int name salary:int dep_id:int',
  ),
  example('employees2', 'employees2.csv', exampleEmployees, 'id:int name salary:int dep_id:int bonus:int'),
  example('departments', 'departments.csv', exampleDepartments, 'id:int name'),
  example('text', 'text.txt', exampleText, 'line'),
  {
    name: 'words.random_text',
    columns: columns('line'),
    generate: randomText,
    customary: { place: inHdfs('/public/randomtextwriter'), files: 30 },
    partPrefix: 'part-m-',
  },
  {
    name: 'crime.crimes',
    columns: columns(`id:int case_number date block primary_type description location_description
      arrest:boolean domestic:boolean district ward:int year:int location`),
    generate: crimes,
    customary: { place: inHdfs('/public/crime/csv/crime_data.csv'), asFile: true, header: true },
  },
];

export function findTable(name: string): Table | undefined {
  const wanted = name.toLowerCase();
  return TABLES.find((table) => table.name === wanted || shortName(table) === wanted);
}
