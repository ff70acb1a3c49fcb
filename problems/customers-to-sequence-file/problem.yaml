title: Customers as a SequenceFile
difficulty: medium
area: transform
topics: [rdd, filtering, parquet, sequence, compression]
minutes: 9
inputs:
  - { table: retail_db.customers, hdfs: /data/lake/customers, format: parquet, compression: zstd }
outputs:
  - hdfs: /user/learner/customer_lookup
    format: sequence
    delimiter: "\t"
    compression: deflate
    columns: [customer_id int, customer_lname, customer_city]
    expected: select customer_id, customer_lname, customer_city from customers where customer_state in ('CA', 'NY')
hints:
  - >-
    The DataFrame writer has no SequenceFile format. An RDD of pairs can be saved as one, and its codec is named by a
    Hadoop class.
  - >-
    Map `df.rdd` to `(id, text)` pairs and call `saveAsSequenceFile`. The class for deflate is
    `org.apache.hadoop.io.compress.DefaultCodec`.
explanation: >-
  A SequenceFile holds pairs of Hadoop Writables, to which Spark converts numbers and strings. A row with more than two
  fields therefore has to be packed into a key and one string. Deflate is Hadoop's `DefaultCodec`, but despite that name
  nothing is compressed unless you ask.
