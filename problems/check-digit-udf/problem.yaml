title: A check digit with a UDF
difficulty: medium
area: transform
topics: [udf, strings, text, parquet]
minutes: 12
inputs:
  - name: vouchers
    sql: |
      select order_id as voucher_id,
        right('00000' || order_id::bigint * 7919 + order_customer_id, 7 + order_id % 3 + order_id % 7 // 6) as code
      from orders where order_id % 10 = 0 order by 1
    columns: [voucher_id int, code]
    hdfs: /data/marketing/vouchers
outputs:
  - hdfs: /user/learner/voucher_codes
    format: parquet
    columns: [voucher_id int, full_code]
    expected: |
      select voucher_id, code || 9 * list_sum([value // 10 + value % 10 for value in weighted]) % 10
      from (
        select *, [digit::int * (1 + place % 2) for digit, place in split(reverse(code), '')] as weighted from vouchers
      )
    pitfalls:
      - sql: |
          select voucher_id, code || 9 * list_sum([value // 10 + value % 10 for value in weighted]) % 10
          from (select *, [digit::int * (1 + place % 2) for digit, place in split(code, '')] as weighted from vouchers)
        hint: The digits are counted from the left here, which goes wrong for codes of even length. Start at the right.
      - sql: |
          select voucher_id, code || 10 - list_sum([value // 10 + value % 10 for value in weighted]) % 10
          from (
            select *, [digit::int * (1 + place % 2) for digit, place in split(reverse(code), '')] as weighted
            from vouchers
          )
        hint: Some codes end in 10. When the sum is already a multiple of 10, the check digit is 0.
hints:
  - Write a plain function from a string to a string, and try it on the example before Spark sees it.
  - Read `code` as a string. Reverse it, double the digits at even indexes, and wrap the function with `udf`.
explanation: >-
  A loop over the characters of a value is what a UDF is for: column functions can do it, but few could read the result.
  Keeping the logic in a plain function lets you test it without Spark. `inferSchema` would read the codes as numbers
  and drop their zeros.
