import { describe, expect, it } from 'vitest';
import { starterCode } from '../../src/bank/index.js';
import { Judge } from '../../src/judge/index.js';
import { useLabs } from '../support/labs.js';
import { generated, problemOf } from './support.js';

const { labs } = useLabs();

const COLUMNS = ['product_id', 'product_name', 'product_price'];
const READ_AS_TABLES = ['products', 'in_hive', 'in_hive_orc', 'in_mysql', 'in_json', 'in_avro', 'in_parquet', 'in_orc'];

const problem = problemOf(`title: Every kind of input
inputs:
  - products
  - { table: products, hive: shop.in_hive }
  - { table: products, hive: shop.in_hive_orc, format: orc }
  - { table: products, jdbc: retail_db.in_mysql }
  - { table: products, local: /data/in_json, format: json, compression: gzip }
  - { table: products, hdfs: /in_avro, format: avro, files: 2 }
  - { table: products, hdfs: /in_parquet, format: parquet }
  - { table: products, hdfs: /in_orc, format: orc }
  - { table: departments, hdfs: /in_sequence, format: sequence }
  - { table: departments, hdfs: /2014, delimiter: "\\x01", header: true }
  - hr_db.employees
  - crime.crimes
  - examples.text
outputs:
  - hdfs: /user/learner/all
    format: parquet
    columns: [source, product_id int, product_name, product_price double]
    expected: select source, ${COLUMNS} from products, unnest(${JSON.stringify(READ_AS_TABLES).replaceAll('"', "'")}) t(source)`);

const starters = starterCode(problem);
const attempt = (name: string, content: string) => ({ problem, owner: 'tester', files: [{ name, content }] });

describe('starter code, on real Spark', () => {
  it('reads the same rows from every kind of input as the expected SQL does', async () => {
    const code = `${starters.python}
for name in ${JSON.stringify(READ_AS_TABLES)}:
    globals()[name].select(F.lit(name).alias("source"), *${JSON.stringify(COLUMNS)}).write.parquet("all", mode="append")
print(in_sequence.first(), input_2014.first()[1], employees.first().salary > 0, crime_data.count(), text.count())`;
    const { run, checks } = await new Judge(labs(), generated).grade(attempt('a.py', code));
    expect(run).toMatchObject({ status: 'ok', stdout: "('2', '2,Fitness') Fitness True 50000 1\n" });
    expect(checks.filter(({ status }) => status === 'failed')).toEqual([]);
  });

  it.each([
    [
      'a.scala',
      `${starters.scala}println(products.where($"product_name".contains("54\\" In")).count() + input_2014.count())`,
      /^7$/m,
    ],
    [
      'a.sql',
      `${starters.sql}SELECT concat('rows: ', count(*)) FROM in_mysql JOIN input_2014 ON product_id = department_id;`,
      /rows: 6/,
    ],
    ['a.sh', starters.shell, /\/in_avro\/part-00001/],
  ])('runs as %s', async (name, code, printed) => {
    const { run } = await new Judge(labs(), generated).run(attempt(name, code));
    expect(run).toMatchObject({ status: 'ok', error: null, stdout: expect.stringMatching(printed) });
  });
});
