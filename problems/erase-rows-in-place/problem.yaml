title: Erase rows from a directory in place
difficulty: hard
area: transform
topics: [save-modes, joins, strings, hdfs, parquet]
minutes: 13
inputs:
  - name: subscribers
    sql: |
      select customer_id as subscriber_id,
        printf('%s%d@example.org', if(customer_id % 4 = 0, 'Reader', 'reader'), customer_id) as email,
        customer_state as state
      from customers where customer_id % 3 = 0 order by 1
    hdfs: /user/learner/subscribers
    format: parquet
    files: 2
  - name: requests
    sql: |
      select printf(if(order_id % 5 = 0, 'READER%d@EXAMPLE.ORG', 'reader%d@example.org'), order_customer_id) as email
      from orders where order_customer_id % 7 = 0 and order_id % 3 = 0 order by order_id
    hdfs: /data/privacy/erasure_requests
    note: Each line is one address.
outputs:
  - hdfs: /user/learner/subscribers
    format: parquet
    columns: [subscriber_id int, email, state]
    expected: from subscribers anti join requests on lower(subscribers.email) = lower(requests.email)
    pitfalls:
      - sql: from subscribers anti join requests using (email)
        hint: Some who asked are still here, because their address differs in letter case. Compare both in lower case.
      - sql: |
          select subscriber_id, lower(email), state
          from subscribers anti join requests on lower(subscribers.email) = lower(requests.email)
        hint: The addresses that stay have been put in lower case. Use `lower` in the join's condition only.
hints:
  - Spark reads lazily, and `overwrite` deletes first. Reading and overwriting one path would destroy the input.
  - >-
    Write the result of a `left_anti` join to another directory. Then read that and overwrite the list, or swap the
    directories with `hdfs dfs -rm -r` and `-mv`.
explanation: >-
  Files in HDFS cannot be edited, so removing rows means writing the rest again. They must be safe somewhere else before
  the old files go. `cache` is no such place: a lost block is computed again, from files that are no longer there.
