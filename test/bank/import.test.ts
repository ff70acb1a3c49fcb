import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { unpackBundle } from '../../src/bank/data/edition.js';
import { DataSets, readRetailDb } from '../../src/bank/index.js';
import { UsageError } from '../../src/settings.js';
import { scratchFolder } from '../support/cli.js';
import { hasSharedData, sharedPath } from '../support/shared.js';
import { type Files, folderOf, retailFolder, rowsOf, TINY_RETAIL } from './support.js';

const { orders, products, categories, customers, order_items: items } = TINY_RETAIL;
const ORDERS_HEADER = 'order_id,order_date,order_customer_id,order_status\n';
const [firstOrder, secondOrder] = orders.split(/(?<=\n)/);

async function tablesIn(folder: string, encoding?: string) {
  const tables = Object.entries(unpackBundle(await readRetailDb(folder, { encoding })));
  return Object.fromEntries(tables.map(([name, { text }]) => [name.replace('retail_db.', ''), text]));
}

describe('files as people save them give the standard form', () => {
  it.each<[string, Files]>([
    ['as it is', {}],
    ['gzipped', { 'orders/part-00000.gz': gzipSync(orders) }],
    [
      'Sqoop parts and markers',
      {
        'orders/part-m-00000': firstOrder,
        'orders/part-m-00001': secondOrder,
        'orders/_SUCCESS': '',
        'orders/.part-m-00000.crc': 'crc\0',
      },
    ],
    ['an empty part', { 'orders/part-00000': orders, 'orders/part-00001': '' }],
    ["Hive's file name and Ctrl-A", { 'orders/000000_0': orders.replaceAll(',', '\x01') }],
    ['one file in another letter case', { 'Orders.CSV': orders }],
    ['a byte-order mark and CRLF', { 'orders.csv': `\uFEFF${orders.replaceAll('\n', '\r\n')}` }],
    ['CR alone and no last line end', { 'orders.csv': orders.trimEnd().replaceAll('\n', '\r') }],
    ['UTF-16', { 'categories.txt': Buffer.from(`\uFEFF${categories.replaceAll(',', '\t')}`, 'utf16le') }],
    [
      'a header in each part',
      { 'orders/part-0': ORDERS_HEADER + firstOrder, 'orders/part-1': ORDERS_HEADER + secondOrder },
    ],
    ['parts joined with their headers', { 'orders.csv': ORDERS_HEADER + firstOrder + ORDERS_HEADER + secondOrder }],
    [
      'a title, a header and blank rows',
      { 'orders.csv': `Orders export\n\n${ORDERS_HEADER.toUpperCase()}${orders},,,\n` },
    ],
    ['a header of short names', { 'orders.csv': `id,date,customer,status\n${orders}` }],
    ["Spark's unnamed header", { 'orders.csv': `_c0,_c1,_c2,_c3\n${orders}` }],
    [
      'an index and columns in another order',
      { 'departments.csv': ',Department Name,departments.department_id\n0,Fitness,2\n1,Footwear,3\n' },
    ],
    ['pipes with padding', { 'orders.txt': orders.replaceAll(',', ' | ') }],
    [
      'semicolons and decimal commas',
      { 'order_items.csv': `sep=;\n${items.replaceAll(',', ';').replaceAll('.', ',')}` },
    ],
    ['money that was a 32-bit float', { 'order_items.csv': items.replaceAll('59.98', '59.97999954223633') }],
    ['dates without a time', { 'orders.csv': orders.replaceAll(' 00:00:00.0', '') }],
    ['ISO timestamps', { 'orders.csv': orders.replaceAll(' 00:00:00.0', 'T00:00:00.000Z') }],
    ['zip codes without their zeros', { 'customers.csv': customers.replace('00725', '725') }],
    ["Spark's backslash quoting", { 'products.csv': products.replace('""', '\\"') }],
    [
      'no quotes at all',
      {
        'products/part-m-00000': products.replace(/"(")?/g, '$1'),
        'customers/part-m-00000': customers.replaceAll('"', ''),
      },
    ],
  ])('%s', async (_, files) => {
    expect(await tablesIn(retailFolder(files))).toEqual(TINY_RETAIL);
  });

  it('a code page that is named', async () => {
    const folder = retailFolder({ 'categories.csv': Buffer.from('1,2,Kids\x92\n2,3,Caf\xe9\n', 'latin1') });
    expect((await tablesIn(folder, 'windows-1252')).categories).toBe('1,2,Kids’\n2,3,Café\n');
  });

  it('the folder above retail_db', async () => {
    const files = Object.entries(TINY_RETAIL).map(([table, text]) => [`retail_db/${table}.csv`, text]);
    expect(await tablesIn(folderOf(Object.fromEntries(files)))).toEqual(TINY_RETAIL);
  });

  it.skipIf(!hasSharedData)('the real edition without quotes', async () => {
    const real = (table: string) =>
      gunzipSync(readFileSync(sharedPath('retail_db', table, 'part-00000.gz'))).toString();
    const unquoted = (table: string) =>
      parse(real(table))
        .map((fields) => `${fields.join()}\n`)
        .join('');
    const files = { 'products/part-m-00000': unquoted('products'), 'customers/part-m-00000': unquoted('customers') };
    const tables = await tablesIn(retailFolder(files));
    expect([tables.products === real('products'), tables.customers === real('customers')]).toEqual([true, true]);
  });
});

