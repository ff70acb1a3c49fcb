title: Bucket both sides of a join
difficulty: hard
area: metastore
topics: [bucketing, hive, joins, aggregation, parquet]
minutes: 16
inputs:
  - name: members
    sql: |
      select customer_id as member_id, customer_city as city
      from customers where customer_id % 5 = 0 and customer_id % 11 <> 0 order by 1
    hdfs: /data/club/members
    format: parquet
  - name: bookings
    sql: |
      select order_id as booking_id, order_customer_id as member_id
      from orders where order_customer_id % 5 = 0 and order_customer_id % 7 <> 0 order by 1
    hdfs: /data/club/bookings
    format: parquet
outputs:
  - hive: club.members
    <<: &bucketed { format: parquet, buckets: { count: 3, by: member_id } }
    columns: [member_id int, city]
    expected: from members
  - hive: club.bookings
    <<: *bucketed
    columns: [booking_id int, member_id int]
    expected: from bookings
  - hdfs: /user/learner/bookings_per_member
    format: json
    columns: [member_id int, booking_count long]
    expected: select member_id, count(booking_id) from members left join bookings using (member_id) group by member_id
    pitfalls:
      - sql: select member_id, count(*) from members left join bookings using (member_id) group by member_id
        hint: Members with no booking have a count of 1. Count `booking_id`, which is null for them, and not the rows.
hints:
  - Both tables need the same key and the same number of buckets. Read them back with `spark.table` for the join.
  - >-
    Write each with `bucketBy(3, "member_id")` and `saveAsTable`. Use a left join from the members, and count
    `booking_id`.
explanation: >-
  When both sides are bucketed alike on the join key, bucket n of one can match only bucket n of the other, so the plan
  has no Exchange, and the grouping on that key needs none either. Tables as small as these are broadcast instead,
  unless `spark.sql.autoBroadcastJoinThreshold` is -1. Reading the files by their path loses the buckets.
