title: Tidy phone numbers with a UDF
difficulty: easy
area: transform
topics: [udf, strings, nulls, dirty-data, avro]
minutes: 9
inputs:
  - name: contacts
    sql: |
      select customer_id, case customer_id % 11
        when 0 then null
        when 1 then printf('(%s) 555-%s', area, line)
        when 2 then printf('+1 %s 555 %s', area, line)
        when 3 then printf('555-%s', line)
        when 4 then printf('+7 %s 555 %s', area, line)
        when 5 then printf('1-%s-555-%s x12', area, line)
        when 6 then 'ask at the desk'
        when 7 then printf('tel. %s555%s', area, line)
        else printf('%s.555.%s', area, line)
      end as typed
      from (
        select customer_id, (100 + customer_zipcode::int % 900)::varchar as area,
          printf('01%02d', customer_id % 97) as line
        from customers
      )
      where customer_id % 3 = 0 order by 1
    hdfs: /data/crm/contacts
    format: parquet
outputs:
  - hdfs: /user/learner/phone_numbers
    format: avro
    columns: [customer_id int, phone]
    expected: |
      select customer_id,
        case when digits similar to '1?\d{10}' then regexp_replace(digits, '^1?(...)(...)(....)$', '\1-\2-\3') end
      from (select customer_id, regexp_replace(typed, '\D', '', 'g') as digits from contacts)
    pitfalls:
      - sql: |
          select customer_id,
            case when digits similar to '\d{10,11}' then regexp_replace(digits, '^.?(...)(...)(....)$', '\1-\2-\3') end
          from (select customer_id, regexp_replace(typed, '\D', '', 'g') as digits from contacts)
        hint: The first of eleven digits is dropped here whatever it is. Only a 1 may go.
hints:
  - Spark calls your function for null values too, so it must test for them before it does anything else.
  - Return `None` for a null in Python. In Scala, start from `Option(typed)` and return an `Option[String]`.
explanation: >-
  Built-in functions give null for null, but a UDF is handed the null and fails on it, which ends the whole job. A
  filter before it is no sure guard, since Spark may evaluate conditions in any order. Handle the null inside the
  function.
