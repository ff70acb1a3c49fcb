title: Compare versions with a UDF
difficulty: medium
area: transform
topics: [udf, strings, filtering, arrays, json]
minutes: 10
inputs:
  - name: scanners
    sql: |
      select order_id as scanner_id,
        concat_ws('.', 2 - order_id % 13 // 11, 8 + order_id % 3,
          [null, 0, 2, 11][order_customer_id % 4 + 1]) as installed,
        ['2.9.2', '2.10', '2.10.0', '2.9.11', '2.9.0', '1.10.2', '2.9'][order_id % 7 + 1] as required
      from orders where order_id % 10 = 0 order by 1
    hdfs: /data/depots/scanners
    format: json
outputs:
  - hdfs: /user/learner/outdated_scanners
    format: orc
    columns: [scanner_id int, installed, required]
    expected: |
      from scanners
      where list_resize(split(installed, '.')::int[], 3, 0) < list_resize(split(required, '.')::int[], 3, 0)
    pitfalls:
      - sql: from scanners where installed < required
        hint: The versions are compared as text here, where `2.10` comes before `2.9`. Compare their numbers.
      - sql: from scanners where split(installed, '.')::int[] < split(required, '.')::int[]
        hint: A version such as `2.10` counts as lower than `2.10.0` here. Fill in the missing number first.
hints:
  - Turn a version into three numbers. Python compares lists, and Spark compares arrays, element by element.
  - Split at the dots, convert, and pad with a 0. A UDF may return a `boolean` for `where`, or an `array<int>`.
explanation: >-
  Text is compared character by character, and a cast to double makes `2.10` the same as `2.1`. A UDF can return any
  type that Spark has, an array included. In Python that type must be declared, and a value of another type becomes null
  with no error.
