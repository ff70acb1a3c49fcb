title: Quarantine the bad lines
difficulty: hard
area: transform
topics: [dirty-data, strings, text, orc, compression]
minutes: 16
inputs:
  - name: feed
    sql: |
      select case
        when order_id % 101 = 2 then concat_ws('|', order_id, day, order_status)
        when order_id % 103 = 0 then concat_ws('|', order_id, day, 'n/a', order_status)
        when order_id % 107 = 0 then concat_ws('|', order_id, day, order_customer_id, order_status, 'resent')
        when order_id % 109 = 0 then concat_ws('|', order_id, day, order_customer_id, '')
        when order_id % 113 = 0 then concat_ws('|', order_id, '', order_customer_id, order_status)
        when order_id % 127 = 0 then concat_ws('|', '#' || order_id, day, order_customer_id, order_status)
        else concat_ws('|', order_id, day, order_customer_id, order_status)
      end as line
      from (select *, order_date[:10] as day from orders) where order_id <= 6000 order by order_id
    hdfs: /data/partner/feed
    compression: gzip
outputs:
  - hdfs: /user/learner/feed_clean
    format: orc
    compression: zlib
    columns: [order_id int, order_date date, order_customer_id int, order_status]
    expected: |
      select field[1]::int, field[2]::date, field[3]::int, field[4]
      from (select split(line, '|') as field from feed where line similar to '\d+\|[^|]+\|\d+\|[^|]+')
    pitfalls:
      - sql: |
          select field[1]::int, field[2]::date, field[3]::int, field[4]
          from (select split(line, '|') as field from feed where line similar to '\d+\|[^|]+\|\d+\|[^|]+.*')
        hint: Lines with a fifth field have been let through. The CSV reader drops extra fields quietly, so count them.
      - sql: |
          select field[1]::int, field[2]::date, field[3]::int, field[4]
          from (select split(line, '|') as field from feed where line similar to '\d+\|[^|]+\|\d+\|[^|]+\|*')
        hint: >-
          A line that ends in a pipe has an empty fifth field, and is let through. In Scala, `split` drops empty fields
          at the end unless its limit is -1.
  - hdfs: /user/learner/feed_rejected
    compression: none
    columns: [line]
    expected: select line from feed where line not similar to '\d+\|[^|]+\|\d+\|[^|]+'
unseen:
  plants:
    - replace: feed
      sql: |
        select case if(rowid > 2, floor(400 * secret(rowid)), -1)
          when 0 then line || '|'
          when 1 then '|' || line
          when 2 then '-' || line
          when 3 then regexp_replace(line, '^\d+', '')
          when 4 then regexp_replace(line, '\|(\d+)\|', '|\1.0|')
          when 5 then regexp_replace(line, '\|(\d+)\|', '|-\1|')
          when 6 then regexp_replace(line, '\|(\d+)\|', '||')
          else line
        end from feed
      rule: A good line has exactly four fields, counting empty ones. None is empty, and both ids are digits only.
hints:
  - >-
    Read the feed as whole lines, since the bad ones must be saved as they came. Write one condition for a good line,
    and use it twice: as it is, and negated.
  - >-
    `rlike` with a pattern between `^` and `$` can test all the rules at once. `split` also takes a regular expression,
    so escape the pipe. Write the rejects with `text`.
explanation: >-
  One condition and its negation put every line in exactly one output, as long as the condition is never null: a null
  fails both filters, and the line vanishes. The CSV reader's `DROPMALFORMED` mode is no help here, because it accepts
  empty fields and throws away the evidence.
