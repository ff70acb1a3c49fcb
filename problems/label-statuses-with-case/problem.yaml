title: Label statuses with CASE
difficulty: easy
area: metastore
topics: [nulls, sql, hive, parquet]
minutes: 8
inputs:
  - name: imported_orders
    sql: select * replace (if(order_id % 17 = 3, null, order_status) as order_status) from orders where order_id <= 5000
    hive: support.orders
outputs:
  - hive: support.labelled_orders
    format: parquet
    columns: [order_id int, order_status, label]
    expected: |
      select order_id, coalesce(order_status, 'Status Missing'), if(order_status in ('COMPLETE', 'CLOSED'), 'No Action',
        null)
      from imported_orders
    pitfalls:
      - sql: |
          select order_id, order_status, if(order_status in ('COMPLETE', 'CLOSED'), 'No Action', null)
          from imported_orders
        hint: The null statuses are still null. A test with `= NULL` is never true; use `IS NULL`, `nvl` or `coalesce`.
      - sql: |
          select order_id, coalesce(order_status, 'Status Missing'), if(order_status not in ('COMPLETE', 'CLOSED'),
            null, 'No Action')
          from imported_orders
        hint: >-
          Orders with no status are labelled `No Action`. `NOT IN` is not true of a null, so they fell through to the
          ELSE.
hints:
  - >-
    These are two separate expressions: one replaces a null, and the other gives a value only when a condition holds.
  - >-
    Use `coalesce` or `nvl` for the status. A `CASE` with no `ELSE`, or `when` with no `otherwise`, gives null for the
    rest. Store the result with `CREATE TABLE … STORED AS PARQUET AS SELECT` or `saveAsTable`.
explanation: >-
  A comparison with null is neither true nor false, so a null status passes no `WHEN`, be it `IN` or `NOT IN`, and ends
  in the `ELSE`. Test for the case that gets the label, and let everything else be null.
