title: A mailing list for one state
difficulty: easy
area: transform
topics: [filtering, strings, text, compression]
minutes: 7
inputs:
  - { table: retail_db.customers, hdfs: /data/crm/customers, delimiter: "\t" }
outputs:
  - hdfs: /user/learner/mailing_list
    delimiter: "|"
    compression: gzip
    columns: [customer_id int, customer_name, customer_city, customer_zipcode]
    expected: |
      select customer_id, customer_fname || ' ' || customer_lname, customer_city, customer_zipcode
      from customers where customer_state = 'PR'
    pitfalls:
      - sql: |
          select customer_id, customer_fname || ' ' || customer_lname, customer_city, customer_zipcode::int::varchar
          from customers where customer_state = 'PR'
        hint: The zip codes have lost their leading zeros. Read that column as a string, without inferring the schema.
hints:
  - >-
    The reader and the writer each have a separator of their own. A zip code looks like a number, but it is not one.
  - >-
    Read with `sep` set to a tab and a schema of your own. Build the name with `concat_ws`, and give the CSV writer the
    options `sep` and `compression`.
explanation: >-
  Spark's CSV source reads and writes any delimited text, and nothing carries over from the reader's options to the
  writer's. The trap is `inferSchema`, which takes `00725` for the integer 725.
