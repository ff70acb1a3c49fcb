import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import type { LabInput, RunError } from '../../src/engine/types.js';
import { fileInput, useLabs } from '../support/labs.js';

/** One entry of a file in `habits/`. */
interface Case {
  name: string;
  files: Record<string, string>;
  attached?: Record<string, string>;
  /** All of standard output. `…` stands for any text. */
  prints: string;
  /** A part of each notice, which reads `file:line: message`. */
  notices?: string[];
  /** `message` is a part of the message. */
  error?: RunError;
  configuration?: Record<string, string>;
}

const ORDERS = [
  ['1', '2013-07-25 00:00:00.0', '11599', 'CLOSED'],
  ['2', '2013-07-25 00:00:00.0', '256', 'PENDING_PAYMENT'],
  ['3', '2013-08-01 00:00:00.0', '12111', 'COMPLETE'],
  ['4', '2014-01-01 00:00:00.0', '8827', 'CLOSED'],
]
  .map((fields) => `${fields.join(',')}\n`)
  .join('');

const columns = (types: Record<string, string>) => Object.entries(types).map(([name, type]) => ({ name, type }));
const orderColumns = (date: string) =>
  columns({ order_id: 'int', order_date: date, order_customer_id: 'int', order_status: 'string' });
const jdbc = (table: string, tableColumns: ReturnType<typeof columns>, csv: string): LabInput => ({
  kind: 'jdbc',
  table,
  columns: tableColumns,
  csv: Buffer.from(csv),
  digest: csv,
});

const HIVE_LOCATION = '/apps/hive/warehouse/retail.db/orders';
const inputs: LabInput[] = [
  fileInput('hdfs', '/public/retail_db/orders/part-00000', ORDERS),
  fileInput('local', '/data/retail_db/orders/part-00000', ORDERS),
  fileInput('hdfs', `${HIVE_LOCATION}/part-00000`, ORDERS),
  {
    kind: 'hive',
    table: 'retail.orders',
    columns: orderColumns('string'),
    format: 'text',
    delimiter: ',',
    location: HIVE_LOCATION,
  },
  jdbc('retail_db.orders', orderColumns('timestamp'), ORDERS),
  jdbc('retail_db.notes', columns({ value: 'string', price: 'float' }), '" a, ""b"" ",1.5\n"",\n,2\n'),
];

function patternOf(prints: string) {
  const parts = prints
    .trimEnd()
    .split('…')
    .map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${parts.join('[^]*')}$`);
}

const lab = useLabs();

const folder = new URL('habits/', import.meta.url);
const sources = (files: Record<string, string> = {}, run = true) =>
  Object.entries(files).map(([name, content]) => ({ name, content, run }));

describe.each(readdirSync(folder))('%s', (name) => {
  const cases: Case[] = parse(readFileSync(new URL(name, folder), 'utf8'));

  it.each(cases)('$name', async ({ files, attached, prints, notices = [], error, configuration }) => {
    const { run, written } = await lab.run({}, { inputs, files: [...sources(files), ...sources(attached, false)] });

    expect
      .soft(run.error, run.stderr)
      .toEqual(error ? { ...error, message: expect.stringContaining(error.message) } : null);
    expect.soft(patternOf(prints).test(run.stdout.trimEnd()) ? prints : run.stdout, run.stderr).toBe(prints);
    expect
      .soft(run.notices.map(({ file, line, message }) => `${file}:${line}: ${message}`))
      .toEqual(notices.map((part) => expect.stringContaining(part)));
    if (configuration) expect(written.configurations).toContainEqual(expect.objectContaining(configuration));
  });
});

it('offers over JDBC only the tables of the present run', async () => {
  const files = { 'a.sh': 'mysql -N retail_db -e "show tables; select * from notes"' };
  const stdoutWith = async (inputs: LabInput[]) => (await lab.run(files, { inputs })).run.stdout;
  expect(await stdoutWith(inputs)).toContain('orders');
  expect(await stdoutWith([jdbc('retail_db.notes', columns({ id: 'int' }), '7\n')])).toBe('notes\n7\n');
});
