title: Filter orders by their tags
difficulty: medium
area: transform
topics: [arrays, filtering, nulls, parquet, json]
minutes: 8
inputs:
  - name: tagged
    sql: |
      select order_id, if(order_id % 11 = 0, null, [tag for tag in [
        if(order_id % 3 = 0, 'express', null), if(order_customer_id % 4 = 0, 'gift', null),
        if(order_customer_id % 7 = 0, 'hold', null), if(order_id % 13 = 0, 'gift-card', null),
        if(order_id % 17 = 0, 'household', null)
      ] if tag is not null])
      from orders where order_id % 5 = 0 order by order_id
    columns: [order_id int, tags array<string>]
    hdfs: /data/dispatch/tagged_orders
    format: parquet
outputs:
  - hdfs: /user/learner/ready_to_leave
    format: json
    columns: [order_id int, is_gift boolean]
    expected: |
      select order_id, list_contains(tags, 'gift')
      from (select order_id, coalesce(tags, []) as tags from tagged) where not list_contains(tags, 'hold')
    pitfalls:
      - sql: select order_id, list_contains(tags, 'gift') from tagged where not list_contains(tags, 'hold')
        hint: Orders with null tags are missing. `array_contains` gives null for them, and so does its negation.
      - sql: |
          select order_id, tags like '%gift%'
          from (select order_id, coalesce(tags::varchar, '') as tags from tagged) where tags not like '%hold%'
        hint: Parts of tags are matching here, such as `hold` in `household`. Compare whole elements.
hints:
  - There is no need to explode the array, as a function can look inside it. Think what it gives for a null array.
  - Wrap `array_contains` in `coalesce(…, lit(false))`, both in the filter and for `is_gift`.
explanation: >-
  `array_contains` compares whole elements, and gives null for a null array. A filter keeps only what is true, so a
  negated null loses the row as surely as a false does. Exploding and then filtering is wrong in another way: it removes
  the tag, and keeps the order through its other tags.
