title: An Avro field that was renamed
difficulty: medium
area: transform
topics: [schema-evolution, avro, joins, sets, nulls]
minutes: 12
inputs:
  - name: older
    sql: |
      select customer_id, customer_city as city, customer_zipcode as zip
      from customers where customer_id % 3 = 0 order by 1
    hdfs: /data/crm/addresses/older.avro
    <<: &file { format: avro, asFile: true }
  - name: newer
    sql: |
      select customer_id, if(customer_id % 7 = 0, null, reverse(customer_zipcode)) as postal_code,
        'North ' || customer_city as city
      from customers where customer_id % 4 = 0 order by 1
    hdfs: /data/crm/addresses/newer.avro
    <<: *file
outputs:
  - hdfs: /user/learner/addresses
    format: avro
    compression: deflate
    columns: [customer_id int, city, postal_code]
    expected: |
      select customer_id, city, postal_code from newer
      union all select customer_id, city, zip from older anti join newer using (customer_id)
    pitfalls:
      - sql: |
          select customer_id, coalesce(newer.city, older.city), coalesce(postal_code, zip)
          from older full join newer using (customer_id)
        hint: A customer who moved and has no postal code has been given the old one. Take the newer record whole.
      - sql: select customer_id, city, postal_code from newer union all from older
        hint: Customers who are in both files are here twice. Keep only the newer record.
      - sql: |
          select customer_id, city, postal_code from newer
          union all select customer_id, zip, city from older anti join newer using (customer_id)
        hint: The older rows have city and postal code swapped. `union` goes by position, and `unionByName` by name.
unseen:
  alsoRight:
    UNION for UNION ALL: After the anti join no customer is there twice.
hints:
  - Read the files one by one and rename the old field. Then find the old records that nothing has replaced.
  - A `left_anti` join on `customer_id` gives those. Add them to the newer ones with `unionByName`.
explanation: >-
  To a reader that goes by name, a renamed field is one dropped and another added, so reading the directory loses one of
  them without a word. `union` is just as quiet when two string columns have changed places. A full join with `coalesce`
  would mix the two records wherever the newer has a null.
