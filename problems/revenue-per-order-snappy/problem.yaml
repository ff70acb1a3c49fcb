title: Order revenue, compressed with Snappy
difficulty: easy
area: transform
topics: [aggregation, rdd, text, compression]
minutes: 8
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/revenue_per_order_compressed
    delimiter: "\t"
    compression: snappy
    columns: [order_id int, { name: order_revenue, type: double, tolerance: 0.005 }]
    expected: select order_item_order_id, sum(order_item_subtotal) from order_items group by 1
hints:
  - >-
    Build the lines as for plain text. Compression is an argument of the save, and the setting `io.compression.codecs`
    has the class names.
  - >-
    In Python, give `saveAsTextFile` the class's full name as `compressionCodecClass`. In Scala, give it
    `classOf[SnappyCodec]`.
explanation: >-
  The RDD API wants a Hadoop codec class, where a DataFrame writer takes a short name such as `snappy`. Spark has a
  class of its own with a similar name, for shuffles, and that one will not do. Hadoop tells the codec by the file's
  ending, so `sc.textFile` and `hdfs dfs -text` read the result with no options.
