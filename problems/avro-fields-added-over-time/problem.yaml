title: Avro fields that were added over time
difficulty: medium
area: analysis
topics: [schema-evolution, avro, nulls, aggregation]
minutes: 12
inputs:
  - name: first_version
    sql: select customer_id as member_id, customer_state as state from customers where customer_id % 3 = 0 order by 1
    hdfs: /data/loyalty/members/v1.avro
    <<: &file { format: avro, asFile: true }
  - name: second_version
    sql: |
      select customer_id as member_id, customer_state as state,
        if(customer_id % 7 = 0, null, customer_zipcode::int % 500) as points
      from customers where customer_id % 3 = 1 order by 1
    hdfs: /data/loyalty/members/v2.avro
    <<: *file
  - name: third_version
    sql: |
      select customer_id as member_id, ['basic', 'silver', 'gold', null][customer_id % 4 + 1] as tier,
        customer_state as state, if(customer_id % 7 = 0, null, customer_zipcode::int % 900) as points
      from customers where customer_id % 3 = 2 order by 1
    hdfs: /data/loyalty/members/v3.avro
    <<: *file
outputs:
  - hdfs: /user/learner/tier_totals
    format: json
    columns: [tier, member_count long, total_points long]
    expected: |
      select coalesce(tier, 'basic'), count(*), sum(points)
      from (from first_version union all by name from second_version union all by name from third_version) group by 1
    pitfalls:
      - sql: select coalesce(tier, 'basic'), count(*), sum(points) from third_version group by 1
        hint: These are the members of the newest file only. The older members belong to `basic`.
unseen:
  alsoRight:
    UNION for UNION ALL: No member is there twice.
hints:
  - Spark takes the schema of one Avro file for the whole directory, and Avro has no `mergeSchema`. Supply the schema.
  - >-
    Pass the newest schema with `schema(…)`, or as Avro JSON in the option `avroSchema`, with a default for each added
    field. Fill the nulls before you group.
explanation: >-
  Each Avro file carries the schema that it was written with, and is resolved by name against the reader's. A field that
  the file lacks takes the reader's default. That default does not replace a null which is in the file, so the nulls
  must still be filled.
