title: Launch with dynamic allocation
difficulty: medium
area: configuration
topics: [configuration, rdd, aggregation, sequence, compression]
minutes: 12
inputs:
  - name: picks
    sql: |
      select order_item_id as item_id, order_item_product_id as product_id, order_item_quantity as quantity
      from order_items where order_item_id <= 20000 order by order_item_id
    hdfs: /data/legacy/picks
    format: sequence
    compression: gzip
outputs:
  - hdfs: /user/learner/units_picked
    format: sequence
    compression: snappy
    columns: [product_id int, units long]
    expected: select product_id, sum(quantity) from picks group by product_id
    pitfalls:
      - sql: select product_id, count(*) from picks group by product_id
        hint: These are numbers of records. Add up their quantities.
configuration:
  spark.dynamicAllocation.enabled: true
  spark.dynamicAllocation.maxExecutors: 6
  spark.shuffle.service.enabled: true
  spark.serializer: org.apache.spark.serializer.KryoSerializer
hints:
  - >-
    None of these settings has a flag of its own, and none can be changed once Spark runs. For the count, key each
    record by its product and add up the values.
  - >-
    Repeat `--conf name=value` for each. Map the values to `(product_id, quantity)`, use `reduceByKey`, and pass
    `org.apache.hadoop.io.compress.SnappyCodec` to `saveAsSequenceFile`.
explanation: >-
  With dynamic allocation Spark asks for executors while tasks are waiting and gives idle ones back. The shuffle service
  keeps their shuffle files available after they have gone, and the maximum stops one job from taking the cluster. Kryo
  packs the objects that a Scala RDD shuffles more tightly than Java's own serialisation does; Python's are pickled
  either way.
