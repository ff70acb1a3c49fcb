title: Summarise tickets inside MySQL
difficulty: easy
area: analysis
topics: [jdbc, sql, aggregation, nulls, json]
minutes: 9
inputs:
  - name: tickets
    sql: |
      select order_id as ticket_id, ['billing', 'delivery', 'returns'][order_id % 3 + 1] as team,
        order_customer_id % 5 + 1 as priority, order_date::date as opened_on,
        if(order_id % 7 < 2, null, order_date::date + order_id % 11) as closed_on
      from orders where order_id % 10 = 0 order by 1
    jdbc: helpdesk.tickets
outputs:
  - hdfs: /user/learner/urgent_backlog
    format: json
    columns: [team, priority int, ticket_count long, oldest date]
    expected: |
      select team, priority, count(*), min(opened_on)
      from tickets where closed_on is null and priority >= 3 group by team, priority
hints:
  - Spark can read the result of any SELECT as if it were a table. Give each computed column a name.
  - >-
    Use the option `query`, or put the SELECT in brackets with an alias and give that as `dbtable`:
    `(select …) as backlog`.
explanation: >-
  Spark hands simple filters and the choice of columns to the database by itself, but does the grouping on its own side,
  after fetching every matching row. A query moves that work too. It is written in the database's SQL, not in Spark's,
  and Spark wraps it in a SELECT of its own, so it must not end in a semicolon.
