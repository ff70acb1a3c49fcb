title: Parse a column of JSON
difficulty: medium
area: transform
topics: [nested, json, dirty-data, filtering, parquet]
minutes: 10
inputs:
  - name: events
    sql: |
      select order_id as event_id, case
        when order_id % 13 = 3 then 'gateway timeout'
        when order_id % 7 = 0 then json_object('method', 'bank', 'attempts', attempts)::varchar
        when order_id % 7 = 3 then json_object('method', 'gift_card', 'attempts', attempts)::varchar
        else json_object('method', 'card', 'attempts', attempts, 'card', {
          brand: ['Orbit', 'Kestrel', 'Lumen'][order_id % 3 + 1], last4: right('000' || order_customer_id, 4)
        })::varchar
      end as payload
      from (select *, order_customer_id % 12 + 1 as attempts from orders) where order_id % 5 = 0 order by order_id
    hdfs: /data/payments/events
    format: parquet
outputs:
  - hdfs: /user/learner/retried_cards
    format: avro
    columns: [event_id int, brand, last4, attempts int]
    expected: |
      select event_id, answer.card.brand, answer.card.last4, answer.attempts
      from (
        select event_id, from_json(try_cast(payload as json),
          '{"method": "varchar", "attempts": "int", "card": {"brand": "varchar", "last4": "varchar"}}') as answer
        from events
      )
      where answer.method = 'card' and answer.attempts >= 3
hints:
  - The file is Parquet, so `spark.read.json` is not the tool. A function can parse a string column, given a schema.
  - >-
    `from_json` gives a struct, which is null for text that is not JSON. `get_json_object(payload, '$.card.brand')`
    takes out one value, always as a string.
explanation: >-
  `from_json` parses each payload once and gives typed fields. What it cannot parse becomes null, which the filter then
  drops. `get_json_object` needs no schema, but parses the text again for each field. `last4` must stay a string, or it
  loses its leading zeros.
