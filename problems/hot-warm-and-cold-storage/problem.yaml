title: Hot, warm and cold storage
difficulty: medium
area: transform
topics: [rdd, dates, filtering, sequence, compression]
minutes: 13
inputs:
  - name: disputes
    sql: |
      select order_id, order_date[:10] as order_date, order_status from orders
      where order_status in ('CANCELED', 'SUSPECTED_FRAUD') order by order_id
    hdfs: /data/legacy/disputes
    format: sequence
    compression: deflate
outputs:
  - hdfs: /user/learner/disputes_hot
    compression: none
    <<: &records
      format: sequence
      columns: [order_id int, order_date, order_status]
    expected: from disputes where order_date >= '2014-07-01'
    pitfalls:
      - sql: from disputes where month(order_date::date) = 7
        hint: July 2013 is here too. Compare the year as well as the month.
  - hdfs: /user/learner/disputes_warm
    compression: lz4
    <<: *records
    expected: from disputes where order_date between '2014-01-01' and '2014-06-30'
  - hdfs: /user/learner/disputes_cold
    compression: bzip2
    <<: *records
    expected: from disputes where order_date < '2014-01-01'
hints:
  - >-
    Read the pairs once, filter them three ways, and save each part with its own codec. Dates written year first compare
    correctly as strings.
  - >-
    `sc.sequenceFile` gives the pairs, and the date is the second field of the value. `saveAsSequenceFile` takes
    `Lz4Codec` or `BZip2Codec`, from the package `org.apache.hadoop.io.compress`.
explanation: >-
  A SequenceFile names its codec in its header, so reading needs no option. For writing, LZ4 is quick and bzip2 is small
  and slow, which is why old data gets the latter. Ranges that include their start and exclude their end leave no gap
  and no overlap.
