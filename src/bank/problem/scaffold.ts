import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UsageError } from '../../settings.js';
import { checkSlug } from './parse.js';

/** A small problem that already verifies, for an author to change: the text of its files, by path. */
export function scaffold(slug: string): Record<string, string> {
  checkSlug(slug);
  const title = slug.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
  const output = `/user/learner/${slug.replaceAll('-', '_')}`;
  return {
    'problem.yaml': `title: "${title}"
difficulty: easy
area: analysis
topics: [aggregation, json]
minutes: 8
inputs:
  - retail_db.orders
outputs:
  - hdfs: ${output}
    format: json
    compression: gzip
    columns: [order_status, order_count long]
    orderBy: [order_count desc]
    expected: expected.sql
    pitfalls:
      - sql: select order_status, count(distinct order_customer_id) from orders group by order_status
        hint: These are counts of customers. Count the orders.
hints:
  - Group the orders by their status.
  - The writer's \`compression\` option takes the name of the codec.
explanation: >-
  One aggregation gives the counts. Sort last, since grouping shuffles the rows.
`,
    'statement.md': 'Support wants to know where orders pile up. Count the orders in each status.\n',
    'expected.sql': 'select order_status, count(*) as order_count\nfrom orders\ngroup by order_status\n',
    'solutions/dataframe.py': `from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

counts = orders.groupBy("order_status").agg(F.count("*").alias("order_count"))
counts.orderBy(F.desc("order_count")).write.json("${output}", compression="gzip")
`,
  };
}

/** Writes the scaffold into a new folder. Returns the paths of its files. */
export async function createProblem(parent: string, slug: string): Promise<string[]> {
  const files = scaffold(slug);
  const folder = join(parent, slug);
  await mkdir(folder).catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(code === 'EEXIST' ? `${folder} already exists.` : `${folder} cannot be made (${code}).`);
  });
  const paths: string[] = [];
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
    paths.push(path);
  }
  return paths;
}
