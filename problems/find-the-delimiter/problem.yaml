title: Find the delimiter
difficulty: easy
area: transform
topics: [inspection, text, filtering, parquet]
minutes: 6
inputs:
  - name: donors
    sql: |
      select customer_id as donor_id, customer_lname || ', ' || customer_fname as name, customer_city as city,
        customer_state as state
      from customers where customer_id % 2 = 0 order by 1
    hdfs: /data/rescued/donors
    delimiter: "^"
    files: 2
    described: false
outputs:
  - hdfs: /user/learner/california_donors
    format: parquet
    columns: [donor_id int, name, city]
    expected: select donor_id, name, city from donors where state = 'CA'
hints:
  - Start with `hdfs dfs -cat /data/rescued/donors/* | head`, or print a few lines of `spark.read.text(…)`.
  - The comma is part of the name. Give the character between the fields as the option `sep`.
explanation: >-
  The exam often gave no more than a path, so looking at a few lines is the first step of every task. Here the fields
  are separated by `^`. The CSV reader takes it as it is, but the `split` of Spark SQL and of Scala's strings takes a
  regular expression, in which it must be escaped.
