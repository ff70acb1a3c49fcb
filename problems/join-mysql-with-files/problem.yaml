title: Join a MySQL table with files
difficulty: medium
area: analysis
topics: [jdbc, joins, aggregation, nulls, text]
minutes: 11
inputs:
  - name: accounts
    sql: |
      select customer_id as account_id,
        if(customer_id % 11 = 0, 'dormant', ['free', 'family', 'business'][len(customer_street) % 3 + 1]) as plan
      from customers where customer_id % 5 = 0 and customer_id % 7 <> 0 order by 1
    jdbc: crm.accounts
  - name: calls
    sql: |
      select order_id as call_id, order_customer_id as caller_id, order_id * 17 % 900 as seconds
      from orders where order_customer_id % 5 = 0 and order_customer_id % 11 <> 0 order by 1
    columns: [call_id int, caller_id int, seconds int]
    hdfs: /data/call_centre/calls
    delimiter: "\t"
    compression: gzip
outputs:
  - hdfs: /user/learner/calls_by_plan
    header: true
    columns: [plan, call_count long, caller_count long]
    expected: |
      select coalesce(plan, 'none'), count(*), count(distinct caller_id)
      from calls left join accounts on account_id = caller_id group by 1
    pitfalls:
      - sql: |
          select coalesce(plan, 'none'), count(*), count(distinct account_id)
          from calls left join accounts on account_id = caller_id group by 1
        hint: The plan `none` has no callers here. Count `caller_id`, since `account_id` is null for them.
hints:
  - A table read over JDBC is a DataFrame like any other. Choose the join that keeps every call.
  - Left join from the calls, fill the null plans, and use `count` and `countDistinct`.
explanation: >-
  The join runs in Spark, so the sources need have nothing in common. Spark does not know the size of a JDBC table and
  will not broadcast it unasked; `broadcast` saves the shuffle when you know that it is small.
