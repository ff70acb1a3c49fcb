title: Rescue the data from a printed report
difficulty: hard
area: transform
topics: [inspection, dirty-data, strings, text, orc]
minutes: 15
inputs:
  - name: report
    sql: |
      with pallets as (
        select row_number() over (order by order_id) - 1 as at_row, order_customer_id % 900 + 20 as kg,
          printf('%8d ! %-6s ! %5d', order_id, chr(65 + order_id % 7) || '-' || order_id % 23, kg) as printed
        from orders where order_id % 20 = 0
      ), pages as (
        select at_row // 15 + 1 as page, list(printed order by at_row) as lines, sum(kg) as total
        from pallets group by 1
      )
      select line from (
        select page, unnest(sheet) as line, generate_subscripts(sheet, 1) as place from (
          select page, ['STOCK REPORT, PAGE ' || page, '  PALLET ! AISLE  !    KG', '---------!--------!------']
            || coalesce([lag(lines[-1]) over (order by page)].list_filter(lambda line: line is not null), [])
            || lines || [printf('   TOTAL !        ! %5d', total::int), ''] as sheet
          from pages
        )
      ) order by page, place
    hdfs: /data/rescued/stock_report.txt
    asFile: true
    described: false
outputs:
  - hdfs: /user/learner/pallets
    format: orc
    columns: [pallet_id int, aisle, weight_kg int]
    expected: |
      select distinct field[1]::int, trim(field[2]), field[3]::int
      from (select split(line, '!') as field from report where line similar to ' *\d.*')
    pitfalls:
      - sql: |
          select field[1]::int, trim(field[2]), field[3]::int
          from (select split(line, '!') as field from report where line similar to ' *\d.*')
        hint: Some pallets are here twice. Compare the end of one page with the top of the next.
hints:
  - Print the first 60 lines, so that you see more than one page. Describe the lines to keep, not those to drop.
  - Read it as text, keep the lines that start with a number, then `split`, `trim`, cast and take the `distinct` rows.
explanation: >-
  Titles, rules, totals and blank lines are many kinds of noise, while a record has only one shape, so a single pattern
  for it is the safer filter. Each page repeats the last pallet of the page before. Trim before the cast, as Spark 2.4
  gives null for a number with spaces around it.
