title: Fill the gaps in addresses
difficulty: medium
area: transform
topics: [nulls, dirty-data, json, avro, compression]
minutes: 10
inputs:
  - name: signups
    sql: |
      select customer_id,
        case when customer_id % 17 = 2 then null when customer_id % 19 = 3 then '' when customer_id % 23 = 0 then '  '
          else customer_city end as city,
        if(customer_id % 29 = 0, null, customer_state) as state,
        if(customer_id % 13 = 0, null, customer_zipcode) as zipcode
      from customers where customer_id <= 3000 order by customer_id
    hdfs: /data/web/signups
    format: json
    compression: gzip
outputs:
  - hdfs: /user/learner/addresses
    format: avro
    compression: none
    columns: [customer_id int, city, state, zipcode]
    expected: |
      select customer_id, if(trim(city) <> '', city, 'UNKNOWN'), state, zipcode from signups where state is not null
    pitfalls:
      - sql: select customer_id, coalesce(city, 'UNKNOWN'), state, zipcode from signups where state is not null
        hint: Only null cities were replaced. An empty string, or one of spaces, is not null, so `fillna` passes it by.
      - sql: |
          select customer_id, if(trim(city) <> '', city, 'UNKNOWN'), state, coalesce(zipcode, 'UNKNOWN')
          from signups where state is not null
        hint: The zip codes were filled too. With DataFrames, `fillna` with a bare value fills every string column.
unseen:
  plants:
    - update: signups
      sql: |
        select customer_id, repeat(' ', 1 + floor(6 * secret(customer_id))::int) as city from signups
        where city similar to ' +' and rowid > 2
      rule: A city of nothing but spaces is UNKNOWN, however many they are.
hints:
  - >-
    A key that is absent from a JSON record is read as null, but a blank string is not. Each of the three columns has a
    rule of its own.
  - >-
    Filter with `isNotNull`, and mend the city with `when(trim(city) != "", city).otherwise("UNKNOWN")`. Select the
    columns in the order asked for. Avro's name for no codec is `uncompressed`.
explanation: >-
  A comparison with null is never true, so one `when` sends null, empty and blank cities alike to `otherwise`. `dropna`
  and `fillna` act on every column unless given a subset, and they know nothing of blank strings. JSON columns are
  inferred in alphabetical order, which Avro would keep.
