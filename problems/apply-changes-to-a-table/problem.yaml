title: Apply a day's changes to a table
difficulty: hard
area: metastore
topics: [save-modes, hive, windows, joins, orc]
minutes: 18
inputs:
  - name: holders
    sql: |
      select customer_id as holder_id, customer_city as city
      from customers where customer_id % 5 = 0 and customer_id % 7 <> 0 order by 1
    hive: cards.holders
    format: orc
  - name: changes
    sql: |
      select order_id as change_id, order_customer_id as holder_id, order_id % 4 = 0 as deleted,
        if(order_id % 4 = 0, null, ['Ashford', 'Brookvale', 'Clearwater', 'Dunmore', 'Eden'][order_id % 5 + 1]) as city
      from orders where order_customer_id % 5 = 0 and order_customer_id % 3 <> 0 order by md5(order_id::varchar)
    hdfs: /data/cards/changes
    format: avro
outputs:
  - hive: cards.holders
    format: orc
    columns: [holder_id int, city]
    expected: |
      select holder_id, arg_max(city, change_id) from changes group by holder_id having not arg_max(deleted, change_id)
      union all from holders anti join changes using (holder_id)
    pitfalls:
      - sql: |
          select holder_id, arg_max(city, change_id) from changes where not deleted group by holder_id
          union all from holders anti join changes using (holder_id)
        hint: Deleted holders have come back with an earlier change. Find the last change first, and then test it.
      - sql: |
          select holder_id, arg_max(city, change_id) from changes
          group by holder_id having not arg_max(deleted, change_id)
        hint: The holders who had no change are gone. Add them to the changed ones before you overwrite.
unseen:
  alsoRight:
    UNION for UNION ALL: After the anti join no holder is there twice.
hints:
  - >-
    The new content is the holders with no change, plus the last change of each other holder unless it deletes. Spark
    may refuse to overwrite a table that the same query reads.
  - >-
    Use `row_number`, a `left_anti` join and `union`. Save the result as a staging table, and overwrite from that with
    `insertInto` or `INSERT OVERWRITE`.
explanation: >-
  A plain Hive table has no UPDATE or DELETE, so a merge writes it all again. The staging table keeps the rows safe
  while the old files are replaced. `insertInto` keeps the table's definition, whereas `saveAsTable` with `overwrite`
  drops the table and makes a new one, in Parquet unless told otherwise.