describe('a file that cannot be read for certain is named', () => {
  it.each<[string, Files, RegExp]>([
    [
      'a code page',
      { 'categories.csv': Buffer.from(categories, 'latin1') },
      /Line 2 of .*categories.csv is not valid UTF-8.*encoding/,
    ],
    [
      'a date with the year last',
      { 'orders.csv': '1,01/02/2014,2,CLOSED\n' },
      /Line 1 of .*"01\/02\/2014" for order_date.*year first/,
    ],
    ['a day that does not exist', { 'orders.csv': '1,2014-02-30,2,CLOSED\n' }, /"2014-02-30" for order_date/],
    ['thousands or decimals', { 'order_items.csv': '1;1;3;1;1,799;1,799\n' }, /"1,799" for order_item_subtotal/],
    ['an unquoted decimal comma', { 'products.csv': '3,1,Mat,,50,5,http://a/3\n' }, /Line 1 of .* has 7 fields, not 6/],
    ['a cut-off last row', { 'orders.csv': `${orders}3,2013-08` }, /Line 3 of .*orders.csv has 2 fields, not 4/],
    [
      'a bad first row, which is no header',
      { 'departments.csv': 'two,Fitness\n3,Golf\n' },
      /Line 1 .*"two" for department_id/,
    ],
    ['a missing value', { 'orders.csv': '1,2014-02-03,,CLOSED\n' }, /Line 1 of .* has no order_customer_id/],
    [
      'a header that lacks a column',
      { 'orders.csv': 'order_id,order_date,order_status\n1,2014-02-03,CLOSED\n' },
      /does not name order_customer_id/,
    ],
    ['an open quote', { 'categories.csv': '1,2,Rugby\n2,3,"Golf\n3,3,Polo\n' }, /Line 2 of .* opens a quote/],
    ['a line break in a value', { 'categories.csv': '1,2,"Rug\nby"\n' }, /for category_name, which is not one line/],
    [
      'a part both plain and gzipped',
      { 'orders/part-00000': orders, 'orders/part-00000.gz': gzipSync(orders) },
      /order_id 1 is in both .*part-00000 and .*part-00000.gz/,
    ],
    ['a folder and a file', { 'orders/part-00000': orders, 'orders.csv': orders }, /Both .*orders and .*orders.csv/],
    [
      'a cut-off gzip file',
      { 'orders.csv.gz': gzipSync(orders).subarray(0, 30) },
      /orders.csv.gz is a damaged or incomplete gzip/,
    ],
    ['Parquet', { 'orders/part-00000': 'PAR1\0\0' }, /part-00000 is a Parquet file/],
    ['no rows', { 'orders.csv': ORDERS_HEADER }, /orders table .* has no rows/],
    ['only markers', { 'orders/_SUCCESS': '' }, /orders holds no data file/],
    ['too many lines', { 'orders.csv': '\n'.repeat(400_001) }, /over the limit of 64 MiB and 400,000 rows/],
  ])('%s', async (_, files, message) => {
    const error = await readRetailDb(retailFolder(files)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(message);
  });

  it('a missing table or folder', async () => {
    const folder = retailFolder();
    rmSync(join(folder, 'customers'), { recursive: true });
    await expect(readRetailDb(folder)).rejects.toThrow(/has no customers table/);
    await expect(readRetailDb(join(folder, 'nowhere'))).rejects.toThrow(/nowhere does not exist/);
  });
});

describe('installing', () => {
  const departments = async (data: DataSets) =>
    (await rowsOf(data, 'select count(*) from departments', '[n int]'))[0][0];

  it('is noticed by whoever has the home open, except by work already pinned to the old data', async () => {
    const home = scratchFolder();
    const server = new DataSets(home);
    const pinned = await server.pinned();
    expect(await departments(server)).toBe(6);

    await new DataSets(home).install(await readRetailDb(retailFolder()));
    expect([await departments(server), await departments(pinned)]).toEqual([2, 6]);

    await new DataSets(home).install(null);
    expect(await departments(server)).toBe(6);
  });

  it('carries an import to another home, and refuses damaged bytes', async () => {
    const [here, there] = [new DataSets(scratchFolder()), new DataSets(scratchFolder())];
    expect(await here.exportImported()).toBeNull();
    await here.install(await readRetailDb(retailFolder()));
    const bundle = (await here.exportImported())!;
    await there.install(bundle);
    await expect(there.install(bundle.subarray(0, 50))).rejects.toThrow(/damaged/);
    expect(await there.digest()).toBe(await here.digest());
    expect(await departments(there)).toBe(2);
  });
});
