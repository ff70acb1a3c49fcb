title: Balance a messy ledger
difficulty: medium
area: analysis
topics: [inspection, dirty-data, strings, aggregation, text]
minutes: 14
inputs:
  - name: ledger
    sql: |
      select order_item_id as entry,
        case order_item_id % 5 when 0 then upper(account) when 1 then account || ' ' else account end as account,
        case order_item_id % 11
          when 0 then format('${:,.2f}', dollars) when 1 then format('({:,.2f})', dollars)
          when 2 then format('{:.2f} USD', dollars) when 3 then format('-${:.2f}', dollars)
          when 4 then format('{:.2f}-', dollars) when 5 then format('{:,.2f}', dollars)
          else format('{:.2f}', dollars)
        end as amount
      from (
        select *, (order_item_subtotal * 7)::double as dollars,
          ['bar', 'boats', 'coaching', 'club house', 'events', 'fees', 'travel'][order_item_order_id % 7 + 1] as account
        from order_items
      )
      where order_item_order_id % 20 = 0 order by 1
    hdfs: /data/club/ledger
    delimiter: "~"
    header: true
    described: false
outputs:
  - hdfs: /user/learner/account_balances
    format: parquet
    columns: [account, { name: balance, type: double, decimals: 2 }]
    expected: |
      select lower(trim(account)),
        sum(regexp_replace(amount, '[^\d.]', '', 'g')::decimal(12, 2) * if(regexp_matches(amount, '[-(]'), -1, 1))
      from ledger group by 1
    pitfalls:
      - sql: |
          select lower(trim(account)),
            sum(regexp_replace(amount, '[^\d.]', '', 'g')::decimal(12, 2) * if(regexp_matches(amount, '^[-(]'), -1, 1))
          from ledger group by 1
        hint: Some negative amounts have been added as positive ones. Not every minus sign is at the front.
      - sql: |
          select lower(trim(account)),
            sum(regexp_replace(amount, '[^\d.]', '', 'g')::decimal(12, 2) * if(amount like '%-%', -1, 1))
          from ledger group by 1
        hint: Amounts in brackets have been added as positive ones.
hints:
  - Read the amounts as strings. To see their shapes, replace each run of digits with 9 and list the distinct results.
  - Decide the sign first, with `rlike`. Then strip all but digits and the point with `regexp_replace`, and cast.
explanation: >-
  A cast gives null for `$1,399.93`, and `sum` skips nulls, so the wrong total comes with no warning. Counting the nulls
  after a cast is a cheap test. The sign has three spellings here, and must be read before the characters that carry it
  are stripped.
