title: A struct that gained a field
difficulty: medium
area: analysis
topics: [schema-evolution, nested, parquet, nulls, aggregation]
minutes: 10
inputs:
  - name: earlier
    sql: |
      select order_id, if(order_id % 7 = 0, null, {speed: ['economy', 'standard', 'express'][order_id % 3 + 1]})
      from orders where order_id % 5 = 0 and order_date < '2014' order by 1
    columns: [parcel_id int, "shipping struct<speed:string>"]
    hdfs: /data/logistics/parcels/2013.parquet
    <<: &file { format: parquet, asFile: true }
  - name: later
    sql: |
      select order_id, if(order_id % 7 = 0, null, {
        speed: ['economy', 'standard', 'express'][order_id % 3 + 1],
        carrier: ['Heron', 'Postwise', 'Swiftly', null][order_customer_id % 4 + 1]
      })
      from orders where order_id % 5 = 0 and order_date >= '2014' order by 1
    columns: [parcel_id int, "shipping struct<speed:string,carrier:string>"]
    hdfs: /data/logistics/parcels/2014.parquet
    <<: *file
outputs:
  - hdfs: /user/learner/parcel_counts
    delimiter: "|"
    columns: [speed, carrier, parcel_count long]
    expected: |
      select shipping.speed, coalesce(shipping.carrier, 'unknown'), count(*)
      from (from earlier union all by name from later) where shipping is not null group by 1, 2
    pitfalls:
      - sql: |
          select shipping.speed, coalesce(shipping.carrier, 'unknown'), count(*)
          from later where shipping is not null group by 1, 2
        hint: The first year's parcels are not counted. They belong under `unknown`.
unseen:
  alsoRight:
    UNION for UNION ALL: Whole parcels are united, and none is there twice.
hints:
  - The two structs are different types, so a `union` of the files fails. Let the reader reconcile them.
  - "`mergeSchema` works inside structs too. Filter on `shipping`, select `shipping.*`, fill the carrier and group."
explanation: >-
  Parquet stores each field of a struct as a column of its own, so a field can be added just as a top-level column can,
  and older files give null for it. A null struct and a struct with a null field are different: the first is filtered
  out here, and the second is counted.
