title: Load a web service's answer
difficulty: medium
area: transform
topics: [nested, arrays, json, inspection, parquet]
minutes: 10
inputs:
  - name: dump
    sql: |
      select json_pretty(to_json({service: 'marketplace', result: {orders: list(
        {ref: order_id, buyer: {id: order_customer_id}, status: order_status} order by order_id
      )}}))::varchar as document
      from orders where order_id % 20 = 0
    hdfs: /data/partner/answer.json
    asFile: true
    described: false
outputs:
  - hdfs: /user/learner/partner_orders
    format: parquet
    columns: [order_id long, customer_id long, status]
    expected: |
      select entry.ref, entry.buyer.id, entry.status
      from (
        select unnest(from_json(json_extract(document, '$.result.orders'),
          '[{"ref": "int", "buyer": {"id": "int"}, "status": "varchar"}]')) as entry
        from dump
      )
hints:
  - Print the top of the file with `hdfs dfs -cat … | head -20`. Spark expects one whole record on each line.
  - Read it with the option `multiLine`, call `printSchema()`, and `explode` the array that holds the orders.
explanation: >-
  Spark's JSON is one record a line, so that a file can be split among tasks. With `multiLine` a file is one document,
  read by one task, and here that gives a single row. The orders are an array inside it, which `explode` turns into
  rows.
