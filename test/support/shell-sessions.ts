/** Three problems as a learner solves them at a prompt, a line at a time. */
export const SESSIONS = [
  {
    slug: 'daily-revenue-per-product',
    shell: 'pyspark',
    prompt: /^>>>$/,
    leave: 'exit()',
    lines: [
      'from pyspark.sql import functions as F',
      'orders = spark.read.csv("/public/retail_db/orders", "id int, day string, who int, status string")',
      'items = spark.read.csv("/public/retail_db/order_items", "n int, id int, p int, q int, paid double")',
      `products = spark.read.csv("file:///data/retail_db/products", "p int, c int, name string", escape='"')`,
      `sold = orders.where("status in ('COMPLETE', 'CLOSED')").join(items, "id").join(products, "p")`,
      'daily = sold.groupBy("day", "p", "name").agg(F.round(F.sum("paid"), 2).alias("total"))',
      'daily = daily.select("day", "total", "name").orderBy("day", F.desc("total"))',
      'daily = daily.toDF("order_date", "daily_revenue_per_product", "product_name")',
      'daily.show(3, False)',
      'daily.write.csv("daily_revenue_txt")',
      'daily.write.format("avro").save("daily_revenue_avro")',
    ],
  },
  {
    slug: 'order-count-by-status',
    shell: 'spark-shell',
    prompt: /^scala>$/,
    leave: ':quit',
    lines: [
      'val orders = spark.read.csv("/public/retail_db/orders").toDF("id", "day", "who", "order_status")',
      'val counts = orders.groupBy("order_status").agg(count("*").as("status_count"))',
      'counts.orderBy($"status_count".desc).coalesce(1).write.option("header", true).csv("status_counts")',
    ],
  },
  {
    slug: 'daily-revenue-to-hive-orc',
    shell: 'hive',
    prompt: /^(hive.*| *)>$/,
    leave: 'exit;',
    lines: [
      'CREATE TEMPORARY VIEW products (product_id int, category_id int, product_name string)',
      `USING csv OPTIONS (path 'file:///data/retail_db/products', escape '"');`,
      'CREATE DATABASE learner_daily_revenue;',
      'CREATE TABLE learner_daily_revenue.daily_revenue',
      '(order_date string, product_name string, daily_revenue_per_product float) STORED AS ORC;',
      'INSERT INTO learner_daily_revenue.daily_revenue',
      'SELECT order_date, product_name, sum(order_item_subtotal) AS revenue FROM retail.orders',
      'JOIN retail.order_items ON order_item_order_id = order_id',
      'JOIN products ON product_id = order_item_product_id',
      "WHERE order_status IN ('COMPLETE', 'CLOSED')",
      'GROUP BY order_date, product_id, product_name ORDER BY order_date, revenue DESC;',
    ],
  },
] as const;

export const BASH_PROMPT = /\$$/;

export const lastLine = (screen: string) => screen.trimEnd().split('\n').at(-1)!;

/** On a crowded machine these sessions would count as spinning, and be slowed. */
export const CLUSTER_SETTINGS = { SPARRING_WORKER_SLOTS: '1', SPARRING_RUN_SECONDS: '900' };
